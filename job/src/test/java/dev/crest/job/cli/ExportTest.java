package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.crest.job.Results;
import dev.crest.job.store.Json;
import dev.crest.job.tables.CurveResult;
import dev.crest.job.tables.MemberRows;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
  @TempDir Path dir;

  private static List<Double> analyzed(String options, Path file) {
    return Cli.run(options, file).object().getAsJsonArray("sequences").asList().stream()
        .map(row -> row.getAsJsonObject().get("pmepr").getAsDouble())
        .toList();
  }

  private void assertReadsBack(String options, Path file) throws IOException {
    List<Row> members = Results.read(Tables.MEMBERS, dir);
    List<Double> pmeprs = analyzed(options, file);
    assertThat(pmeprs).hasSameSizeAs(members).isNotEmpty();
    for (int k = 0; k < pmeprs.size(); k++) {
      assertThat(pmeprs.get(k)).isCloseTo(members.get(k).number("pmepr"), within(1e-10));
    }
  }

  /** Many of these members sit exactly on the threshold. */
  @Test
  void aCodebookHasTheMembersThatTheCcdfCounts(@TempDir Path run) throws IOException {
    Cli export =
        Cli.run("export --family chong-16qam -m 2 --max-pmepr 2 --format csv --out", dir).expect(0);
    Cli.run("run --family chong-16qam -m 2 --out", run).expect(0);
    List<Row> members = Results.read(Tables.MEMBERS, dir);

    assertThat(members)
        .hasSize(
            (int)
                Results.read(Tables.CCDF, run).stream()
                    .filter(row -> row.number("threshold") <= 2)
                    .mapToLong(row -> row.whole("count"))
                    .sum());
    double power =
        members.stream()
            .mapToDouble(row -> MemberRows.symbols(row).energy())
            .average()
            .orElseThrow();
    assertThat(power).isLessThan(40);
    assertThat(export.out())
        .containsPattern("members +" + members.size())
        .containsPattern("mean_power +" + CurveResult.rounded(power))
        .containsPattern(
            "code_rate +"
                + Double.toString(Math.log(members.size()) / Math.log(2) / 4).substring(0, 9));
    JsonObject shown =
        Cli.run("show --json --family chong-16qam -m 2 --index", members.get(77).get("index"))
            .object();
    assertThat(Json.object(members.get(77)).asMap())
        .containsEntry("permutation", shown.get("permutation"))
        .containsEntry("offset", shown.get("offset"))
        .containsEntry("coefficients", shown.get("coefficients"))
        .containsEntry("star", shown.get("star"));
    assertReadsBack("analyze --json", dir);
    assertReadsBack("analyze --json", dir.resolve("members.csv"));
  }

  @ParameterizedTest
  @CsvSource({
    "davis-jedwab --constellation 16psk, csv, --json",
    "grs-16qam, csv, --json",
    "uncoded, mat, --json",
    "uncoded --normalization sequence, npy, --json",
    "jiang-64qam, npy, --json --symbol-energy 42"
  })
  void samplesReadBack(String family, String format, String options) throws IOException {
    Cli.run("export -m 4 --samples 50 --family " + family + " --format " + format + " --out", dir)
        .expect(0);
    assertReadsBack("analyze " + options, dir.resolve("members." + format));
    assertReadsBack("analyze --json", dir);
  }

  @Test
  void theClientRefusesAnExportThatIsTooLarge() {
    assertThat(Cli.run("--pack-local export --family jiang-16qam -m 6 --out", dir).expect(2).err())
        .contains("47,185,920 members", "--force");
  }

  @Test
  void anEmptyCodebookSaysSo() throws IOException {
    assertThat(
            Cli.run("export --family davis-jedwab -m 3 --max-pmepr 1 --format npy --out", dir)
                .expect(0)
                .out())
        .containsPattern("members +0\n");
    assertThat(Results.read(Tables.MEMBERS, dir)).isEmpty();
    assertThat(
            Cli.run(
                    "export --family jiang-16qam -m 6 --oversampling 4 --max-pmepr 3 --overwrite"
                        + " --out",
                    dir)
                .expect(2)
                .err())
        .contains("47,185,920 members", "--force");
    assertThat(dir.resolve("members.npy")).exists();
  }

  @Test
  void aLimitKeepsWholeCosets(@TempDir Path members) throws IOException {
    Cli.run("export --family chong-16qam -m 2 --out", members).expect(0);
    List<Row> all = Results.read(Tables.MEMBERS, members);
    Cli done =
        Cli.run(
                "export --family chong-16qam -m 2 --per-coset --max-pmepr 2 --format csv --out",
                dir)
            .expect(0);
    List<Row> cosets = Results.read(Tables.COSETS, dir);
    int kept = 0;
    for (int first = 0; first < all.size(); first += 64) {
      DoubleSummaryStatistics pmeprs = pmeprs(all.subList(first, first + 64));
      if (pmeprs.getMax() <= 2 + 1e-9) {
        Row coset = cosets.get(kept++);
        assertThat(coset.text("first_index")).isEqualTo(all.get(first).text("index"));
        assertThat(coset.get("offset")).isEqualTo(all.get(first).get("offset"));
        assertThat(coset.get("permutation")).isEqualTo(all.get(first).get("permutation"));
        assertThat(coset.number("energy")).isEqualTo(MemberRows.symbols(all.get(first)).energy());
        assertThat(coset.number("min_pmepr")).isCloseTo(pmeprs.getMin(), within(6e-10));
        assertThat(coset.number("max_pmepr")).isCloseTo(pmeprs.getMax(), within(6e-10));
      }
    }
    assertThat(cosets).hasSize(kept).hasSizeBetween(1, all.size() / 64 - 1);
    assertThat(done.out())
        .containsPattern(
            "code_rate +" + CurveResult.rounded(Math.log(64 * kept) / Math.log(2) / 4));
    assertThat(Files.readAllLines(dir.resolve("cosets.csv")))
        .hasSize(kept + 1)
        .element(1)
        .asString()
        .matches("[0-9]+,1 2,\".*\",64(,[0-9.]+){3}");
    assertThat(dir.resolve("members")).doesNotExist();
    assertThat(Results.read(Tables.COSETS, Path.of("src/test/resources/format-1/export-per-coset")))
        .isEqualTo(cosets);
  }

  /** Its offsets span the path, which takes another route through the kernel. */
  @Test
  void theCosetsOfAUsersFamilyHaveTheRangesOfTheirMembers(@TempDir Path members)
      throws IOException {
    String command = "export --define ../conf/definitions.conf --family cycle -m 3";
    Cli.run(command + " --out", members).expect(0);
    Cli.run(command + " --per-coset --out", dir).expect(0);
    List<Row> all = Results.read(Tables.MEMBERS, members);
    List<Row> cosets = Results.read(Tables.COSETS, dir);
    assertThat(cosets).hasSize(all.size() / 256);
    for (int k = 0; k < cosets.size(); k++) {
      DoubleSummaryStatistics pmeprs = pmeprs(all.subList(256 * k, 256 * k + 256));
      assertThat(cosets.get(k).number("min_pmepr")).isCloseTo(pmeprs.getMin(), within(6e-10));
      assertThat(cosets.get(k).number("max_pmepr")).isCloseTo(pmeprs.getMax(), within(6e-10));
    }
  }

  private static DoubleSummaryStatistics pmeprs(List<Row> members) {
    return members.stream().mapToDouble(row -> row.number("pmepr")).summaryStatistics();
  }

  @ParameterizedTest
  @CsvSource({
    "grs-16qam, not a union of cosets",
    "jiang-16qam --samples 9, Leave out --samples",
    "jiang-16qam --format npy, parquet or csv"
  })
  void onlyWholeCosetsHaveARange(String family, String message) {
    assertThat(
            Cli.run("--pack-local export --per-coset -m 4 --family " + family + " --out", dir)
                .expect(2)
                .err())
        .contains(message);
  }
}
