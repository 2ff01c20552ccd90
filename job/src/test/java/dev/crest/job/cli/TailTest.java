package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.job.Results;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Table;
import dev.crest.job.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Weighted curves, and the quantiles of any run. */
class TailTest {
  private static final Path STORED = RunTest.FORMAT_1.resolve("tail-finished");

  @TempDir Path dir;

  private Path out() {
    return dir.resolve("out");
  }

  private static List<Row> rows(Table table, Path folder, String curve) throws IOException {
    return Results.read(table, folder).stream()
        .filter(row -> row.text("curve").equals(curve))
        .toList();
  }

  private static List<Double> levels(Path folder, String curve) throws IOException {
    return rows(Tables.QUANTILES, folder, curve).stream().map(row -> row.number("ccdf")).toList();
  }

  @Test
  void aWeightedCurveReachesItsDepthAndKeepsItsCounts() throws IOException {
    String printed =
        Cli.run("run --family uncoded -m 6 --oversampling 4 --tail 1e-9 --out", out())
            .expect(0)
            .out();
    String name = "uncoded 16qam m=6 samples=20000 tail=1e-9 L=4";
    assertThat(printed)
        .containsPattern("weighted +20,000")
        .containsPattern("1e-9 +24\\.\\d{3} \\+/- 0\\.\\d{3}")
        .doesNotContain("more --samples");
    assertThat(Results.read(Tables.SUMMARY, out()).get(0))
        .containsEntry("mode", "weighted")
        .containsEntry("tail", 1e-9)
        .containsEntry("members", 20_000L);
    long left = 20_000;
    for (Row row : rows(Tables.CCDF, out(), name)) {
      left -= row.whole("count");
      assertThat(row.whole("exceed")).isEqualTo(left).isGreaterThanOrEqualTo(10);
      assertThat(
              List.of(
                  0.0, row.number("ccdf_low"), row.number("ccdf"), row.number("ccdf_high"), 1.0))
          .isSorted();
    }
    assertThat(levels(out(), name))
        .startsWith(0.5, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9);
    assertThat(out().resolve("report.html")).content().contains("Quantiles", "1e-9", "approximate");
  }

  @Test
  void aLevelThatTheMembersCannotSupportHasNoRow() throws IOException {
    Path study =
        Files.writeString(
            dir.resolve("few.conf"),
            """
            family = uncoded, constellation = qpsk, m = 3
            curves = [
              { name = all }
              { name = sample, samples = 3000 }
              { name = five, samples = 5 }
              { name = whole, tail = 1e-12 }
              { name = few, m = 8, samples = 100, tail = 1e-12 }
              { name = one, m = 8, samples = 1, tail = 1e-12, slm = off }
            ]
            """);
    assertThat(Cli.run("run", study, "--out", out()).expect(0).out())
        .contains(
            "few: its samples do not support the level",
            "one: its samples do not support the level 0.5")
        .doesNotContain("whole: ");
    assertThat(out().resolve("report.html")).exists();
    assertThat(levels(out(), "all"))
        .containsExactly(0.5, 0.1, 0.01, 1e-3, 1e-4)
        .isEqualTo(levels(out(), "whole"));
    assertThat(levels(out(), "sample")).containsExactly(0.5, 0.1, 0.01);
    assertThat(levels(out(), "five")).isEmpty();
    assertThat(levels(out(), "one")).isEmpty();
    assertThat(levels(out(), "few")).doesNotContain(1e-12);
    for (Row quantile : Results.read(Tables.QUANTILES, out())) {
      List<Row> steps = rows(Tables.CCDF, out(), quantile.text("curve"));
      Map.of("threshold", "ccdf", "threshold_low", "ccdf_low", "threshold_high", "ccdf_high")
          .forEach(
              (threshold, share) ->
                  assertThat(quantile.number(threshold))
                      .isEqualTo(
                          steps.stream()
                              .filter(step -> step.number(share) <= quantile.number("ccdf"))
                              .findFirst()
                              .orElseThrow()
                              .number("threshold")));
      assertThat(quantile.number("threshold_db"))
          .isCloseTo(10 * Math.log10(quantile.number("threshold")), within(1e-12));
    }
  }

  /** This pins the samples, their weights and the shards. */
  @Test
  void aStoredWeightedRunResumesToTheStoredTables() throws IOException {
    Results.copy(RunTest.FORMAT_1.resolveSibling("checkpoints-2/tail-unfinished"), out());
    assertThat(
            Cli.run("run", RunTest.FORMAT_1.resolve("tail.conf"), "--out", out()).expect(0).err())
        .contains("resumed");
    for (Table table : List.of(Tables.SUMMARY, Tables.CCDF, Tables.QUANTILES)) {
      Results.assertAsStored(table, out(), STORED);
    }
  }

  @Test
  void anOlderResultShowsTheQuantilesOfANewOne() throws IOException {
    Path study = RunTest.FORMAT_1.resolve("study.conf");
    Path older = Results.copy(RunTest.FORMAT_1.resolve("run-finished"), dir.resolve("older"));
    Files.createDirectory(older.resolve("quantiles"));
    Files.writeString(older.resolve("quantiles/mine.txt"), "not Crest's");
    String shown = Cli.run("run", study, "--out", older).out();
    String fresh = Cli.run("run", study, "--out", out()).out();
    String heading = "The PMEPR that a share";
    assertThat(shown).contains(heading).endsWith(fresh.substring(fresh.indexOf(heading)));
    Cli.run("report", older).expect(0);
    assertThat(older.resolve("report.html")).content().contains("<h2>Quantiles</h2>", " +/- ");
    assertThat(Results.files(older.resolve("quantiles"))).containsExactly("mine.txt");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "run --family jiang-16qam --tail 1e-6; independent symbols, which 'jiang-16qam' does not"
            + " have",
        "run --family uncoded --tail 1e-6 --slm 4; takes no slm",
        "run --family uncoded --tail 1e-6 --spread; takes no slm",
        "run --family uncoded --tail 1e-6 --normalization sequence; only the normalization 'code'",
        "run --family uncoded --tail 1e-6 --samples all; cannot be 'all'",
        "run --family uncoded --tail 0.01; from 1e-3 to 1e-30",
        "run --family uncoded --tail 1e-31; from 1e-3 to 1e-30",
        "run --family uncoded --tail 12; from 1e-3 to 1e-30",
        "export --family uncoded --samples 10 --tail 1e-6; --tail",
      })
  void whatTheMethodDoesNotHoldForIsRefused(String command, String reason) {
    assertThat(Cli.run(command + " -m 4 --out", out()).expect(2).err()).contains("--tail", reason);
    assertThat(out()).doesNotExist();
  }
}
