package dev.crest.job.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodesTest {
  private static final String JIANG = " --family jiang-16qam -m 3";
  private static final String MESSAGE = "111100011110";

  @TempDir Path folder;

  private static JsonObject first(Cli cli) {
    return cli.json().getAsJsonArray().get(0).getAsJsonObject();
  }

  @Test
  void distanceGivesAnObjectForEachLength() {
    JsonArray rows =
        Cli.run("distance --family chong-16qam -m 2..3 --shells 2 --json").json().getAsJsonArray();
    assertThat(rows).hasSize(2);
    JsonObject row = rows.get(1).getAsJsonObject();
    assertThat(row.get("m").getAsInt()).isEqualTo(3);
    assertThat(row.get("shells").toString())
        .isEqualTo(
            "[{'distance_squared':16.0,'distance_squared_over_es':1.6,'neighbours':13.12},"
                    .replace('\'', '"')
                + "{'distance_squared':24.0,'distance_squared_over_es':2.4,'neighbours':6.08}]"
                    .replace('\'', '"'));
    assertThat(row.getAsJsonArray("nearest_pair")).hasSize(2);
  }

  @Test
  void aCodeWithAnotherMeanPowerHasItsOwnFigures() {
    String chong = " --family chong-16qam-2.8 -m 3";
    JsonObject counted = first(Cli.run("count --json" + chong));
    assertThat(counted.get("code_mean_power_ratio").getAsDouble()).isEqualTo(0.975);
    assertThat(counted.get("code_proved_bound").getAsDouble())
        .isCloseTo(2.8 / 0.975, within(1e-11));
    assertThat(Cli.run("count" + chong).out()).contains("code_mean_power_ratio", "2.871795");
    assertThat(Cli.feed("0".repeat(15), "encode" + chong).expect(0).err())
        .contains("0.975000 times", "no PMEPR is above 2.871795", "d^2/Es is 1.641026");
    String zhao = "distance --family zhao-16qam -m 3";
    assertThat(first(Cli.run(zhao + " --json")).get("code_distance_squared_over_es").getAsDouble())
        .isCloseTo(1.580, within(5e-4));
    assertThat(Cli.run(zhao).out()).contains("1.600000", "1.580247");
  }

  @Test
  void aCodeWithTheFiguresOfItsFamilyNeedsNoRemark() {
    assertThat(first(Cli.run("count --json" + JIANG)).get("code_mean_power_ratio").getAsDouble())
        .isEqualTo(1);
    assertThat(Cli.run("count" + JIANG).out() + Cli.run("distance" + JIANG).out())
        .doesNotContain("code_mean");
    assertThat(Cli.feed(MESSAGE, "encode" + JIANG).err()).isEmpty();
  }

  @Test
  void distanceSaysWhenThereAreNoMoreShells() {
    Cli cli = Cli.run("distance --family rudin-shapiro --constellation bpsk -m 3 --shells 5");
    assertThat(cli.expect(0).out().lines()).hasSize(3).anyMatch(line -> line.contains(" and "));
    assertThat(cli.err()).contains("At m = 3 there are no further distances.");
  }

  @Test
  @Tag("slow")
  void whatIsOutOfReachIsRefusedWithTheReason() {
    Random random = new Random(1);
    String noise =
        random.ints(1 << 16, -9, 10).mapToObj(x -> x + "\n").collect(Collectors.joining());
    Cli cli = Cli.feed(noise, "decode --family jiang-16qam -m 16").expect(2);
    assertThat(cli.err()).contains("line 1", "the nearest word is out of reach", "--force");
  }

  @Test
  void aFamilyWithoutACensusHasNoCode() {
    for (String command : new String[] {"distance", "encode", "decode"}) {
      assertThat(Cli.run(command + " " + Cli.DEFINE + "--family symmetric -m 9").expect(2).err())
          .contains("may be equal")
          .doesNotContain("--force");
    }
    assertThat(first(Cli.run("count " + Cli.DEFINE + "--family symmetric -m 9 --json")).get("bits"))
        .hasToString("null");
  }

  /** Tall, square and wide files, two columns, and words that are real. */
  @ParameterizedTest
  @CsvSource({
    "--family jiang-16qam -m 3, 40",
    "--family chong-16qam -m 3, 8",
    "--family roessing-tarokh-b -m 4, 1",
    "--family uncoded -m 1, 7",
    "--family rudin-shapiro --constellation bpsk -m 1, 5",
    "--family davis-jedwab --constellation bpsk -m 2, 9",
    "--define ../conf/definitions.conf --family cycle -m 6, 2"
  })
  void messagesComeBackFromEveryFormat(String family, int count) {
    int bits = first(Cli.run("count --json " + family)).get("bits").getAsInt();
    Random random = new Random(count);
    String messages =
        IntStream.range(0, count)
            .mapToObj(k -> random.ints(bits, 0, 2).mapToObj(String::valueOf))
            .map(digits -> digits.collect(Collectors.joining("", "", "\n")))
            .collect(Collectors.joining());
    for (String format : new String[] {"npy", "csv", "mat"}) {
      Path file = folder.resolve("words." + format);
      assertThat(Cli.feed(messages, "encode " + family, "--out", file).expect(0).out()).isEmpty();
      assertThat(Cli.run("decode " + family, file).expect(0).out()).isEqualTo(messages);
    }
    String piped = Cli.feed(messages, "encode " + family).expect(0).out();
    assertThat(Cli.feed(piped, "decode " + family).expect(0).out()).isEqualTo(messages);
  }

  @Test
  void jsonAddsTheIndexAndTheDistance() {
    String[] parts = Cli.feed(MESSAGE, "encode" + JIANG).out().split("\n", -1)[1].split(",", -1);
    parts[3] = String.valueOf(Double.parseDouble(parts[3]) + 0.25);
    JsonObject row =
        first(Cli.feed(String.join(",", parts), "decode --json --layout re-im-rows" + JIANG));
    assertThat(row.get("bits").getAsString()).isEqualTo(MESSAGE);
    assertThat(row.get("index").getAsString()).isEqualTo("5659");
    assertThat(row.get("distance_squared").getAsDouble()).isCloseTo(0.0625, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\ufeff111100011110\r\n\r\n",
        "# bits\n1111 0001 1110  # the first\n",
        "\"111100011110\",,\n,,\n",
        "sep=;\n1E+00;1;1;1;0;0;0;1;1;1;1;0",
        "[1, 1, 1, 1, 0, 0, 0, 1, 1, 1, 1, 0]",
        "1.0\t1.\t1.000e+00\t1 0.0 0 0 1 1 1 1\u00a00"
      })
  void messagesAreReadAsPeopleSaveThem(String text) throws IOException {
    String word = Cli.feed(MESSAGE, "encode" + JIANG).expect(0).out();
    assertThat(Cli.feed(text, "encode -" + JIANG).expect(0).out()).isEqualTo(word);
    Path wide = Files.writeString(folder.resolve("bits.txt"), text, UTF_16LE);
    assertThat(Cli.run("encode" + JIANG, wide).expect(0).out()).isEqualTo(word);
  }

  @ParameterizedTest
  @CsvSource({
    "'111100011110\n\n11110001111', 'line 3: the message has 11 bits, and this code takes 12'",
    "111100011112, 'line 1: ''111100011112'' is not made of 0s and 1s'",
    "1.111E+11, 'line 1: ''1.111E+11'' is not made of'",
    "'111100011110\n#N/A', 'line 2: ''#N/A'' is not made of'",
    "'# none', 'holds no message. Give a line of 12 bits'"
  })
  void aBadMessageIsRefusedAndNothingIsWritten(String text, String complaint) {
    Cli cli = Cli.feed(text, "encode" + JIANG, "--out", folder.resolve("words.npy")).expect(2);
    assertThat(cli.err()).contains(complaint);
    assertThat(folder).isEmptyDirectory();
    assertThat(Cli.feed(text, "encode" + JIANG).expect(2).out()).isEmpty();
  }

  @Test
  void aWordOfTheWrongLengthIsRefusedWithItsLine() {
    Cli cli = Cli.feed("1 1 1 -1 1 1 -1 1\n1 1 1 -1 1 1 -1\n", "decode" + JIANG).expect(2);
    assertThat(cli.err()).contains("line 2", "the word has 7 symbols, and this code has 8");
    assertThat(cli.out()).isEmpty();
    assertThat(Cli.feed("1 -1 1\n".repeat(8), "decode" + JIANG).expect(2).err())
        .contains("--layout columns");
  }

  @Test
  void theColumnsOfAWordGoByTheirNumbers() {
    for (String header :
        List.of("re_1,im_1,re_0,im_0", "re_1,im_1,# re_0,im_0", "re_1,im_1,\"# re_0\",im_0")) {
      assertThat(
              Cli.feed(header + "\n-1,0,1,0\n", "decode --family uncoded --constellation bpsk -m 1")
                  .expect(0)
                  .out())
          .isEqualTo("01\n");
    }
  }

  @Test
  void encodesOwnFileMayGainAColumn() {
    String text = "# re_0,im_0,re_1,im_1,remark\n1,0,-1,0,good\n";
    assertThat(Cli.feed(text, "decode --family uncoded --constellation bpsk -m 1").expect(0).out())
        .isEqualTo("01\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ", ", ";", "\t"})
  void encodesOwnFileIsDecodedWithItsColumnsReversed(String delimiter) {
    StringBuilder reversed = new StringBuilder();
    for (String line : Cli.feed(MESSAGE, "encode" + JIANG).expect(0).out().lines().toList()) {
      List<String> cells = Arrays.asList(line.split(",", -1));
      Collections.reverse(cells);
      reversed.append(String.join(delimiter, cells)).append('\n');
    }
    assertThat(Cli.feed(reversed.toString(), "decode" + JIANG).expect(0).out().strip())
        .isEqualTo(MESSAGE.strip());
  }

  @Test
  void outputThatCannotBeWrittenIsAFailure() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    Main main =
        new Main(new ByteArrayInputStream(MESSAGE.getBytes(UTF_8)), closed, new PrintWriter(err));
    assertThat(main.execute(("encode" + JIANG).split(" ", -1))).isEqualTo(1);
    assertThat(err.toString()).contains("standard output could not be written");
  }

  @Test
  void aWordOfZerosHasANearestWordToo() {
    JsonObject row = first(Cli.feed("0 0 0 0 0 0 0 0", "decode --json" + JIANG));
    assertThat(row.get("distance_squared").getAsDouble()).isCloseTo(8, within(1e-9));
  }

  @Test
  void anExportIsPutOnTheCodesScale() {
    Cli.run("export --format csv --samples 1 --family chong-16qam -m 2 --out", folder).expect(0);
    for (Path file : new Path[] {folder, folder.resolve("members.csv")}) {
      assertThat(Cli.run("decode --family uncoded -m 2 --json", file).json().getAsJsonArray())
          .singleElement()
          .matches(row -> row.getAsJsonObject().get("distance_squared").getAsDouble() == 0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "file://"})
  void aFileIsReplacedOnlyOnRequest(String scheme) throws IOException {
    Path file = Files.writeString(folder.resolve("words.csv"), "mine");
    assertThat(Cli.feed(MESSAGE, "encode" + JIANG, "--out", scheme + file).expect(2).err())
        .contains("exists already. Add --overwrite");
    assertThat(file).hasContent("mine");
    Cli.feed(MESSAGE, "encode --overwrite" + JIANG, "--out", scheme + file).expect(0);
    assertThat(Cli.run("decode" + JIANG, scheme + file).expect(0).out()).isEqualTo(MESSAGE + "\n");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }
    Cli.feed(MESSAGE, "encode --overwrite --format npy" + JIANG, "--out", scheme + folder)
        .expect(2);
    Cli.feed(MESSAGE, "encode" + JIANG, "--out", scheme + folder.resolve("words.txt")).expect(2);
  }
}
