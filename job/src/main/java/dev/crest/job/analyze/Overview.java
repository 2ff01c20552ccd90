package dev.crest.job.analyze;

import dev.crest.job.read.sequences.Input;
import dev.crest.sequence.Sequence;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A file's sequences in a few words. */
public final class Overview {
  private static final int SYMBOLS = 6;
  private static final int SEQUENCES = 3;
  private static final int LENGTHS = 8;

  private Overview() {}

  /** How the file was read: how many sequences, how long, and how they start. */
  public static String reading(List<Input> inputs) {
    List<String> lengths =
        inputs.stream()
            .map(input -> Integer.toString(input.symbols().length()))
            .distinct()
            .toList();
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "Read %,d sequence%s of length %s%s:",
                inputs.size(),
                inputs.size() == 1 ? "" : "s",
                String.join(", ", lengths.subList(0, Math.min(LENGTHS, lengths.size()))),
                lengths.size() > LENGTHS ? " and others" : ""));
    inputs.stream()
        .limit(SEQUENCES)
        .map(Input::symbols)
        .forEach(
            a ->
                text.append("\n  ")
                    .append(String.join(", ", start(a)))
                    .append(a.length() > SYMBOLS ? ", ..." : ""));
    return text + (inputs.size() > SEQUENCES ? "\n  ..." : "");
  }

  /** The first symbols, to six digits. */
  public static List<String> start(Sequence a) {
    double size = Math.sqrt(a.energy() / a.length());
    return IntStream.range(0, Math.min(SYMBOLS, a.length()))
        .mapToObj(i -> symbol(a, i, size))
        .toList();
  }

  private static String symbol(Sequence a, int i, double size) {
    String im = part(a.im(i), size);
    return part(a.re(i), size) + (im.equals("0") ? "" : (im.startsWith("-") ? "" : "+") + im + "j");
  }

  /** What is tiny beside the symbols' size is left over from rounding. */
  private static String part(double x, double size) {
    return Math.abs(x) < 1e-12 * size
        ? "0"
        : Sequence.text(BigDecimal.valueOf(x).round(new MathContext(6)).doubleValue());
  }

  /**
   * What a long list comes to.
   *
   * @param members whether each sequence is in the family that was asked about; empty if none was
   */
  public static String summary(
      List<SequenceFigures> sequences, List<Boolean> members, List<SetFigures> sets) {
    List<SequenceFigures> sorted =
        sequences.stream()
            .sorted(Comparator.comparingDouble(sequence -> sequence.pmepr().ratio()))
            .toList();
    IntToDoubleFunction pmepr = rank -> sorted.get(rank).pmepr().ratio();
    int last = sorted.size() - 1;
    String text =
        String.format(
            Locale.ROOT,
            "%,d sequences. PMEPR: least %.6f (sequence %d), median %.6f, largest %.6f (sequence"
                + " %d).",
            sorted.size(),
            pmepr.applyAsDouble(0),
            sorted.get(0).number(),
            (pmepr.applyAsDouble(last / 2) + pmepr.applyAsDouble(sorted.size() / 2)) / 2,
            pmepr.applyAsDouble(last),
            sorted.get(last).number());
    return text
        + share(" Members", members)
        + share(" Complementary sets", sets.stream().map(SetFigures::complementary).toList());
  }

  /** How many of some answers are yes, if there are any. */
  private static String share(String what, List<Boolean> answers) {
    return answers.isEmpty()
        ? ""
        : String.format(
            Locale.ROOT,
            "%s: %,d of %,d.",
            what,
            Collections.frequency(answers, true),
            answers.size());
  }
}
