package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.crest.job.Results;
import dev.crest.job.tables.Tables;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Beside the recordings among AnalyzeTest's cases. */
class RecordingTest {
  private static final String KINDS = "src/test/resources/kinds/";

  @TempDir Path dir;

  /** Symbols of four samples: of size 1 throughout, and every third a single one of size 4. */
  private Path pulses(int symbols) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8 * symbols);
    for (int k = 0; k < symbols; k++) {
      bytes.put(
          k % 3 == 2 ? new byte[] {0, 0, 0, 4, 0, 0, 0, 0} : new byte[] {1, 0, 1, 0, 1, 0, 1, 0});
    }
    return Files.write(dir.resolve("pulses.bin"), bytes.array());
  }

  /** The powers are 1 and 4, with the mean 2, and the peaks are 1 and 16. */
  @ParameterizedTest
  @CsvSource({
    "9, '', recording, 2, 0.5, 8",
    "12000, '', recording, 2, 0.5, 8",
    "12000, ' --mean-power own', own, 2, 1, 4",
    "9, ' --mean-power 4', given, 4, 0.25, 4"
  })
  void theCcdfIsAgainstTheMeanPowerThatItNames(
      int symbols, String flag, String name, double power, double low, double high)
      throws IOException {
    Path out = dir.resolve("out");
    Cli done =
        Cli.run("analyze --json --raw ci8 --symbol 4" + flag + " --out", out, pulses(symbols));
    JsonObject summary = done.object().getAsJsonObject("recording");
    assertThat(summary.get("normalization").getAsString()).isEqualTo(name);
    assertThat(summary.get("mean_power").getAsDouble()).isCloseTo(power, within(1e-10));
    assertThat(summary.get("max_pmepr").getAsDouble()).isCloseTo(high, within(1e-10));
    assertThat(summary.get("max_symbol").getAsInt()).isEqualTo(3);
    assertThat(done.err()).contains("Each peak is divided by").doesNotContain("could not be drawn");
    assertThat(done.object().getAsJsonArray("sequences")).hasSize(symbols == 9 ? 9 : 0);
    assertThat(Results.read(Tables.CCDF, out))
        .map(row -> List.of(row.get("threshold"), row.get("count")))
        .containsExactly(List.of(low, 2L * symbols / 3), List.of(high, symbols / 3L));
    assertThat(out.resolve("report.html")).content().doesNotContain("NaN");
  }

  @Test
  void whatIsLeftOutIsReported() {
    String samples = "\u0007\u0000\u0001\u0002\u0001\u0000\u0000\u0000\u0003";
    Cli done =
        Cli.feed(
            samples, "analyze - --json --raw ri8 --skip 2 --symbol 2 --prefix 1 --oversampling 1");
    assertThat(done.object().getAsJsonObject("recording").get("max_pmepr").getAsDouble())
        .isEqualTo(1.6);
    assertThat(done.err())
        .contains("last 1 samples", "skipped 1 symbols that are all zeros", "is real");
  }

  @Test
  void aWrongSkipShowsInThePrefixes() {
    String command = "analyze " + KINDS + "burst.iq --raw sc16 --symbol 32 --prefix 8 --skip";
    assertThat(Cli.run(command, 7).expect(0).err()).doesNotContain("correlation");
    assertThat(Cli.run(command, 10).expect(0).err()).contains("correlation of only");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "burst.iq|give --raw",
        "burst.iq --raw int16|16-bit I/Q is ci16",
        "burst.iq --raw ci16 --prefix 8|need --symbol",
        "burst.iq --raw ci16 --symbol 256|is shorter than",
        "burst.iq --raw ci16 --phases 4|is a recording",
        "burst.iq --raw cu16 --signed 16|is a recording",
        "burst.iq --raw ci16 --frequency-offset 0.5|need --symbol",
        "grid-g.csv --zero 128|Give --time-domain too",
        "grid-g.csv --signed 16 --phases 4|only one of",
        "burst-24.wav|--layout re-im",
        "burst-24.wav --select 3|a channel from 1 to 2",
        "par-matrices.npz --symbol 4|--symbol cuts just one"
      })
  void refusalsSayWhatToDo(String arguments, String message) {
    assertThat(Cli.run("analyze " + KINDS + arguments).expect(2).err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "burst-float.wav, 4, cut short",
    "more-symbol.sc16, 2, cut short",
    "big-endian.sigmf-data, 4, core:sha512"
  })
  void aRecordingThatIsCutShortIsRefused(String name, int bytes, String message)
      throws IOException {
    byte[] whole = Files.readAllBytes(Path.of(KINDS, name));
    Files.copy(Path.of(KINDS, "big-endian.sigmf-meta"), dir.resolve("big-endian.sigmf-meta"));
    Path file = Files.write(dir.resolve(name), Arrays.copyOf(whole, whole.length - bytes));
    assertThat(Cli.run("analyze --symbol 8", file).expect(2).err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "burst-float.wav, a WAV file",
    "burst.npy, a .npy file",
    "axes.mat, a .mat file",
    "axes.npz, a zip archive",
    "archive.sigmf, a tar archive",
    "archive.sigmf.gz, packed with gzip",
    "archive.sigmf.xz, packed with xz",
    "pandas.parquet, a Parquet file",
    "framed.sigmf-meta, SigMF",
    "grid-g.csv, a text"
  })
  void aContainerIsNoBareSamples(String name, String kind) {
    assertThat(Cli.run("analyze --raw ci16 --symbol 8 --skip 2", KINDS + name).expect(2).err())
        .contains("is " + kind, "no bare samples");
  }

  @Test
  void aSignatureCountsForMoreThanAName() throws IOException {
    Path file = Files.copy(Path.of(KINDS, "burst.npy"), dir.resolve("burst.cf32"));
    assertThat(Cli.run("analyze --symbol 32", file).expect(0).out())
        .isEqualTo(Cli.run("analyze --symbol 32", KINDS + "burst.npy").out());
    Files.copy(Path.of(KINDS, "archive.sigmf.xz"), dir.resolve("x.cs16"));
    assertThat(Cli.run("analyze --symbol 32", dir.resolve("x.cs16")).expect(2).err())
        .contains("is packed with xz", "Unpack it")
        .doesNotContain("give --raw");
  }

  /** Its header has 44 bytes, which are 11 samples. */
  @Test
  void aHeaderMayBeSkippedByHand() {
    String file = "src/test/resources/field/not-raw.wav";
    Cli done = Cli.run("analyze --raw ci16 --skip 11 --symbol 32", file).expect(0);
    assertThat(done.out()).isEqualTo(Cli.run("analyze --layout re-im --symbol 32", file).out());
    assertThat(done.err()).contains("--skip must cover its header");
  }

  @ParameterizedTest
  @ValueSource(strings = {"archive.sigmf.gz", "archive.sigmf.xz", "archive.sigmf.zip"})
  void aPackedArchiveThatIsCutShortIsRefused(String name) throws IOException {
    byte[] whole = Files.readAllBytes(Path.of(KINDS, name));
    Path file = Files.write(dir.resolve(name), Arrays.copyOf(whole, whole.length / 2));
    assertThat(Cli.run("analyze --symbol 8", file).expect(2).err()).contains("cut short");
  }

  /** The file has a header of one byte before each of two symbols, which are 1, 1 and 2, 2. */
  @ParameterizedTest
  @CsvSource({"0, 0, 2", "1000, 1000, 1002", "1000, 0, 2", "1, 0, 2", "1000, 400, 1002"})
  void capturesCountFromTheOffsetOrFromTheFile(int offset, int first, int second)
      throws IOException {
    Files.write(dir.resolve("x.sigmf-data"), new byte[] {99, 1, 1, 99, 2, 2});
    String meta =
        """
        {"global": {"core:datatype": "ri8", "core:offset": %d}, "captures": [
          {"core:sample_start": %d, "core:header_bytes": 1},
          {"core:sample_start": %d, "core:header_bytes": 1}]}
        """
            .formatted(offset, first, second);
    Cli done =
        Cli.run(
            "analyze --json --symbol 2 --mean-power own",
            Files.writeString(dir.resolve("x.sigmf-meta"), meta));
    assertThat(done.object().getAsJsonArray("sequences").asList())
        .map(row -> row.getAsJsonObject().get("power").getAsDouble())
        .containsExactly(1.0, 4.0);
  }

  @Test
  void aZeroMayBeNamed() {
    Cli done = Cli.feed("\u0005\u0003", "analyze - --json --raw ru8 --zero 4 --symbol 2");
    assertThat(done.object().getAsJsonObject("recording").get("mean_power").getAsDouble())
        .isEqualTo(1);
    assertThat(done.err()).contains("4 was taken for zero");
  }
}
