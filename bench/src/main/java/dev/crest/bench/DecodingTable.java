package dev.crest.bench;

import dev.crest.code.Code;
import dev.crest.family.Catalog;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Whole simulations on one core, beside a decoder that takes one Hadamard transform for each coset.
 * As in {@link SpeedTable}, the yardstick is the best of four tries.
 */
final class DecodingTable {
  /** A code with H = 4, and a target in multiples of the yardstick's words per second. */
  private record Case(
      String name, String family, boolean all, int m, int ebn0, int words, double target) {
    String options() {
      return family + (all ? " --permutations all" : "") + " -m " + m + " --ebn0 " + ebn0;
    }

    long cosets() {
      Code code = Code.of(Catalog.builtIn().find(family, null, all ? "all" : null).space(m));
      return 1L << (code.bits() - 2 * (m + 1));
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("decode-jiang-4", "jiang-16qam", true, 4, 6, 8_000_000, 1.2),
          new Case("decode-jiang-6", "jiang-16qam", true, 6, 6, 3_000_000, 250),
          new Case("decode-chong-6", "chong-16qam", false, 6, 6, 1_000_000, 120),
          new Case("decode-jiang-8", "jiang-16qam", true, 8, 7, 150_000, 12_000),
          new Case("decode-golay-8", "davis-jedwab", false, 8, 4, 15_000, 80));

  /**
   * A list has no cosets. Its row is timed against the first of the others, which then runs too.
   */
  private static final String LIST_ROW = "decode-bch-18";

  private static final int LIST_WORDS = 8_000_000;
  private static final double LIST_TARGET = 2;

  private DecodingTable() {}

  static Stream<String> names() {
    return Stream.concat(CASES.stream().map(Case::name), Stream.of(LIST_ROW));
  }

  /** The rows with some of these names, or all if there are no names. */
  static void print(List<String> names) throws IOException, InterruptedException {
    boolean list = names.isEmpty() || names.contains(LIST_ROW);
    List<Case> rows =
        CASES.stream()
            .filter(
                row ->
                    names.isEmpty()
                        || names.contains(row.name)
                        || (list && row.equals(CASES.get(0))))
            .toList();
    if (!rows.isEmpty()) {
      System.out.println(
          "\n"
              + "| row | point | words | microseconds a word | the code's cosets | yardstick,"
              + " cosets/s | its spread | ratio | target |");
      System.out.println("| --- | --- | --: | --: | --: | --: | --: | --: | --: |");
    }
    List<Double> seconds = new ArrayList<>();
    for (Case row : rows) {
      seconds.add(measure(row));
    }
    if (list) {
      measureList(seconds.get(0));
    }
  }

  private static void measureList(double firstRow) throws IOException, InterruptedException {
    String command =
        "simulate --define conf/bch.conf --family bch-18 --ebn0 5 --errors 1e9 --max-words "
            + LIST_WORDS;
    double seconds = Commands.submit(LIST_ROW, command, 1).seconds() / LIST_WORDS;
    System.out.printf(
        Locale.ROOT,
        "%n| row | point | words | microseconds a word | over %s | target, at most |%n| --- | --- |"
            + " --: | --: | --: | --: |%n| %s | `bch-18 --ebn0 5` | %,d | %.1f | %.2f | %s |%n",
        CASES.get(0).name,
        LIST_ROW,
        LIST_WORDS,
        1e6 * seconds,
        seconds / firstRow,
        Sequence.text(LIST_TARGET));
  }

  /** Returns the seconds of a word. */
  private static double measure(Case row) throws IOException, InterruptedException {
    DoubleSummaryStatistics yardstick = new DoubleSummaryStatistics();
    yardstick.accept(hadamard(row));
    yardstick.accept(hadamard(row));
    String command =
        "simulate --family " + row.options() + " --errors 1e9 --max-words " + row.words;
    double seconds = Commands.submit(row.name, command, 1).seconds() / row.words;
    yardstick.accept(hadamard(row));
    yardstick.accept(hadamard(row));
    System.out.printf(
        Locale.ROOT,
        "| %s | `%s` | %,d | %.1f | %,d | %.3g | %.0f%% | %.1f | %s |%n",
        row.name,
        row.options(),
        row.words,
        1e6 * seconds,
        row.cosets(),
        yardstick.getMax(),
        100 * (1 - yardstick.getMin() / yardstick.getMax()),
        row.cosets() / seconds / yardstick.getMax(),
        Sequence.text(row.target));
    return seconds;
  }

  private static double hadamard(Case row) throws IOException, InterruptedException {
    String command = "bench/target/hadamard-baseline " + row.m + " 2";
    return Commands.number("([0-9]+)", Commands.output(Commands.start(command)));
  }
}
