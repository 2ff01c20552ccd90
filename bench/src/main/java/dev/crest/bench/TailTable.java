package dev.crest.bench;

import dev.crest.family.Catalog;
import dev.crest.family.Family;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.stats.Ccdf;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weighted samples of uncoded 16-QAM, beside plain ones of the same curve. Each is a whole {@code
 * run} on one core. The plain one is the better of two tries, before and after, since a slow try
 * would flatter the ratio.
 */
final class TailTable {
  private static final double DEPTH = 1e-12;

  /** The level at which the two are compared for the time that one precision takes. */
  private static final double LEVEL = 1e-6;

  /** A weighted sample should take at most so many times a plain one. */
  private static final int TARGET = 5;

  private static final int PRECISION_SAMPLES = 20_000;

  private record Case(String name, int m, int oversampling, int plain, int weighted) {
    String options() {
      return "uncoded -m "
          + m
          + (oversampling == Peak.EXACT ? "" : " --oversampling " + oversampling);
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("tail-10", 10, 4, 2_000_000, 500_000),
          new Case("tail-10-exact", 10, Peak.EXACT, 600_000, 300_000),
          new Case("tail-14-exact", 14, Peak.EXACT, 30_000, 15_000));

  private TailTable() {}

  static Stream<String> names() {
    return CASES.stream().map(Case::name);
  }

  /** The rows with some of these names, or all if there are no names. */
  static void print(List<String> names) throws IOException, InterruptedException {
    List<Case> rows =
        CASES.stream().filter(row -> names.isEmpty() || names.contains(row.name)).toList();
    if (!rows.isEmpty()) {
      System.out.println(
          "\n"
              + "| row | curve | microseconds a plain sample | a weighted one | ratio | target, at"
              + " most | times sooner at 1e-6 |");
      System.out.println("| --- | --- | --: | --: | --: | --: | --: |");
    }
    for (Case row : rows) {
      double before = seconds(row, "", row.plain);
      double weighted = seconds(row, " --tail " + DEPTH, row.weighted);
      double plain = Math.min(before, seconds(row, "", row.plain));
      System.out.printf(
          Locale.ROOT,
          "| %s | `%s` | %.1f | %.1f | %.1f | %d | %,.0f |%n",
          row.name,
          row.options(),
          1e6 * plain,
          1e6 * weighted,
          weighted / plain,
          TARGET,
          worth(row) * plain / weighted);
    }
  }

  /** Of one sample. */
  private static double seconds(Case row, String tail, int samples)
      throws IOException, InterruptedException {
    return Commands.submit(
                row.name, "run --family " + row.options() + tail + " --samples " + samples, 1)
            .seconds()
        / samples;
  }

  /**
   * How many plain samples narrow the interval at the level as much as one weighted sample does.
   */
  private static double worth(Case row) {
    Family uncoded = Catalog.builtIn().find("uncoded");
    Plan plan =
        new Plan(
            new Curve(
                    uncoded,
                    row.m,
                    PRECISION_SAMPLES,
                    1,
                    row.oversampling,
                    Normalization.CODE,
                    0.001,
                    false)
                .withTail(DEPTH));
    Ccdf ccdf = plan.ccdf(plan.run());
    Ccdf.Share share =
        IntStream.range(0, ccdf.steps())
            .mapToObj(ccdf::above)
            .filter(above -> above.value() <= LEVEL)
            .findFirst()
            .orElseThrow();
    double deviation = (share.interval().high() - share.interval().low()) / (2 * 1.96);
    return share.value() / (deviation * deviation) / PRECISION_SAMPLES;
  }
}
