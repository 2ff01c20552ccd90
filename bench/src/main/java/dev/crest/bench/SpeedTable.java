package dev.crest.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Crest's members per core-second beside FFTW's and JTransforms' sequences per second. Each row is
 * a whole {@code run} with the default checks, and the yardstick is timed just before and after it.
 */
public final class SpeedTable {
  private static final String FFTW = "bench/target/fftw-baseline";
  private static final String DEFINED = "--define job/src/test/resources/definitions.conf ";

  /** The target is a multiple of FFTW's rate, or 0 for none. */
  private record Case(String options, int m, int cores, double target) {
    @Override
    public String toString() {
      return options.replace(DEFINED, "").replace("--family ", "")
          + " -m "
          + m
          + (cores > 1 ? ", local[" + cores + "]" : "");
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("--family jiang-16qam --oversampling 4", 8, 1, 500),
          new Case("--family jiang-16qam --oversampling 4", 8, 2, 0),
          new Case("--family jiang-16qam --oversampling 4", 7, 1, 20),
          new Case("--family jiang-16qam", 7, 1, 50),
          new Case("--family chong-16qam --oversampling 4", 7, 1, 250),
          new Case("--family jiang-16qam --oversampling 4 --samples 1e7", 10, 1, 3),
          new Case("--family jiang-16qam --oversampling 4 --samples 5e5", 14, 1, 3),
          new Case("--family jiang-16qam --oversampling 4 --samples 3e4", 18, 1, 3),
          new Case("--family jiang-16qam --samples 4e6", 10, 1, 1),
          new Case("--family jiang-16qam --samples 2e5", 14, 1, 1),
          new Case("--family jiang-16qam --samples 5e3", 18, 1, 1),
          new Case("--family uncoded --oversampling 4 --samples 2e6", 10, 1, 0.5),
          new Case("--family jiang-64qam-type2 --oversampling 4", 7, 1, 0),
          new Case(DEFINED + "--family my-type2 --oversampling 4", 7, 1, 0),
          new Case(DEFINED + "--family my-jiang --oversampling 4", 7, 1, 0),
          new Case(DEFINED + "--family my-chong --oversampling 4", 7, 1, 0));

  private SpeedTable() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    System.out.println(
        "| curve | seconds | per core-second | FFTW | JTransforms | over FFTW | target |");
    System.out.println("| --- | --: | --: | --: | --: | --: | --: |");
    for (Case row : CASES) {
      if (row.toString().contains(args[0])) {
        double plain = PlainLoop.rate(row.m, 2);
        double before = fftw(row);
        Path out = Path.of("bench/target/results/" + CASES.indexOf(row));
        String table =
            output(
                start(
                    "./submit.sh run "
                        + row.options
                        + " -m "
                        + row.m
                        + " --name curve --master local["
                        + row.cores
                        + "] --overwrite --out "
                        + out));
        double yardstick = (before + fftw(row)) / 2;
        double seconds =
            number("\"seconds\": ([0-9.E-]+)", Files.readString(out.resolve("manifest.json")));
        double rate = number("(?:exhaustive|sampled) +([0-9,]+)", table) / seconds / row.cores;
        System.out.printf(
            Locale.ROOT,
            "| `%s` | %.1f | %.3g | %.3g | %.3g | %.4g | %s |%n",
            row,
            seconds,
            rate,
            yardstick,
            plain,
            rate / yardstick,
            row.target > 0 ? Sequence.text(row.target) : "");
      }
    }
  }

  /** The rate of one core, with as many busy as the row uses: they may share a cache or a host. */
  private static double fftw(Case row) throws IOException, InterruptedException {
    List<Process> copies = new ArrayList<>();
    for (int core = 0; core < row.cores; core++) {
      copies.add(start(FFTW + " " + row.m + " 4 4"));
    }
    double sum = 0;
    for (Process copy : copies) {
      sum += number("([0-9.]+)", output(copy));
    }
    return sum / row.cores;
  }

  private static Process start(String command) throws IOException {
    return new ProcessBuilder(command.split(" ", -1)).redirectErrorStream(true).start();
  }

  private static String output(Process process) throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("a command failed:\n" + output);
    }
    return output;
  }

  private static double number(String pattern, String text) {
    return Double.parseDouble(
        Pattern.compile(pattern)
            .matcher(text)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1)
            .replace(",", ""));
  }
}
