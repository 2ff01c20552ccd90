package dev.crest.job.study;

import dev.crest.InputException;
import dev.crest.channel.Clipping;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.List;

/** The options {@code clip} and {@code clip-rounds}, which ask for clipping and filtering. */
final class ClipOptions implements StageOptions {
  @Override
  public List<String> keys() {
    return List.of("clip", "clip-rounds");
  }

  @Override
  public Stages read(CurveOptions options, Tones tones) {
    int rounds =
        (int) options.or("clip-rounds", "1").whole(1, 1000, "a whole number from 1 to 1000");
    if (!options.isOn("clip")) {
      return Stages.NONE;
    }
    Setting setting = options.required("clip");
    double level = setting.number(-30, 100, "one number of dB from -30 to 100, or off") + 0.0;
    int oversampling = Stages.oversampling(options);
    if ((long) oversampling * tones.fftSize() > Clipping.MOST_SAMPLES) {
      throw new InputException(
              "clipping takes at most 2^22 samples of a word, not %s times %s. Lower the oversampling"
                  .formatted(oversampling, tones.fftSize()))
          .at(setting.place());
    }
    return Stages.one(
        new Clipping(level, rounds, oversampling),
        "clip=" + Sequence.text(level) + (rounds == 1 ? "" : " clip-rounds=" + rounds),
        "clip",
        Sequence.text(level),
        "clip-rounds",
        "" + rounds);
  }
}
