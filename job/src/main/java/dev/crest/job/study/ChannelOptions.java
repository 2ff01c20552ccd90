package dev.crest.job.study;

import dev.crest.channel.ChannelModel;
import dev.crest.channel.DelayProfile;
import dev.crest.channel.EqualTaps;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The options {@code channel}, {@code taps} and {@code spacing}, and what a curve then says of its
 * channel.
 */
final class ChannelOptions {
  static final List<String> KEYS = List.of("channel", "taps", "spacing");

  private static final String AWGN = "awgn";
  private static final String RAYLEIGH = "rayleigh";

  private ChannelOptions() {}

  private static String name(CurveOptions options) {
    Stream<String> lines = Stream.of(DelayProfile.Line.values()).map(DelayProfile.Line::label);
    return options
        .or("channel", AWGN)
        .oneOf(Stream.concat(Stream.of(AWGN, RAYLEIGH), lines).toArray(String[]::new));
  }

  static ChannelModel read(CurveOptions options, Tones tones) {
    String name = name(options);
    Setting taps = options.or("taps", "1");
    int count =
        (int)
            taps.whole(1, Tones.MAX_FFT_SIZE, "a whole number from 1 to the size of the transform");
    double spacing =
        options
            .or("spacing", "30")
            .number(0.001, 100_000, "one number of kHz from 0.001 to 100000, such as 30");
    if (name.equals(RAYLEIGH)) {
      if (count > tones.fftSize()) {
        throw taps.refuse(
            "at most the "
                + tones.fftSize()
                + " samples of the transform. --fft-size makes that larger");
      }
      return new EqualTaps(count);
    }
    return Stream.of(DelayProfile.Line.values())
        .filter(line -> line.label().equals(name))
        .<ChannelModel>map(line -> new DelayProfile(line, spacing))
        .findAny()
        .orElse(new ChannelModel.NoFading());
  }

  /** Refuses an option of a channel that no curve has. */
  static void refuseIdle(List<CurveOptions> curves) {
    // A flag may put Gaussian noise in the place of a whole file's channel.
    List<CurveOptions> notOff =
        curves.stream()
            .filter(options -> !options.has("channel") || !name(options).equals(AWGN))
            .toList();
    IdleOptions.refuse(
        notOff,
        "taps",
        options -> name(options).equals(RAYLEIGH),
        "does nothing without --channel rayleigh");
    IdleOptions.refuse(
        notOff,
        "spacing",
        options -> !List.of(AWGN, RAYLEIGH).contains(name(options)),
        "does nothing without a --channel such as tdl-a30");
  }

  /** What a channel adds to a curve's name and to the study. Gaussian noise alone adds nothing. */
  static Map<String, String> details(ChannelModel channel) {
    Map<String, String> details = new LinkedHashMap<>();
    if (channel instanceof EqualTaps equal) {
      details.put("channel", RAYLEIGH);
      details.put("taps", Integer.toString(equal.taps()));
    } else if (channel instanceof DelayProfile profile) {
      details.put("channel", profile.line().label());
      details.put("spacing", Sequence.text(profile.spacing()));
    }
    return details;
  }
}
