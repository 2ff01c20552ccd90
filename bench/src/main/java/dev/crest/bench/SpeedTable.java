package dev.crest.bench;

import static dev.crest.bench.Commands.number;
import static dev.crest.bench.Commands.output;
import static dev.crest.bench.Commands.start;

import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Crest's members per core-second beside FFTW's and JTransforms' sequences per second. Each row is
 * a whole {@code run} with the default checks. A busy host only ever slows the yardstick, which
 * would flatter the ratio, so that is the best of four tries: two before the run and two after.
 */
public final class SpeedTable {
  private static final String FFTW = "bench/target/fftw-baseline";
  private static final String DEFINED = "--define job/src/test/resources/definitions.conf ";
  private static final int YARDSTICK_SECONDS = 2;

  /**
   * The target is a multiple of FFTW's rate, or 0 for none. Each of a member's candidates counts.
   */
  private record Case(
      String name, String options, int m, int cores, double target, int candidates) {
    Case(String name, String options, int m, int cores, double target) {
      this(name, options, m, cores, target, 1);
    }

    @Override
    public String toString() {
      return options.replace(DEFINED, "").replace("--family ", "")
          + " -m "
          + m
          + (cores > 1 ? ", local[" + cores + "]" : "");
    }
  }

  private static final String JIANG = "--family jiang-16qam";
  private static final String GRID = " --oversampling 4";
  private static final String UNCODED = "--family uncoded" + GRID;
  private static final String NARROW = " --bin-width 1e-6";

  private static final List<Case> CASES =
      List.of(
          new Case("jiang-7-exact", JIANG, 7, 1, 150),
          new Case("jiang-8", JIANG + GRID, 8, 1, 1200),
          new Case("jiang-8-two-cores", JIANG + GRID, 8, 2, 0),
          new Case("chong-7", "--family chong-16qam" + GRID, 7, 1, 400),
          new Case("chong-7-exact", "--family chong-16qam-2.0", 7, 1, 80),
          new Case("type2-7", "--family jiang-64qam-type2" + GRID, 7, 1, 0),
          new Case("defined-type2-7", DEFINED + "--family my-type2" + GRID, 7, 1, 0),
          new Case("defined-chong-7", DEFINED + "--family my-chong" + GRID, 7, 1, 0),
          new Case("sampled-10", JIANG + GRID + " --samples 2e7", 10, 1, 6),
          new Case("sampled-10-exact", JIANG + " --samples 5e6", 10, 1, 0),
          new Case("sampled-14", JIANG + GRID + NARROW + " --samples 1e6", 14, 1, 0),
          new Case("sampled-14-exact", JIANG + NARROW + " --samples 1e6", 14, 1, 10),
          new Case("sampled-18-exact", JIANG + NARROW + " --samples 4e4", 18, 1, 10),
          new Case("sampled-chong-12", "--family chong-16qam" + GRID + " --samples 3e6", 12, 1, 3),
          new Case("uncoded-4", UNCODED + " --samples 3e8", 4, 1, 1.2),
          new Case("uncoded-6", UNCODED + " --samples 6e7", 6, 1, 0.9),
          new Case("uncoded-8", UNCODED + " --samples 1.2e7", 8, 1, 0.7),
          new Case("uncoded-10", UNCODED + " --samples 3e6", 10, 1, 1),
          new Case("slm-8", UNCODED + " --slm 16 --samples 1.5e6", 8, 1, 1.5, 16),
          new Case("pts-8", UNCODED + " --pts 4 --pts-phases 4 --samples 1.5e6", 8, 1, 5, 64));

  /** Rows that take minutes, and so run only when they are named. */
  private static final List<Case> LONG_CASES =
      List.of(
          new Case("jiang-8-exact", JIANG, 8, 2, 0), new Case("jiang-9", JIANG + GRID, 9, 2, 0));

  private SpeedTable() {}

  /** The arguments are the names of rows. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Map<String, Case> named = new LinkedHashMap<>();
    Stream.concat(CASES.stream(), LONG_CASES.stream()).forEach(row -> named.put(row.name, row));
    List<String> known =
        Stream.of(
                named.keySet().stream(),
                TailTable.names(),
                DecodingTable.names(),
                Stream.of(AmplifierTable.ROW))
            .flatMap(names -> names)
            .toList();
    for (String name : args) {
      if (!known.contains(name)) {
        System.err.println(
            "There is no row '" + name + "'. The rows are " + String.join(", ", known));
        System.exit(2);
      }
    }
    List<Case> rows =
        args.length == 0
            ? CASES
            : Stream.of(args).filter(named::containsKey).map(named::get).toList();
    if (!rows.isEmpty()) {
      print(rows);
    }
    TailTable.print(List.of(args));
    DecodingTable.print(List.of(args));
    if (args.length == 0 || List.of(args).contains(AmplifierTable.ROW)) {
      AmplifierTable.print();
    }
  }

  private static void print(List<Case> rows) throws IOException, InterruptedException {
    System.out.println(
        "| row | curve | seconds | per core-second | FFTW | its spread | JTransforms | over FFTW |"
            + " target |");
    System.out.println("| --- | --- | --: | --: | --: | --: | --: | --: | --: |");
    for (Case row : rows) {
      measure(row);
    }
  }

  private static void measure(Case row) throws IOException, InterruptedException {
    double plain = PlainLoop.rate(row.m, 2);
    DoubleSummaryStatistics yardstick = new DoubleSummaryStatistics();
    yardstick.accept(fftw(row.m, row.cores));
    yardstick.accept(fftw(row.m, row.cores));
    Commands.Outcome run =
        Commands.submit(row.name, "run " + row.options + " -m " + row.m, row.cores);
    yardstick.accept(fftw(row.m, row.cores));
    yardstick.accept(fftw(row.m, row.cores));
    double seconds = run.seconds();
    double rate =
        row.candidates
            * number("(?:exhaustive|sampled) +([0-9,]+)", run.printed())
            / seconds
            / row.cores;
    System.out.printf(
        Locale.ROOT,
        "| %s | `%s` | %.1f | %.3g | %.3g | %.0f%% | %.3g | %.4g | %s |%n",
        row.name,
        row,
        seconds,
        rate,
        yardstick.getMax(),
        100 * (1 - yardstick.getMin() / yardstick.getMax()),
        plain,
        rate / yardstick.getMax(),
        row.target > 0 ? Sequence.text(row.target) : "");
  }

  /** The rate of one core, with as many busy as the row uses: they may share a cache or a host. */
  static double fftw(int m, int cores) throws IOException, InterruptedException {
    List<Process> copies = new ArrayList<>();
    for (int core = 0; core < cores; core++) {
      copies.add(start(FFTW + " " + m + " 4 " + YARDSTICK_SECONDS));
    }
    double sum = 0;
    for (Process copy : copies) {
      sum += number("([0-9.]+)", output(copy));
    }
    return sum / cores;
  }
}
