package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.channel.Errors;
import dev.crest.channel.Levels;
import dev.crest.channel.OperatingPoint;
import dev.crest.channel.Transmitter;
import dev.crest.channel.Trials;
import dev.crest.code.UnscaledCode;
import dev.crest.family.Catalog;
import dev.crest.job.Results;
import dev.crest.job.tables.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateTest {
  private static final Path STORED = RunTest.FORMAT_1.resolve("simulation-finished");
  private static final String STUDY =
      "simulate " + RunTest.FORMAT_1.resolve("simulation.conf") + " --out";

  @TempDir Path dir;

  @Test
  void aPointEndsAtItsLastErrorOrItsLastWord() throws IOException {
    String command = "simulate --family jiang-16qam -m 3 --ebn0 20,8,-2 --max-words 1e5 --name";
    String printed = Cli.run(command, "<b>", "--out", dir).expect(0).out();
    List<Row> rows = Results.errors(dir);
    assertThat(rows).map(row -> row.get("ebn0_db")).containsExactly(-2.0, 8.0, 20.0);
    assertThat(rows).map(row -> row.get("word_errors")).containsExactly(300L, 300L, 0L);
    Transmitter bare =
        new Transmitter(
            new UnscaledCode(Catalog.builtIn().find("jiang-16qam").space(3)), List.of());
    for (Row row : rows) {
      OperatingPoint point = new OperatingPoint(Levels.of(bare), row.number("ebn0_db"), 1);
      Errors plain = new Trials(bare, point).run(0, 100_000, 300);
      assertThat(row)
          .containsEntry("words", plain.words())
          .containsEntry("bit_errors", plain.bitErrors())
          .containsEntry("ber", (double) plain.bitErrors() / (double) plain.words() / 12)
          .containsEntry("output_backoff_db", null);
      assertThat(row.number("ber")).isBetween(row.number("ber_low"), row.number("ber_high"));
      assertThat(row.number("peak_ebn0_db") - row.number("ebn0_db")).isCloseTo(3.8, within(0.01));
    }
    assertThat(rows.get(2).number("wer_high"))
        .isEqualTo(rows.get(2).number("ber_high"))
        .isCloseTo(1 - Math.pow(0.025, 1e-5), within(1e-12));
    assertThat(printed).containsPattern("<b> +20 +23.80 +100,000 +0 +0 +0 to 3.69e-05");
    assertThat(dir.resolve("report.html")).content().contains("&lt;b&gt;").doesNotContain("<b>");
    assertThat(Results.files(dir)).contains("plots/wer.svg", "plots/ber-peak.png");

    assertThat(Cli.run(command, "<b>", "--out", dir).expect(0))
        .matches(again -> again.err().contains("already holds") && again.out().equals(printed));
    assertThat(Cli.run(command, "<b>", "--seed", 2, "--out", dir).expect(2).err())
        .contains("holds another result");

    Path joined = dir.resolve("joined");
    Path copy = Results.copy(STORED, dir.resolve("copy"));
    Cli.run("report", dir, STORED, copy, "--out", joined).expect(0);
    assertThat(joined.resolve("plots/wer-peak.svg")).content().contains("&lt;b&gt;");
    assertThat(joined.resolve("report.html")).content().contains(copy + ": mine m=5");
    assertThat(
            Cli.run("report", dir, RunTest.FORMAT_1.resolve("run-finished"), "--out", joined).err())
        .contains("holds no result of 'simulate'");
  }

  /** The checkpoints have one point whole, and one begun. */
  @Test
  void aStoredSimulationResumesToTheStoredTable() throws IOException {
    Results.copy(RunTest.FORMAT_1.resolve("simulation-unfinished"), dir);
    Cli resumed = Cli.with(List.of("spark.master", "local[3]"), () -> Cli.run(STUDY, dir));
    assertThat(resumed.expect(0).err()).contains("at 2 dB: resumed", "at 6.5 dB: resumed");
    assertThat(Results.errors(dir)).isEqualTo(Results.errors(STORED));
    Row amplified = Results.errors(dir).get(2);
    assertThat(amplified.number("peak_ebn0_db"))
        .isCloseTo(4 + amplified.number("output_backoff_db"), within(1e-8));
  }

  /**
   * It was begun under plan 1, whose sample of these long words is twice that of a new simulation.
   */
  @Test
  @Tag("slow")
  void aStoredSimulationOfLongWordsKeepsItsLevels() throws IOException {
    Results.copy(RunTest.FORMAT_1.resolve("simulation-long-words-unfinished"), dir);
    Cli resumed =
        Cli.run("simulate", RunTest.FORMAT_1.resolve("simulation-long-words.conf"), "--out", dir)
            .expect(0);
    assertThat(resumed.err()).contains("at 30 dB: resumed", "mean output: 20,000 words in");
    List<Row> stored = Results.errors(RunTest.FORMAT_1.resolve("simulation-long-words-finished"));
    List<Row> rows = Results.errors(dir);
    assertThat(rows.get(0).number("ber_high")).isLessThan(stored.get(0).number("ber_high"));
    rows.get(0).with("ber_high", stored.get(0).get("ber_high"));
    assertThat(rows).isEqualTo(stored);
  }

  @Test
  void storedLevelsAreNotMeasuredAgain() throws IOException {
    String study = "simulate --family davis-jedwab -m 2 --backoff 1 --ebn0 9 --errors 200 --out";
    Results.copy(RunTest.FORMAT_1.resolveSibling("checkpoints-2/simulation-unfinished"), dir);
    assertThat(Cli.run(study, dir).expect(0).err()).contains("mean output: resumed 64 of 64 words");
    Cli.run(study, dir.resolve("anew")).expect(0);
    assertThat(Results.errors(dir)).isEqualTo(Results.errors(dir.resolve("anew")));
  }

  @Test
  void aStoredSimulationIsFinishedAndCanBeDrawn() throws IOException {
    Results.copy(STORED, dir);
    assertThat(Cli.run(STUDY, dir).expect(0).err()).contains("already holds");
    Cli.run("report", dir).expect(0);
    assertThat(dir.resolve("report.html")).content().contains("Stored simulation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "-m 3 --ebn0 5..2|--ebn0: '5..2' is not allowed",
        "-m 3 --errors 0|--errors: '0' is not allowed",
        "-m 3 --max-words 1.5|--max-words: '1.5' is not allowed",
        "-m 3 --backoff 0..3|one number of dB",
        "-m 3 --smoothness 2|--smoothness: there is no amplifier",
        "-m 3 --backoff 3 --smoothness 0|from 0.1 to 1000",
        "-m 3 --samples 5|unknown option '--samples'",
        "-m 2|does not take m = 2",
        "../conf/large-m.conf|is an option of 'run' only"
      })
  void badInputLeavesNothingBehind(String options, String message) throws IOException {
    assertThat(Cli.run("simulate --family jiang-16qam " + options + " --out", dir).expect(2).err())
        .contains(message);
    assertThat(Results.files(dir)).isEmpty();
  }

  @Test
  void aCodeThatCannotBeDecodedIsRefusedByItsName() throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("wide.conf"),
            """
            families.wide { constellation = qpsk, cases = [{ phase = "sum(k = 1..m-1, y[k]*y[k+1])" }] }
            """);
    assertThat(
            Cli.run("simulate --family wide -m 12 --define", file, "--out", dir.resolve("out"))
                .expect(2)
                .err())
        .contains("wide m=12: ", "in 12 variables");
    assertThat(Cli.run("run ../conf/codes-16.conf --out", dir.resolve("out")).expect(2).err())
        .contains("is an option of 'simulate' only");
  }
}
