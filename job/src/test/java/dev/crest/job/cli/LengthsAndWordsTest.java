package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.crest.code.Code;
import dev.crest.family.Catalog;
import dev.crest.job.FaultyFileSystem;
import dev.crest.job.Results;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on other lengths and tones, on linear codes and on lists of words. */
class LengthsAndWordsTest {
  private static final String BCH = " --define ../conf/bch.conf --family bch-18";

  @TempDir Path dir;

  private Path out() {
    return dir.resolve("out");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text);
  }

  /** Five words that share no alphabet, of which the code has four. */
  private Path words() throws IOException {
    return write("mine.csv", "0.5, 1j, -1\n1, 1.25, 1\n-1j, 0, 0.3+0.4j\n-1, -1, 2j\n3, 3, 3\n");
  }

  private static JsonObject first(Cli cli) {
    return cli.json().getAsJsonArray().get(0).getAsJsonObject();
  }

  @Test
  void aRunSaysWhichTonesKeepTheBound() throws IOException {
    Path study =
        write(
            "tones.conf",
            """
            family = golay, m = 4, tones = dc-null
            curves = [{ n = [12, 20], blocks = 2 }, { n = 12 }, { family = jiang-16qam, m = 3, tones = [0, 1, 2, 3, 4, 5, 6, 9], fft-size = 32, oversampling = 2 }]
            """);
    assertThat(Cli.run("run", study, "--out", out()).expect(0).out())
        .contains(
            "golay qpsk n=12 tones=dc-null: on these tones no bound is proved", "With --blocks 2");
    assertThat(Results.read(Tables.SUMMARY, out()))
        .map(
            row ->
                Stream.of(
                        "m",
                        "n",
                        "tones",
                        "fft_size",
                        "blocks",
                        "members",
                        "claimed_bound",
                        "star_bound",
                        "proved_bound")
                    .map(row::get)
                    .toList()
                    .toString())
        .containsExactly(
            "[4, 12, -6..-1,1..6, 16, 2, 3072, 2.0, 2.0, 2.0]",
            "[5, 20, -10..-1,1..10, 32, 2, 12288, 2.0, 2.0, 2.0]",
            "[4, 12, -6..-1,1..6, 16, 1, 4608, null, null, null]",
            "[3, 8, 0..6,9, 32, 1, 6144, null, null, null]");
    assertThat(Results.read(Tables.OFFSETS, out()))
        .hasSize(8)
        .allMatch(row -> row.get("proved_bound") == null && row.whole("members") == 768);
    Row top = Results.read(Tables.SUMMARY, out()).get(2);
    assertThat(
            Cli.run(
                    "show --json --family golay -n 12 --tones dc-null --index",
                    top.text("max_index"))
                .object()
                .get("pmepr")
                .getAsDouble())
        .isEqualTo(top.number("max_pmepr"))
        .isGreaterThan(2.1);
  }

  @Test
  void aPowerOfTwoOnTheUsualTonesIsTheSameStudy() throws IOException {
    Results.copy(RunTest.FORMAT_1.resolve("simulation-long-words-finished"), out());
    assertThat(
            Cli.run(
                    "simulate -n 8192 --tones 0..8191 --fft-size 8192 --blocks 1",
                    RunTest.FORMAT_1.resolve("simulation-long-words.conf"),
                    "--out",
                    out())
                .expect(0)
                .err())
        .contains("already holds");
  }

  /** These pin the indices, the samples, the shards and the mappings of bits. */
  @Test
  @Tag("slow")
  void aStoredRunOfOtherLengthsResumesToTheStoredTables() throws IOException {
    Results.copy(RunTest.FORMAT_1.resolveSibling("checkpoints-2/lengths-unfinished"), out());
    assertThat(
            Cli.run("run", RunTest.FORMAT_1.resolve("lengths.conf"), "--out", out())
                .expect(0)
                .err())
        .contains("resumed");
    assertThat(Results.tables(out()))
        .isEqualTo(Results.tables(RunTest.FORMAT_1.resolve("lengths-finished")));
  }

  @Test
  void aStoredSimulationOfWordsResumesToTheStoredTable() throws IOException {
    Results.copy(RunTest.FORMAT_1.resolveSibling("checkpoints-2/words-unfinished"), out());
    assertThat(
            Cli.run("simulate", RunTest.FORMAT_1.resolve("words.conf"), "--out", out())
                .expect(0)
                .err())
        .contains("largest peak: resumed");
    assertThat(Results.errors(out()))
        .isEqualTo(Results.errors(RunTest.FORMAT_1.resolve("words-finished")));
  }

  @Test
  void theBchCodeHasItsPeakAndItsDistance() throws IOException {
    Cli.run("simulate --ebn0 3 --errors 5" + BCH, "--out", out()).expect(0);
    Row row = Results.errors(out()).get(0);
    assertThat(row).containsEntry("bits", 18).containsEntry("pmepr_high", row.get("pmepr_low"));
    assertThat(
            first(Cli.run("distance --json" + BCH))
                .getAsJsonArray("shells")
                .get(0)
                .getAsJsonObject()
                .get("distance_squared")
                .getAsDouble())
        .isEqualTo(12);
  }

  @Test
  @Tag("slow")
  void aPeakWithoutABoundIsALowerLimit() throws IOException {
    String printed =
        Cli.run(
                "simulate --family uncoded --constellation pi/2-bpsk -n 24 --tones dc-null --ebn0 4"
                    + " --errors 5 --out",
                out())
            .expect(0)
            .out();
    assertThat(printed).contains("at least ", "is a lower limit");
    Row row = Results.errors(out()).get(0);
    assertThat(row).containsEntry("pmepr_high", null);
    assertThat(row.number("peak_ebn0_db"))
        .isCloseTo(4 + 10 * Math.log10(row.number("pmepr_low")), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " --family golay -n 24 --blocks 2",
        " --family chen --constellation 8psk -n 6",
        " --family uncoded --constellation pi2-bpsk --tones 0..6",
        BCH
      })
  void messagesComeBack(String code) {
    String message =
        "1011001110001111010"
                .substring(0, first(Cli.run("count --json" + code)).get("bits").getAsInt())
            + "\n";
    assertThat(
            Cli.feed(Cli.feed(message, "encode" + code).expect(0).out(), "decode" + code)
                .expect(0)
                .out())
        .isEqualTo(message);
  }

  @Test
  void aWordInTimeIsAWholeTransformOfItsTones() {
    Code code = Code.of(Catalog.builtIn().find("golay").spaceOfLength(6));
    Sequence word = code.encode(new boolean[] {true, false, false, true, true, true, false, true});
    int[] symbolOfBin = {-1, 3, 4, 5, -1, 0, 1, 2};
    double[] x =
        Fourier.samples(
            Sequence.of(
                8,
                k -> k % 4 == 0 ? 0 : word.re(symbolOfBin[k]),
                k -> k % 4 == 0 ? 0 : word.im(symbolOfBin[k])),
            8);
    assertThat(
            Cli.feed(
                    Sequence.of(8, t -> x[2 * t] / 8, t -> x[2 * t + 1] / 8).toString(),
                    "decode --time-domain --family golay -n 6 --tones dc-null")
                .expect(0)
                .out())
        .isEqualTo("10011101\n");
  }

  @Test
  void aListIsAFamilyAndACode() throws IOException {
    Path words = words();
    JsonObject counted = first(Cli.run("count --json --words", words));
    assertThat(Stream.of("n", "size", "bits").map(key -> counted.get(key).getAsInt()))
        .containsExactly(3, 5, 2);
    assertThat(counted.get("code_mean_power_ratio").getAsDouble())
        .isCloseTo(13.0625 / 4 / (40.0625 / 5), within(1e-11));
    assertThat(
            Cli.feed(Cli.feed("10\n01", "encode --words", words).out(), "decode --words", words)
                .expect(0)
                .out())
        .isEqualTo("10\n01\n");
    assertThat(Cli.run("show --json --index 4 --words", words).object().get("pmepr").getAsDouble())
        .isCloseTo(81 / (40.0625 / 5), within(1e-11));

    Cli.run("export --words", words, "--out", out()).expect(0);
    assertThat(Cli.run("compare --words", words, "--words", out()).expect(0).out())
        .contains("The two are equal.");
    Path study = write("list.conf", "family = golay, n = 6, curves = [{ words = mine.csv }]");
    Cli.run("run --overwrite", study, "--out", out()).expect(0);
    assertThat(Results.read(Tables.SUMMARY, out()).get(0))
        .containsEntry("curve", "mine.csv")
        .containsEntry("words_file", words.toString())
        .containsEntry("members", 5L)
        .containsEntry("proved_bound", null);
  }

  @Test
  void anExportIsAListOfTheSameMembers() {
    Cli.run("export --family golay --constellation 8psk -n 6 --max-pmepr 1.95 --out", out())
        .expect(0);
    JsonObject compared =
        Cli.run("compare --json --words", out(), "--family", "golay", "--constellation", "8psk")
            .object();
    assertThat(compared.get("a").getAsString()).isEqualTo("file");
    assertThat(compared.getAsJsonObject("a_only").get("members").getAsInt()).isZero();
    assertThat(compared.getAsJsonObject("both").get("members").getAsInt()).isBetween(1, 2047);
  }

  @Test
  void aListThatChangedIsRefusedByNameAndNothingIsLost() throws Exception {
    Path words = words();
    byte[] original = Files.readAllBytes(words);
    String hash = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(original));
    Object[] command = {words, "--out", "faulty://" + out()};
    List<String> settings = List.of(FaultyFileSystem.SETTING, FaultyFileSystem.class.getName());
    Supplier<Cli> simulate =
        () -> Cli.with(settings, () -> Cli.run("simulate --ebn0 3,4 --errors 9 --words", command));
    FaultyFileSystem.fails = change -> change.contains("point-1-");
    try {
      simulate.get().expect(1);
    } finally {
      FaultyFileSystem.fails = change -> false;
    }
    for (boolean finished : new boolean[] {false, true}) {
      List<String> files = Results.files(out());
      write("mine.csv", "1, 1, 1\n1, -1, 1\n");
      assertThat(simulate.get().expect(2).err())
          .contains(words + ": has changed since the work in");
      assertThat(Results.files(out())).isEqualTo(files);
      Files.write(words, original);
      assertThat(simulate.get().expect(0).err())
          .contains(finished ? "already holds" : "largest peak: resumed");
    }
    assertThat(out().resolve("manifest.json")).content().contains(hash);
  }

  @Test
  void aDefinitionMayHideANewerFamily() throws IOException {
    Path file =
        write(
            "own.conf",
            """
            families.Golay { radii = [2, 1], cases = [{ offsets = ["d"] }] }
            families.chen { constellation = bpsk, base = ["1, 1, 1", [1, 1, -1]], claims { golay = true } }
            families.hamming { constellation = bpsk, generator = [1000110, 0100101, "0 0 1 0 0 1 1", [0, 0, 0, 1, 1, 1, 1]] }
            """);
    Cli cli = Cli.run("count --json --family golay -m 3 --define", file);
    assertThat(first(cli).get("size").getAsInt()).isEqualTo(3072);
    assertThat(cli.err()).contains("own.conf:1: your family 'Golay' hides the built-in one");
    assertThat(
            first(Cli.run("distance --json --family hamming --define", file))
                .get("shells")
                .toString())
        .contains("\"distance_squared\":12.0", "\"neighbours\":7.0");
    assertThat(
            Cli.run("run --family chen -n 24 --blocks 2 --define", file, "--out", out())
                .expect(3)
                .out())
        .contains("3.333334", "--family chen -n 24 --blocks 2 --index");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--family golay -n 16|The nearest: 12 and 20",
        "--family jiang-16qam -n 12|The nearest: 8 and 16",
        "--family golay -n 12 -m 4|give only one of 'm' and 'n'",
        "--family golay|-m is required, or -n in its place",
        "--family golay -n 12 --blocks 3|a power of two",
        "--family chen -n 12 --blocks 2|chen takes no blocks",
        "--family uncoded -n 5 --tones dc-null|needs an even n",
        "--family uncoded -n 4,6 --tones 0..3|these are 4 tones, and a word has n = 6",
        "--family uncoded -n 4 --tones 0..30:10 --fft-size 16|do not fit in 16",
        "--family uncoded -n 52|Use --samples",
        "--family golay --words x.npy|give only one of 'words' and 'family'",
        "--words nowhere.npy|nowhere.npy: there is no such file",
        "--words -|no pipe"
      })
  void badInputLeavesNothingBehind(String options, String message) {
    assertThat(Cli.run("run " + options + " --out", out()).expect(2).err()).contains(message);
    assertThat(out()).doesNotExist();
  }

  @Test
  void aLongRowWithoutQuotesIsPartOfTheStudyToItsLastBit() throws IOException {
    for (int last = 0; last < 2; last++) {
      Path study =
          write(
              "row.conf",
              "family = f, families.f { constellation = bpsk, generator = [11000000000000001"
                  + last
                  + "] }");
      Cli.run("run", study, "--out", out()).expect(last == 0 ? 0 : 2);
    }
  }

  @Test
  void twoColumnsAreWordsOfTwoSymbols() throws IOException {
    assertThat(
            first(Cli.run("count --json --words", write("short.csv", "1,1\n1,-1\n-1,1\n")))
                .get("n")
                .getAsInt())
        .isEqualTo(2);
  }

  @Test
  void aRepeatedWordIsRefusedWithItsLine() throws IOException {
    Path words = write("twice.txt", "1 1 1\n1 -1 1\n1 1 1\n");
    assertThat(Cli.run("simulate --words", words, "--out", out()).expect(2).err())
        .contains("twice.txt: line 3", "word 3 repeats word 1");
  }

  @Test
  void analyzeGivesTheZeroZone() {
    // The first pair's sum is 0 at the shift 1 alone, and the second is a Golay pair.
    JsonArray sets =
        Cli.feed("1 1 1 1\n1 -1 1 -1\n1 1 1 -1\n1 1 -1 1\n", "analyze - --pairs --json")
            .object()
            .getAsJsonArray("sets");
    assertThat(sets.asList())
        .map(set -> set.getAsJsonObject().get("zero_zone").getAsInt())
        .containsExactly(2, 4);
    assertThat(sets.get(0).getAsJsonObject().getAsJsonObject("autocorrelation").get("re"))
        .hasToString("[8,0,4,0]");
  }
}
