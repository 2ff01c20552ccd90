package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.crest.family.Catalog;
import dev.crest.family.Space;
import dev.crest.job.Results;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AnalyzeTest {
  private static final String INPUTS = "src/test/resources/inputs/";

  private static JsonObject first(String part, String input, String options) {
    return Cli.feed(input, "analyze - --json" + options)
        .object()
        .getAsJsonArray(part)
        .get(0)
        .getAsJsonObject();
  }

  @Test
  void measuresAgainstItsOwnPowerOrAGivenOne() {
    JsonObject row = first("sequences", "1 1 1 -1", "");
    assertThat(row.get("pmepr").getAsDouble()).isCloseTo(1 + 4 / Math.sqrt(27), within(1e-10));
    assertThat(row.get("pmepr_l4_db").getAsDouble())
        .isCloseTo(10 * Math.log10(1 + Math.sqrt(0.5)), within(1e-10));
    assertThat(row.get("peak_sidelobe").getAsDouble()).isEqualTo(1);
    assertThat(first("sequences", "1 1 1", " --mean-power 6").get("pmepr").getAsDouble())
        .isEqualTo(1.5);
    assertThat(first("sequences", "1 1 1", " --symbol-energy 2").get("pmepr").getAsDouble())
        .isEqualTo(1.5);
  }

  @Test
  void zerosAreKeptAndFftOrderIsUndone() {
    assertThat(first("sequences", "0 1 -1 1 1", " --fft-order"))
        .isEqualTo(first("sequences", "1 1 0 1 -1", ""))
        .isNotEqualTo(first("sequences", "0 1 -1 1 1", ""));
    assertThat(first("sequences", "0 1 0 0 -1 1j", " --fft-order"))
        .isEqualTo(first("sequences", "0 -1 1j 0 1 0", ""));
  }

  @Test
  void pairsAndSets() {
    assertThat(first("sets", "1 1 1 -1\n1 1 -1 1", " --pairs").toString())
        .contains("\"star\":2.0", "\"complementary\":true");
    assertThat(first("sets", "1 1 1\n1 1 -1", " --sets 2").toString())
        .contains("\"star\":3.33333333333", "\"complementary\":false");
    assertThat(
            first(
                    "sets",
                    "1 .7071+.7071j 1j .7071-.7071j\n1 .7071+.7071j -1j -.7071+.7071j",
                    " --pairs")
                .get("complementary")
                .getAsBoolean())
        .isTrue();
    assertThat(Cli.feed("1 1 1\n1 1 1 1", "analyze - --pairs").expect(2).err())
        .contains("sequences 1-2", "equally long");
    assertThat(Cli.feed("1 1 1", "analyze - --pairs").expect(2).err()).contains("do not divide");
  }

  @Test
  void findsMembersUnscaledOrNormalized() {
    String options = " --family jiang-16qam --permutations all";
    String symbols = "1+3j -3+1j -1+1j 1+1j -3+1j -1-3j 3+3j 3-3j";
    assertThat(first("sequences", symbols, options).get("index").getAsString()).isEqualTo("3156");
    assertThat(
            first(
                    "sequences",
                    symbols.replace("3", "x").replace("1", "0.3162").replace("x", "0.9487"),
                    options)
                .get("index")
                .getAsString())
        .isEqualTo("3156");
    assertThat(
            first("sequences", symbols.replace("3-3j", "3+3j"), options)
                .get("member")
                .getAsBoolean())
        .isFalse();
    assertThat(first("sequences", "1 1 1", options).get("member").getAsBoolean()).isFalse();
  }

  static Stream<List<String>> cases() throws IOException {
    List<List<String>> cases = new ArrayList<>();
    for (String folder :
        List.of(INPUTS, "src/test/resources/kinds/", "src/test/resources/field/")) {
      Files.readAllLines(Path.of(folder, "cases.tsv")).stream()
          .skip(1)
          .forEach(line -> cases.add(List.of((folder + line).split("\t", -1))));
    }
    return cases.stream();
  }

  /**
   * The columns are the file, its flags, whether it may be refused or must get a hint, its lengths
   * and its PMEPRs, from NumPy. Most containers in kinds/ were written by pandas, SciPy, Octave,
   * SoX, libsndfile and SigMF's Python library. Most of those in field/ only imitate a program's
   * output.
   */
  @ParameterizedTest
  @MethodSource("cases")
  void filesAsPeopleSaveThem(List<String> row) {
    Cli done = Cli.run(("analyze --json " + row.get(1)).strip(), row.get(0));
    if (done.status() == 2 && row.get(2).matches("read or refuse|either")) {
      assertThat(done.err()).contains(row.get(0));
      return;
    } else if (row.get(2).startsWith("hint ")) {
      assertThat(done.expect(0).err().replace(row.get(0), "")).contains(row.get(2).substring(5));
      return;
    }
    assertThat(column(done, "n")).containsExactly(numbers(row.get(3)));
    assertThat(column(done, "pmepr")).containsExactly(numbers(row.get(4)), within(2e-6));
  }

  private static double[] column(Cli done, String key) {
    return done.object().getAsJsonArray("sequences").asList().stream()
        .mapToDouble(row -> row.getAsJsonObject().get(key).getAsDouble())
        .toArray();
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void saysHowTheFileWasReadAndSumsUpALongList() {
    assertThat(Cli.feed("Title\n1 1j -1\n1 1 1 1 1 1 -1", "analyze -").expect(0).err())
        .contains("skipped text: line 1 'Title'", "Read 2 sequences of length 3, 7:")
        .contains("\n  1, 0+1j, -1\n  1, 1, 1, 1, 1, 1, ...")
        .doesNotContain("median");
    assertThat(
            Cli.feed("1 1 1 -1\n1 1 -1 1\n".repeat(10) + "1 1 1 1\n1 1 1 1", "analyze - --pairs")
                .err()
                .strip())
        .endsWith(
            "22 sequences. PMEPR: least 1.769800 (sequence 1), median 1.769800, largest 4.000000"
                + " (sequence 22). Complementary sets: 10 of 11.");
  }

  /** The long training symbol of IEEE 802.11a is quoted at 3.17 dB. */
  @Test
  void takesThePeakOnTheUsersGrid() {
    String file = INPUTS + "subcarrier-no-dc.csv";
    Cli done = Cli.run("analyze --json --fft-size 64", file);
    assertThat(column(done, "pmepr_db")[0]).isCloseTo(3.166, within(5e-4));
    assertThat(column(done, "pmepr_exact")[0]).isCloseTo(2.079433, within(1e-6));
    assertThat(column(Cli.run("analyze --json --oversampling 4", file), "pmepr"))
        .containsExactly(column(done, "pmepr_l4"), within(1e-10));
    assertThat(Cli.run("analyze --fft-size 32", file).expect(2).err()).contains("53 symbols");

    // |1 − z|²/2 is 1 − cos θ.
    String two = "a: 1 -1\nb: 1 -1";
    assertThat(column(Cli.feed(two, "analyze - --json --fft-size 3,2"), "pmepr"))
        .containsExactly(new double[] {1.5, 2}, within(1e-10));
    assertThat(column(Cli.feed(two, "analyze - --json --fft-size 3 --oversampling 3"), "pmepr")[0])
        .isCloseTo(1 - Math.cos(8 * Math.PI / 9), within(1e-10));
  }

  @Test
  void findsAMemberTimesAConstant() throws IOException {
    JsonObject row =
        first(
            "sequences",
            Files.readString(Path.of(INPUTS, "qpsk-pi4.csv")),
            " --family davis-jedwab");
    assertThat(row.get("constant").getAsString()).isEqualTo("0.7071+0.7071j");
    assertThat(row.get("index"))
        .isEqualTo(first("sequences", "1 1 1 -1 1 1 -1 1", " --family davis-jedwab").get("index"));
  }

  @ParameterizedTest
  @CsvSource({"jiang-64qam,64qam", "li-qam,256qam", "grs-16qam,16qam", "davis-jedwab,8psk"})
  void theConstantAndTheIndexGiveTheSymbolsBack(String name, String constellation) {
    Space space = Catalog.builtIn().find(name, constellation, null).space(4);
    String options = " --family " + name + " --constellation " + constellation;
    for (int k = 0; k < 5; k++) {
      Sequence member = space.sample(1, k).symbols();
      // Times 30 + 1j, which is so near the real axis that no other member comes first.
      Sequence typed =
          Sequence.of(
              16, i -> 30 * member.re(i) - member.im(i), i -> member.re(i) + 30 * member.im(i));
      JsonObject row = first("sequences", typed.toString(), options);
      assertThat(row.get("constant").getAsString()).isEqualTo("30+1j");
      assertThat(space.member(row.get("index").getAsBigInteger()).symbols()).isEqualTo(member);
      Sequence spoilt = Sequence.of(16, i -> typed.re(i) + (i == 11 ? 1 : 0), typed::im);
      assertThat(first("sequences", spoilt.toString(), options).get("member").getAsBoolean())
          .isFalse();
    }
  }

  @Test
  void runPointsToAnalyze(@TempDir Path dir) {
    assertThat(Cli.run("run x.csv").expect(2).err()).contains("'analyze'");
    for (String name : List.of("label-last.csv", "pair.npz", "label-colon.txt")) {
      assertThat(Cli.run("run " + INPUTS + name + " --out", dir).expect(2).err())
          .contains("'analyze'");
    }
  }

  @Test
  @Tag("slow")
  void aCodebookHasTheCcdfOfItsFamily(@TempDir Path dir) throws IOException {
    Path mine = dir.resolve("mine");
    Path run = dir.resolve("run");
    Path book = dir.resolve("book/members.mat");
    Cli.run("export --family chong-16qam -m 2 --format mat --out", book.getParent()).expect(0);
    Cli.run("run --family chong-16qam -m 2 --out", run).expect(0);
    Cli.run("analyze --name <mine> --out", mine, book).expect(0);

    List<Row> expected = Results.read(Tables.CCDF, run);
    expected.forEach(row -> row.with("curve", "<mine>").with("family", "file"));
    assertThat(Results.read(Tables.CCDF, mine)).isEqualTo(expected);
    Row summary = Results.read(Tables.SUMMARY, mine).get(0);
    for (String column : List.of("members", "code_rate", "max_pmepr", "mean_power")) {
      assertThat(summary.number(column))
          .isCloseTo(Results.read(Tables.SUMMARY, run).get(0).number(column), within(1e-9));
    }
    Cli.run("report --out", dir.resolve("both"), mine, run).expect(0);
    assertThat(dir.resolve("both/report.html"))
        .content()
        .contains("&lt;mine&gt;", "chong-16qam m=2");

    assertThat(Cli.run("analyze --name <mine> --out", mine, book).expect(0).err())
        .contains("already holds");
    assertThat(Cli.feed("1 1 -1", "analyze - --out", mine).expect(2).err()).contains("--overwrite");
    assertThat(Cli.feed("1 1 -1", "analyze - --overwrite --out", mine).expect(0).err())
        .doesNotContain("could not be drawn");
    assertThat(Results.read(Tables.CCDF, mine)).hasSize(1);
  }
}
