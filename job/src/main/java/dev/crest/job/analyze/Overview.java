package dev.crest.job.analyze;

import dev.crest.job.read.sequences.Input;
import dev.crest.job.tables.Row;
import dev.crest.sequence.Sequence;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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

  /** What a long list comes to. */
  public static String summary(List<Row> sequences, List<Row> sets) {
    List<Row> sorted =
        sequences.stream().sorted(Comparator.comparingDouble(row -> row.number("pmepr"))).toList();
    Row top = sorted.get(sorted.size() - 1);
    String text =
        String.format(
            Locale.ROOT,
            "%,d sequences. PMEPR: least %.6f (sequence %d), median %.6f, largest %.6f (sequence"
                + " %d).",
            sorted.size(),
            sorted.get(0).number("pmepr"),
            sorted.get(0).whole("sequence"),
            (sorted.get((sorted.size() - 1) / 2).number("pmepr")
                    + sorted.get(sorted.size() / 2).number("pmepr"))
                / 2,
            top.number("pmepr"),
            top.whole("sequence"));
    return text
        + (top.containsKey("member") ? share(" Members", sequences, "member") : "")
        + (sets.isEmpty() ? "" : share(" Complementary sets", sets, "complementary"));
  }

  private static String share(String what, List<Row> rows, String column) {
    long count = rows.stream().filter(row -> Boolean.TRUE.equals(row.get(column))).count();
    return String.format(Locale.ROOT, "%s: %,d of %,d.", what, count, rows.size());
  }
}
