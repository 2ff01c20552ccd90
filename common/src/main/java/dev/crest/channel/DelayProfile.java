package dev.crest.channel;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Fading by one of the tapped delay lines of 3GPP's conformance tests, as the Sionna library lists
 * them.
 *
 * @param spacing that of the tones, in kHz
 */
public record DelayProfile(Line line, double spacing) implements ChannelModel {
  /** The number in a name is the spread of its delays, in nanoseconds. */
  public enum Line {
    TDL_A30,
    TDL_B100,
    TDL_C300;

    /** Such as {@code tdl-a30}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** In nanoseconds. */
    double[] delays() {
      return switch (this) {
        case TDL_A30 -> new double[] {0, 10, 15, 20, 25, 50, 65, 75, 105, 135, 150, 290};
        case TDL_B100 -> new double[] {0, 10, 20, 30, 35, 45, 55, 120, 170, 245, 330, 480};
        case TDL_C300 -> new double[] {0, 65, 70, 190, 195, 200, 240, 325, 520, 1045, 1510, 2595};
      };
    }

    /** The mean powers of the taps in dB, before they are scaled to a sum of 1. */
    double[] decibels() {
      return switch (this) {
        case TDL_A30 ->
            new double[] {-15.5, 0, -5.1, -5.1, -9.6, -8.2, -13.1, -11.5, -11, -16.2, -16.6, -26.2};
        case TDL_B100 ->
            new double[] {0, -2.2, -0.6, -0.6, -0.3, -1.2, -5.9, -2.2, -0.8, -6.3, -7.5, -7.1};
        case TDL_C300 ->
            new double[] {-6.9, 0, -7.7, -2.5, -2.4, -9.9, -8, -6.6, -7.1, -13, -14.2, -16};
      };
    }
  }

  @Override
  public Channel with(GaussianNoise noise, Tones tones) {
    double[] delays = line.delays();
    double[] powers =
        Arrays.stream(line.decibels()).map(level -> StrictMath.pow(10, level / 10)).toArray();
    double total = Arrays.stream(powers).sum();
    List<Sequence> responses =
        IntStream.range(0, delays.length)
            .mapToObj(
                l ->
                    response(tones, delays[l] * 1e-9 * spacing * 1e3, Math.sqrt(powers[l] / total)))
            .toList();
    return new FadingChannel(delays.length, drawn -> combined(responses, drawn), noise);
  }

  /** The gains that one tap of some size gives, whose delay is a share of a word's period. */
  private static Sequence response(Tones tones, double delay, double size) {
    IntToDoubleFunction angle = i -> -2 * Math.PI * delay * tones.tone(i);
    return Sequence.of(
        tones.count(),
        i -> size * StrictMath.cos(angle.applyAsDouble(i)),
        i -> size * StrictMath.sin(angle.applyAsDouble(i)));
  }

  private static Sequence combined(List<Sequence> responses, Sequence taps) {
    double[] re = new double[responses.get(0).length()];
    double[] im = new double[re.length];
    for (int l = 0; l < taps.length(); l++) {
      Sequence response = responses.get(l);
      for (int i = 0; i < re.length; i++) {
        re[i] += taps.re(l) * response.re(i) - taps.im(l) * response.im(i);
        im[i] += taps.re(l) * response.im(i) + taps.im(l) * response.re(i);
      }
    }
    return Sequence.of(re, im);
  }

  @Override
  public boolean isFlat() {
    return false;
  }
}
