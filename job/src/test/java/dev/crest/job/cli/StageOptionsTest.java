package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.Results;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Table;
import dev.crest.job.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands with selected mapping, partial transmit sequences, spreading and clipping. */
class StageOptionsTest {

  @TempDir Path dir;

  private Path out() {
    return dir.resolve("out");
  }

  private static String values(Row row, String columns) {
    return Stream.of(columns.split(" ", -1)).map(row::get).toList().toString();
  }

  @Test
  void aRunNamesItsStagesAndDropsTheFamilysBounds() throws IOException {
    Path study =
        Files.writeString(
            dir.resolve("s.conf"),
            """
            family = jiang-16qam, m = 3, slm = 6, pts-phases = 4
            curves = [
              { slm = off }
              { spread = yes, clip = -1.5, clip-rounds = 2 }
              { slm = none, pts = 3, pts-partition = Interleaved, tones = "0..6,9", samples = 500 }
            ]
            """);
    String printed = Cli.run("run", study, "--out", out()).expect(0).out();
    List<Row> summary = Results.read(Tables.SUMMARY, out());
    assertThat(summary)
        .map(row -> row.text("curve"))
        .containsExactly(
            "jiang-16qam m=3",
            "jiang-16qam m=3 slm=6 side-bits=3 spread clip=-1.5 clip-rounds=2",
            "jiang-16qam m=3 tones=0..6,9 pts=3 pts-phases=4 pts-partition=interleaved side-bits=4"
                + " samples=500");
    assertThat(summary)
        .map(
            row ->
                values(
                    row,
                    "slm pts pts_phases pts_partition spread clip clip_rounds side_bits"
                        + " claimed_bound star_bound every_m"))
        .containsExactly(
            "[null, null, null, null, false, null, null, 0, 2.4, 2.4, true]",
            "[6, null, null, null, true, -1.5, 2, 3, null, null, null]",
            "[null, 3, 4, interleaved, false, null, null, 4, null, null, null]");
    assertThat(summary.get(1).number("mean_power"))
        .isLessThan(0.6 * summary.get(0).number("mean_power"));
    assertThat(Results.read(Tables.OFFSETS, out()).subList(8, 16))
        .allMatch(
            row ->
                values(row, "members star proved_bound every_m")
                    .equals("[768, null, null, false]"));
    String remark =
        "after selected mapping of 6 candidates, then DFT spreading, then 2 rounds of clipping at"
            + " -1.5 dB, with 3 side bits";
    assertThat(printed)
        .contains(remark, "Its mean power is that after clipping")
        .doesNotContain("on these tones");
    assertThat(out().resolve("report.html")).content().contains(remark, "one word in a thousand");
  }

  @Test
  void aStageThatIsOffLeavesAStoredStudyAsItIs() throws IOException {
    Results.copy(RunTest.FORMAT_1.resolve("run-finished"), out());
    assertThat(
            Cli.run(
                    RunTest.STUDY,
                    out(),
                    "--slm",
                    "off",
                    "--pts",
                    "off",
                    "--clip",
                    "off",
                    "--spread=false")
                .expect(0)
                .err())
        .contains("already holds");
  }

  /** These pin the turns of a seed, the shards, and the sample of the mean power. */
  @Test
  void aStoredRunResumesToTheStoredTables() throws IOException {
    Results.copy(RunTest.FORMAT_1.resolveSibling("checkpoints-2/stages-unfinished"), out());
    assertThat(
            Cli.run("run", RunTest.FORMAT_1.resolve("stages.conf"), "--out", out()).expect(0).err())
        .contains("resumed");
    for (Table table : List.of(Tables.SUMMARY, Tables.CCDF, Tables.OFFSETS)) {
      Results.assertAsStored(table, out(), RunTest.FORMAT_1.resolve("stages-finished"));
    }
  }

  @Test
  void aStoredSimulationResumesToTheStoredTable() throws IOException {
    Results.copy(
        RunTest.FORMAT_1.resolveSibling("checkpoints-2/stages-simulation-unfinished"), out());
    assertThat(
            Cli.run("simulate", RunTest.FORMAT_1.resolve("stages-simulation.conf"), "--out", out())
                .expect(0)
                .err())
        .contains("largest peak: resumed");
    Results.assertAsStored(
        Tables.ERRORS, out(), RunTest.FORMAT_1.resolve("stages-simulation-finished"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "run --slm 4 --pts 2|--pts: give only one of 'slm' and 'pts'",
        "simulate --slm 65537|from 1 to 65,536 candidates",
        "run --slm 0|from 1 to 65,536 candidates",
        "run --pts 18|make 2^17 candidates, and the most are 65,536",
        "simulate --pts 10 --pts-phases 4|That allows 9 blocks",
        "run --pts 9|a word of 8 symbols cannot have 9 blocks",
        "run --pts 2 --pts-phases 3|2 or 4",
        "run --pts 2 --pts-partition random|interleaved",
        "run --pts-phases 4|--pts-phases: does nothing without --pts",
        "simulate --clip-rounds 2|--clip-rounds: does nothing without --clip",
        "run --clip 3dB|one number of dB",
        "run --clip 3 --clip-rounds 0|from 1 to 1000",
        "run --clip 3 --oversampling 1024 --fft-size 8192|Lower the oversampling",
        "export --slm 4|unknown option '--slm'"
      })
  void badInputLeavesNothingBehind(String options, String message) {
    assertThat(Cli.run(options + " --family uncoded -n 8 --out", out()).expect(2).err())
        .contains(message);
    assertThat(out()).doesNotExist();
  }
}
