package dev.crest.bench;

import static java.util.Objects.requireNonNull;

import dev.crest.code.Code;
import dev.crest.family.Catalog;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
   * A row that is timed against one of those, which then runs too. Its target is a multiple of that
   * one's time, at most.
   */
  private record Relative(String name, String options, int words, String against, double target) {}

  private static final List<Relative> RELATIVES =
      List.of(
          new Relative("decode-bch-18", "bch-18 --ebn0 5", 8_000_000, "decode-jiang-4", 2),
          new Relative(
              "fading-jiang-6",
              "jiang-16qam --permutations all -m 6 --channel rayleigh --taps 4 --ebn0 10",
              1_500_000,
              "decode-jiang-6",
              3),
          new Relative(
              "fading-bch-18",
              "bch-18 --spread --channel rayleigh --taps 4 --ebn0 12",
              1_500_000,
              "decode-jiang-4",
              15));

  private DecodingTable() {}

  static Stream<String> names() {
    return Stream.concat(CASES.stream().map(Case::name), RELATIVES.stream().map(Relative::name));
  }

  /** The rows with some of these names, or all if there are no names. */
  static void print(List<String> names) throws IOException, InterruptedException {
    List<Relative> relatives =
        RELATIVES.stream().filter(row -> names.isEmpty() || names.contains(row.name)).toList();
    List<Case> rows =
        CASES.stream()
            .filter(
                row ->
                    names.isEmpty()
                        || names.contains(row.name)
                        || relatives.stream().anyMatch(other -> other.against.equals(row.name)))
            .toList();
    if (!rows.isEmpty()) {
      System.out.println(
          "\n"
              + "| row | point | words | microseconds a word | the code's cosets | yardstick,"
              + " cosets/s | its spread | ratio | target |");
      System.out.println("| --- | --- | --: | --: | --: | --: | --: | --: | --: |");
    }
    Map<String, Double> seconds = new HashMap<>();
    for (Case row : rows) {
      seconds.put(row.name, measure(row));
    }
    if (!relatives.isEmpty()) {
      System.out.println(
          "\n| row | point | words | microseconds a word | against | ratio | target, at most |");
      System.out.println("| --- | --- | --: | --: | --- | --: | --: |");
    }
    for (Relative row : relatives) {
      measure(row, requireNonNull(seconds.get(row.against)));
    }
  }

  private static void measure(Relative row, double other) throws IOException, InterruptedException {
    String command =
        "simulate --define conf/bch.conf --family "
            + row.options
            + " --errors 1e9 --max-words "
            + row.words;
    double seconds = Commands.submit(row.name, command, 1).seconds() / row.words;
    System.out.printf(
        Locale.ROOT,
        "| %s | `%s` | %,d | %.1f | %s | %.2f | %s |%n",
        row.name,
        row.options,
        row.words,
        1e6 * seconds,
        row.against,
        seconds / other,
        Sequence.text(row.target));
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
