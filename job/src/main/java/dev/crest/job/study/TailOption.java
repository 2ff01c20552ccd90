package dev.crest.job.study;

import dev.crest.InputException;
import dev.crest.sequence.Normalization;
import dev.crest.sweep.Curve;
import java.util.Optional;

/**
 * The option {@code tail}, which makes a curve weighted. It refuses the curves that the method does
 * not hold for.
 */
final class TailOption {
  static final String KEY = "tail";

  /** If no number is given. It puts most curves within 15%. */
  static final String SAMPLES = "20000";

  private TailOption() {}

  /** The curve, with weighted samples if the options ask for them. */
  static Curve apply(CurveOptions options, Curve curve) {
    if (!options.isOn(KEY)) {
      return curve;
    }
    Setting setting = options.required(KEY);
    double depth = setting.number(1e-30, 1e-3, "a level of the CCDF from 1e-3 to 1e-30, or off");
    obstacle(options, curve)
        .ifPresent(
            reason -> {
              throw new InputException(reason).at(setting.place());
            });
    return curve.withTail(depth);
  }

  private static Optional<String> obstacle(CurveOptions options, Curve curve) {
    String family = curve.family().about().name();
    if (options.has("words") || !family.equals("uncoded")) {
      return Optional.of(
          "takes only the family 'uncoded'. Its weights need independent symbols, which "
              + (options.has("words") ? "a list of words" : "'" + family + "'")
              + " does not have");
    } else if (!curve.isBare()) {
      return Optional.of(
          "takes no slm, pts, spread or clip. Its weights need independent symbols on the tones,"
              + " and those stages make them depend on each other");
    } else if (curve.normalization() != Normalization.CODE) {
      return Optional.of(
          "takes only the normalization 'code'. It draws words with high peaks, and a weak word can"
              + " have a high ratio to its own power without one");
    } else if (!curve.isSampled()) {
      return Optional.of("draws samples, so 'samples' cannot be 'all'. Give a number, such as 2e4");
    }
    return Optional.empty();
  }
}
