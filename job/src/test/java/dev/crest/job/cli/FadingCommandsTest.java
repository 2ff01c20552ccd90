package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.code.Code;
import dev.crest.family.Catalog;
import dev.crest.job.Results;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@code simulate} in fading and under a limit out of the band, and {@code decode} with the
 * channel's gains.
 */
class FadingCommandsTest {
  private static final String JIANG = " --family jiang-16qam -m 3";

  @TempDir Path dir;

  private Path out() {
    return dir.resolve("out");
  }

  /**
   * The reference is by brute force. Rates must be within four standard errors of the difference.
   */
  @ParameterizedTest
  @CsvFileSource(resources = "/links.csv", numLinesToSkip = 1)
  void theReferenceComesOut(
      String code,
      String flags,
      String ebn0,
      double words,
      double wer,
      double ber,
      Double outOfBand,
      Double evm)
      throws IOException {
    Cli.run(
            "simulate --define ../conf/bch.conf --errors 1e9 --max-words 1e5 --family %s --ebn0 %s %s--out"
                .formatted(code, ebn0, flags == null ? "" : flags + " "),
            out())
        .expect(0);
    Row row = Results.read(Tables.ERRORS, out()).get(0);
    double deviation = Math.sqrt(wer * (1 / words + 1 / 1e5));
    assertThat(row.number("wer")).isCloseTo(wer, within(4 * deviation));
    // A wrong word's share of wrong bits has a root mean square of up to 1.25 times its mean.
    assertThat(row.number("ber")).isCloseTo(ber, within(4 * 1.25 * ber / wer * deviation));
    assertThat(row).containsEntry("receiver", "exact");
    if (evm == null) {
      assertThat(row).containsEntry("evm", null).containsEntry("out_of_band_db", null);
    } else {
      assertThat(row.number("out_of_band_db")).isCloseTo(outOfBand, within(0.1));
      assertThat(row.number("evm")).isCloseTo(evm, within(0.01 * evm));
    }
  }

  /** It pins the gains of a seed and the search for a back-off. */
  @Test
  void aStoredSimulationResumesToTheStoredTable() throws IOException {
    Results.copy(RunTest.FORMAT_1.resolveSibling("checkpoints-2/fading-unfinished"), out());
    Cli cli =
        Cli.run("simulate", RunTest.FORMAT_1.resolve("fading.conf"), "--out", out()).expect(0);
    assertThat(cli.err()).contains("dB: resumed");
    assertThat(cli.out())
        .contains("  exact", "  mmse", "This one is linear", "0.01 dB less misses the limit");
    Results.assertAsStored(Tables.ERRORS, out(), RunTest.FORMAT_1.resolve("fading-finished"));
    assertThat(Results.read(Tables.ERRORS, out()))
        .map(
            row ->
                Stream.of(
                        "channel", "taps", "spacing", "receiver", "max_out_of_band", "wer_estimate")
                    .map(row::get)
                    .toList()
                    .toString())
        .containsExactly(
            "[rayleigh, 3, null, exact, -28.0, null]",
            "[tdl-b100, null, 120.0, exact, null, null]",
            "[rayleigh, 2, null, mmse, null, null]");
  }

  @Test
  void theRowHasTheLeastBackoffThatMeetsTheLimit() throws IOException {
    String command = "simulate --overwrite --ebn0 5 --errors 20 --clip 4" + JIANG;
    Path study = Files.writeString(dir.resolve("s.conf"), "backoff = 9, smoothness = 2");
    Cli.run(command, study, "--max-out-of-band", "-35", "--out", out()).expect(0);
    Row found = Results.errors(out()).get(0);
    assertThat(found.number("out_of_band_db")).isBetween(-35.1, -35.0);
    Cli.run(
            command,
            study,
            "--backoff",
            found.text("backoff_db"),
            "--name",
            found.text("curve"),
            "--out",
            out())
        .expect(0);
    assertThat(Results.errors(out())).containsExactly(found);
    Cli.run(command, study, "--backoff", found.number("backoff_db") - 0.01, "--out", out())
        .expect(0);
    assertThat(Results.errors(out()).get(0).number("out_of_band_db")).isGreaterThan(-35);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "simulate --channel rician|rayleigh",
        "simulate --taps 4|--taps: does nothing without --channel rayleigh",
        "simulate --channel tdl-a30 --taps 4|--taps: does nothing without --channel rayleigh",
        "simulate --channel rayleigh --spacing 15|--spacing: does nothing without",
        "simulate --channel rayleigh --taps 9|at most the 8 samples",
        "simulate --channel tdl-a30 --spacing 0|number of kHz",
        "simulate --max-out-of-band 30|such as -30",
        "simulate --max-out-of-band -30 --backoff 3|give only one of 'backoff' and"
            + " 'max-out-of-band'",
        "simulate --max-out-of-band -100 --smoothness 0.1|even a back-off of 100 dB",
        "run --channel rayleigh|unknown option"
      })
  void badInputLeavesNothingBehind(String options, String message) {
    assertThat(Cli.run(options + JIANG + " --out", out()).expect(2).err()).contains(message);
    assertThat(out()).doesNotExist();
  }

  private Path rows(String name, Sequence... rows) throws IOException {
    return Files.writeString(
        dir.resolve(name), Stream.of(rows).map(row -> row + "\n").collect(Collectors.joining()));
  }

  @Test
  void decodeTakesOneRowOfGainsOrOneForEachWord() throws IOException {
    Code code = Code.of(Catalog.builtIn().find("jiang-16qam").space(3));
    boolean[] ones = new boolean[12];
    Arrays.fill(ones, true);
    Sequence a = code.encode(new boolean[12]);
    Sequence b = code.encode(ones);
    Sequence g = Sequence.of(8, i -> i == 2 ? 0 : 0.01 * Math.cos(i), i -> i == 2 ? 0 : -0.02 * i);
    Sequence h = Sequence.of(8, i -> -0.1, i -> 0.03 * i);
    String bits = "000000000000\n111111111111\n";
    Path same = rows("same.txt", Symbolwise.of(g, a), Symbolwise.of(g, b));
    Cli shared = Cli.run("decode" + JIANG, same, "--channel-gains", rows("g.txt", g)).expect(0);
    assertThat(shared.out()).isEqualTo(bits);
    assertThat(shared.err()).doesNotContain("Warning");
    Path each = rows("each.txt", Symbolwise.of(g, a), Symbolwise.of(h, b));
    Path both = rows("gh.txt", g, h);
    assertThat(Cli.run("decode" + JIANG, each, "--channel-gains", both).expect(0).out())
        .isEqualTo(bits);
    assertThat(
            Cli.run("decode --json" + JIANG, each, "--channel-gains", both).json().getAsJsonArray())
        .allMatch(word -> word.getAsJsonObject().get("distance_squared").getAsDouble() == 0);

    assertThat(
            Cli.run("decode" + JIANG, each, "--channel-gains", rows("three.txt", g, h, g))
                .expect(2)
                .err())
        .contains("three.txt: has 3 rows of gains for 2 words");
    assertThat(
            Cli.run(
                    "decode" + JIANG,
                    each,
                    "--channel-gains",
                    rows("short.txt", Sequence.of(7, i -> i, i -> 1)))
                .expect(2)
                .err())
        .contains("short.txt", "the row has 7 gains, and this code has 8");
    assertThat(Cli.run("decode --channel-gains -" + JIANG).expect(2).err())
        .contains("cannot both come from standard input");
  }
}
