package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.job.study.Setting;
import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/**
 * The flag with which {@code decode} puts received words on the code's scale, where the mean symbol
 * energy is 1. On another scale, the nearest word of most QAM codes is the wrong one.
 */
final class GainFlag {
  /** A mean energy that is further from 1 than this factor is pointed out. */
  private static final double USUAL = 2;

  @Option(
      names = "--gain",
      paramLabel = "X|auto",
      description =
          "Divide the symbols by X, or with auto so that their mean energy is 1. Default: 1.")
  String text = "1";

  /** The number that was given, or nothing for {@code auto}. */
  OptionalDouble given() {
    Setting setting = new Setting(text, "--gain");
    return setting.word().equals("auto")
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            setting.number(1e-100, 1e100, "a positive number or fraction, or auto"));
  }

  /**
   * What to divide these words by.
   *
   * @param gains those of the channel for each word, or none. The energy of the words is taken over
   *     theirs.
   * @param matters whether the nearest word of the code depends on the scale
   */
  double of(List<Sequence> words, List<Sequence> gains, boolean matters, Consumer<String> notes) {
    double energy = meanEnergy(words).orElseThrow() / meanEnergy(gains).orElse(1);
    if (given().isEmpty()) {
      return estimate(energy, words.size(), matters, notes);
    }
    double gain = given().getAsDouble();
    double left = energy / gain / gain;
    if (matters
        && (gains.isEmpty() || Double.isFinite(left))
        && (left < 1 / USUAL || left > USUAL)) {
      notes.accept(
          "Warning: the mean symbol energy is "
              + digits(left)
              + (gains.isEmpty() ? "" : " over that of the channel's gains")
              + (gain == 1 ? "" : " after --gain")
              + ", and the code's is 1. Unless noise or a few unusual words explain that, the bits"
              + " may be wrong. Give --gain X to divide the symbols by X, or --gain auto.");
    }
    return gain;
  }

  private static OptionalDouble meanEnergy(List<Sequence> rows) {
    return rows.stream().mapToDouble(row -> row.energy() / row.length()).average();
  }

  private static double estimate(
      double energy, int words, boolean matters, Consumer<String> notes) {
    if (!(energy > 1e-200 && energy < 1e200)) {
      throw new InputException("auto needs words whose mean energy is between 1e-200 and 1e200")
          .at("--gain");
    }
    double gain = Math.sqrt(energy);
    notes.accept(
        "Divided the symbols by "
            + digits(gain)
            + ", for a mean energy of 1."
            + (matters
                ? " That is an estimate from "
                    + words
                    + (words == 1 ? " word" : " words")
                    + ": it counts the noise too, and this code's words differ in energy."
                : ""));
    return gain;
  }

  private static String digits(double value) {
    return String.format(Locale.ROOT, "%.4g", value);
  }
}
