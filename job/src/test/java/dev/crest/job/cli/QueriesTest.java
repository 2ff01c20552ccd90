package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.crest.job.Results;
import dev.crest.job.study.Definitions;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import dev.crest.sequence.Normalization;
import dev.crest.stats.Tally;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that need no Spark. */
class QueriesTest {
  private static JsonObject count(String options) {
    return Cli.run("count --json " + Cli.DEFINE + options)
        .json()
        .getAsJsonArray()
        .get(0)
        .getAsJsonObject();
  }

  @Test
  void familiesListsEveryName() {
    assertThat(
            Cli.run("families --json").json().getAsJsonArray().asList().stream()
                .map(row -> row.getAsJsonObject().get("family").getAsString())
                .distinct())
        .hasSize(21)
        .contains("golay", "chen");
    assertThat(Cli.run("families " + Cli.DEFINE.strip()).expect(0).out())
        .contains("my-peng", "definitions.conf:");
  }

  @Test
  void countIsExactAtAnyM() {
    BigInteger factorial =
        IntStream.rangeClosed(1, 123)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    assertThat(count("--family jiang-64qam -m 123").get("size").getAsBigInteger())
        .isEqualTo(factorial.shiftLeft(5 + 2 * 124));
    assertThat(
            count("--family li-qam --constellation 1024-QAM -m 4096")
                .get("code_rate")
                .getAsBigDecimal())
        .isPositive();
    assertThat(count("--family peng-qam -m 4").get("claimed_size").getAsLong())
        .isEqualTo(337 * 12_288);
    assertThat(count("--family chong-16qam-2.8 -m 3").get("code_rate").getAsDouble())
        .isCloseTo(1.8962, within(5e-5));
    assertThat(Cli.run("count --family uncoded -m 21").expect(2).err())
        .contains("Allowed: m from 1 to 20");
    assertThat(Cli.run("count " + Cli.DEFINE + "--family symmetric -m 9").expect(0).out())
        .contains("parameter choices, not distinct members");
  }

  @Test
  void showGivesJiangsFirstExample() {
    JsonObject shown =
        Cli.feed("3156\n", "show --json --family jiang-16qam --permutations all -m 3 --index -")
            .object();
    assertThat(shown.getAsJsonObject("symbols").toString())
        .isEqualTo("{\"re\":[1,-3,-1,1,-3,-1,3,3],\"im\":[3,1,1,1,1,-3,3,-3]}");
    assertThat(shown.get("pmepr").getAsDouble()).isCloseTo(2.058983, within(1e-6));
    assertThat(shown.get("star").getAsDouble()).isEqualTo(2.4);
    assertThat(Cli.run("show --family jiang-16qam -m 3 --index 6144").expect(2).err())
        .contains("--index: the index must be from 0 to 6,143");
    assertThat(
            Cli.run("show --json --family grs-qpsk -m 4 --index 99").object().getAsJsonArray("set"))
        .hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"my-jiang, jiang-16qam", "my-type2, jiang-64qam-type2", "my-chong, chong-16qam"})
  void definitionsGiveTheBuiltInHistograms(String defined, String builtIn) {
    Definitions definitions = new Definitions(warning -> {});
    definitions.add(new ClientFiles().read("src/test/resources/definitions.conf"));
    Function<String, List<Long>> histogram =
        name -> {
          Plan plan =
              new Plan(
                  new Curve(
                      definitions.catalog().find(name),
                      5,
                      0,
                      1,
                      4,
                      Normalization.CODE,
                      0.001,
                      false));
          Tally tally = plan.run();
          assertThat(tally.violation()).isNull();
          return Stream.concat(
                  Stream.of(plan.shards()),
                  Arrays.stream(tally.histogram().keys())
                      .boxed()
                      .flatMap(bin -> Stream.of(bin, tally.histogram().get(bin))))
              .toList();
        };
    assertThat(histogram.apply(defined)).isEqualTo(histogram.apply(builtIn));
  }

  private static List<Long> overlap(String a, String b) {
    JsonObject json =
        Cli.run("compare --json " + Cli.DEFINE + "-m 3 --family " + a + " --family " + b).object();
    return Stream.of("both", "a_only", "b_only")
        .map(part -> json.getAsJsonObject(part).get("members").getAsLong())
        .toList();
  }

  @Test
  void compareFindsWhatIsNew() {
    assertThat(count("--family my-peng -m 3").get("size").getAsLong()).isEqualTo(38_400);
    assertThat(overlap("my-peng", "chong-16qam")).containsExactly(38_400L, 0L, 0L);
    assertThat(overlap("zhao-16qam", "chong-16qam")).containsExactly(7680L, 2560L, 30_720L);
    assertThat(overlap("my-jiang", "chong-16qam --permutations all"))
        .containsExactly(0L, 12_288L, 38_400L);
    assertThat(Cli.run("compare --family zhao-16qam -m 3").expect(2).err())
        .contains("--family twice");
  }

  /** The places that docs/audit.md lists, and no others. */
  @Test
  @Tag("slow")
  void theAuditDiffersJustWhereThePapersDo(@TempDir Path dir) throws IOException {
    Cli.run("audit --out", dir).expect(0);
    List<Row> rows = Results.read(Tables.AUDIT, dir);
    assertThat(
            rows.stream()
                .filter(row -> row.text("verdict").equals("differs"))
                .map(row -> row.text("paper") + " " + row.text("place"))
                .distinct())
        .containsExactlyInAnyOrder(
            "jiang Corollary 1",
            "jiang Corollary 2",
            "jiang Example 1",
            "jiang Example 2",
            "chong Abstract",
            "peng Theorem 3",
            "peng Table 2",
            "zhao Section IV-B",
            "zhao Lemma 2",
            "zhao Property 3");
    assertThat(
            rows.stream()
                .filter(row -> row.text("place").equals("Section IV-B"))
                .map(row -> row.text("computed")))
        .startsWith("1,792", "10,240", "53,248", "262,144");
    assertThat(rows.stream().filter(row -> row.text("verdict").equals("confirmed")))
        .hasSizeGreaterThan(200);
    for (Row row : rows) {
      if (String.valueOf(row.get("witness")).startsWith("show")
          && row.text("claimed").startsWith("at most")
          && row.text("method").contains("supremum")) {
        assertThat(Cli.run(row.text("witness") + " --json").object().get("pmepr").getAsDouble())
            .isCloseTo(Double.parseDouble(row.text("computed")), within(1e-6));
      }
    }
  }

  @Test
  void showNamesTheCoefficients() {
    assertThat(Cli.run("show --family jiang-16qam -m 3 --index 700").expect(0).out())
        .contains("c1 = 2, c2 = 3, c3 = 3, c = 0", "2(x2x1 + x1x3) + 2x1 + 3x2 + 3x3 (mod 4)")
        .containsPattern("offset_in_x +2x2x1 \\+ 2x2 \\+ x1\n");
    assertThat(Cli.run("show --family grs-16qam -m 2 --index 27").expect(0).out())
        .containsPattern("v.coefficients +e0\\(3\\) = 0, e0\\(2\\) = 1, e0\\(1\\) = 2, c = 3");
  }

  /** The printed function, evaluated at each subcarrier's bits, gives the symbols. */
  @ParameterizedTest
  @CsvSource({
    "davis-jedwab --constellation bpsk, 2",
    "davis-jedwab --constellation 8psk, 8",
    "cycle --define ../conf/definitions.conf, 4"
  })
  void theFunctionIsThatOfTheSymbols(String family, int order) {
    String command = "show -m 4 --index 300 --family " + family;
    String f =
        Cli.run(command).expect(0).out().replaceFirst("(?s).*function +(.*?) \\(mod.*", "$1");
    JsonObject symbols = Cli.run(command + " --json").object().getAsJsonObject("symbols");
    for (int i = 0; i < 16; i++) {
      int sum = 0;
      int outer = 1;
      for (String term : f.split(" \\+ ", -1)) {
        outer = term.contains("(") ? Integer.parseInt(term.replaceFirst("\\(.*", "")) : outer;
        String[] factors = term.replaceAll(".*\\(|\\)", "").split("x", -1);
        int product = factors[0].isEmpty() ? outer : Integer.parseInt(factors[0]);
        for (int k = 1; k < factors.length; k++) {
          product *= (i >> (4 - Integer.parseInt(factors[k]))) & 1;
        }
        sum += product;
        outer = term.endsWith(")") ? 1 : outer;
      }
      assertThat(symbols.getAsJsonArray("re").get(i).getAsDouble())
          .isCloseTo(Math.cos(2 * Math.PI * sum / order), within(1e-9));
      assertThat(symbols.getAsJsonArray("im").get(i).getAsDouble())
          .isCloseTo(Math.sin(2 * Math.PI * sum / order), within(1e-9));
    }
  }
}
