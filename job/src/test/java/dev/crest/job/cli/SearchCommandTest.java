package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.crest.job.Results;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchCommandTest {
  private static final String SEARCH =
      "search --constellation 16-QAM --window 2 --max-pmepr 12/5 -m 4 --out";

  private static final String SPACED =
      "search --constellation 16qam --max-pmepr 2.4 --normalization sequence --min-distance 2 -m 3"
          + " --family-name Wide.1 --out";

  @TempDir Path dir;

  private static long sum(List<Row> rows, String column) {
    return rows.stream().mapToLong(row -> Long.parseLong(row.text(column))).sum();
  }

  @Test
  void theFoundFamilyServesTheOtherCommands() throws IOException {
    Path out = dir.resolve("found");
    String verdict = Cli.run(SEARCH, out).expect(0).out();
    assertThat(verdict)
        .containsPattern("found +823,296 ")
        .containsPattern("chong-16qam-2.0 +245,760 ")
        .containsPattern("found .* 1.3708 +0.48")
        .containsPattern("davis-jedwab constellation=8psk +393,216 .* 4.6863 +40.00")
        .contains("No built-in family of any constellation is at least as good")
        .contains("not in the families that Crest has", "holds for every m");
    Path conf = out.resolve("found.conf");
    Cli.run("run --family found -m 4 --define", conf, "--out", dir.resolve("ccdf")).expect(0);
    Row summary = Results.read(Tables.SUMMARY, dir.resolve("ccdf")).get(0);
    Row found = Results.read(Tables.FAMILIES, out).get(0);
    assertThat(summary).containsEntry("members", 823_296L).containsEntry("claimed_bound", 2.4);
    for (String column : List.of("proved_bound", "mean_power", "code_rate")) {
      assertThat(summary.get(column)).isEqualTo(found.get(column));
    }
    assertThat(summary).containsEntry("every_m", true);
    assertThat(Results.read(Tables.OFFSETS, dir.resolve("ccdf")))
        .allMatch(row -> row.get("every_m").equals(true));
    assertThat(summary.number("max_pmepr")).isCloseTo(2.39, within(0.01));

    List<Row> offsets = Results.read(Tables.FOUND, out);
    assertThat(offsets.stream().map(row -> row.get("offset")).toList())
        .isEqualTo(
            Results.read(Tables.OFFSETS, dir.resolve("ccdf")).stream()
                .map(row -> row.get("offset"))
                .toList());
    assertThat(offsets)
        .allMatch(
            row ->
                String.valueOf(row.get("families")).contains("chong-16qam")
                    == row.get("golay").equals(true));
    assertThat(sum(offsets, "members")).isEqualTo(823_296);
    assertThat(sum(offsets, "members_outside")).hasToString(found.text("members_outside"));
    assertThat(Results.read(Tables.FRONTIER, out))
        .last()
        .matches(row -> row.get("members").equals("823296"));
    // By brute force over all its members.
    assertThat(Cli.run("distance --family found -m 4 --define", out.resolve("found.conf")).out())
        .containsPattern("16.000000 +1.370844 +0.477612");
  }

  @Test
  void theRulesOfOutHold() throws IOException {
    String verdict = Cli.run(SEARCH, dir).expect(0).out();
    Path conf = Files.writeString(dir.resolve("found.conf"), "# edited");
    Cli again = Cli.run(SEARCH, dir).expect(0);
    assertThat(again.err()).contains("already holds");
    assertThat(again.out()).isEqualTo(verdict);
    assertThat(Cli.run("search --constellation qpsk --golay -m 4 --out", dir).expect(2).err())
        .contains("holds another result", "--overwrite");
    assertThat(conf).hasContent("# edited");

    Files.delete(dir.resolve("report.html"));
    Cli.run("report", dir).expect(0);
    assertThat(dir.resolve("report.html")).content().contains("823,296", "smaller distance");

    Path mine = Files.createDirectory(dir.resolve("mine"));
    Files.copy(conf, mine.resolve("found.conf"));
    assertThat(Cli.run(SEARCH, mine, "--overwrite").expect(2).err())
        .contains("Crest did not write");
  }

  @Test
  void aPskTableReadsBackAsItsOffset() throws IOException {
    Cli.run("search --constellation 8psk --window 3 --max-pmepr 3 -m 5 --out", dir).expect(0);
    List<Row> offsets = Results.read(Tables.FOUND, dir);
    Row row =
        offsets.stream()
            .filter(r -> r.text("weights").length() > 40)
            .reduce((a, b) -> b)
            .orElseThrow();
    Path file =
        Files.writeString(
            dir.resolve("one.conf"),
            "families.one { constellation = 8psk, cases = [{ at = %s, weights = \"%s\" }] }"
                .formatted(row.get("position"), row.get("weights")));
    JsonObject shown = Cli.run("show --json --family one -m 5 --index 0 --define", file).object();
    assertThat(shown.get("offset").getAsString()).isEqualTo(row.get("offset"));
  }

  /**
   * The checkpoints are those that format 1 has for this search: pass 1 whole, and pass 2 begun.
   */
  @Test
  void aStoredCheckpointResumes() throws IOException {
    Path out = Results.copy(RunTest.FORMAT_1.resolve("search-unfinished"), dir.resolve("resumed"));
    assertThat(Cli.run(SEARCH, out).expect(0).err())
        .contains("Search: resumed 1,024 of 1,024 tables (100.0%)", "pass 2: resumed");
    Cli.run(SEARCH, dir.resolve("fresh")).expect(0);
    assertThat(out.resolve("found.conf")).hasSameTextualContentAs(dir.resolve("fresh/found.conf"));
  }

  @Test
  @Tag("slow")
  void familiesWithADistanceStandInOneStudy() throws IOException {
    Path a = dir.resolve("a");
    assertThat(Cli.run(SPACED, a).expect(0).out())
        .containsPattern("wide.1 +[0-9,]+ ")
        .contains("the largest found", "distance is proved for this m only");
    Row found = Results.read(Tables.FAMILIES, a).get(0);
    assertThat(found).containsEntry("family", "wide.1").containsEntry("largest", false);
    assertThat(found.number("distance_squared_over_es")).isGreaterThanOrEqualTo(2);
    assertThat(Cli.run("distance --family wide.1 -m 3 --define", a.resolve("found.conf")).out())
        .contains(String.format(Locale.ROOT, " %.6f ", found.number("distance_squared_over_es")));
    assertThat(Results.read(Tables.TRADEOFF, a))
        .anyMatch(row -> row.text("members").equals(found.text("members")));
    assertThat(a.resolve("plots/distance.svg")).content().contains("wide.1", "jiang-16qam");

    // These are the checkpoints of all its passes with a cap.
    Path b =
        Results.copy(RunTest.FORMAT_1.resolve("search-with-distance-unfinished"), dir.resolve("b"));
    assertThat(Cli.run(SPACED, b).expect(0).err()).contains("Search: resumed", "pass 7: resumed");
    assertThat(b.resolve("found.conf")).hasSameTextualContentAs(a.resolve("found.conf"));
    Cli.run("search --constellation qpsk --golay -m 3 --overwrite --out", b).expect(0);
    assertThat(b.resolve("tradeoff")).doesNotExist();
    Cli.run(
            "run",
            Files.writeString(
                dir.resolve("both.conf"), "m = 3, curves = [{family = wide.1}, {family = found}]"),
            "--define",
            a.resolve("found.conf"),
            "--define",
            b.resolve("found.conf"),
            "--out",
            dir.resolve("both"))
        .expect(0);
    assertThat(Results.read(Tables.SUMMARY, dir.resolve("both")).stream().map(r -> r.get("family")))
        .containsExactly("wide.1", "found");
  }

  @Test
  void aStoredSearchWithADistanceOpens() throws IOException {
    Path out =
        Results.copy(
            RunTest.FORMAT_1.resolve("search-with-distance-finished"), dir.resolve("stored"));
    assertThat(Cli.run(SPACED, out).expect(0).out())
        .containsPattern("wide.1 +27,648 .* 2.0000 +11.91")
        .contains("constellation=8psk");
    Cli.run("report", out).expect(0);
    assertThat(out.resolve("plots/distance.svg")).content().contains("the largest family found");
  }

  /** At m = 3, 8-PSK has 12,288 members under 2 with d²/Es = 2.34. */
  @Test
  void aBetterFamilyOfAnotherConstellationIsNamedInATableOfItsOwn() throws IOException {
    assertThat(
            Cli.run("search --constellation 16qam --window 1 --max-pmepr 2 -m 3 --out", dir).out())
        .containsPattern("together: .*davis-jedwab constellation=8psk");
    assertThat(Results.read(Tables.RIVALS, dir))
        .filteredOn(row -> row.get("as_good").equals(true))
        .anyMatch(row -> row.get("constellation").equals("8psk"))
        .noneMatch(row -> row.get("constellation").equals("16psk"));
    assertThat(Results.read(Tables.FAMILIES, dir))
        .noneMatch(row -> row.text("family").contains("davis-jedwab"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--constellation 16qam -m 4|either --max-pmepr or --golay",
        "--constellation 16qam -m 4 --golay --max-pmepr 2|either --max-pmepr or --golay",
        "--constellation 16qam -m 4 --golay --normalization code|Allowed: sequence",
        "--constellation 16qam -m 4 --max-pmepr 1.9|No offset has less than 2",
        "--constellation 32qam -m 4 --golay|--constellation: unknown value '32qam'",
        "--constellation 16qam -m 2 --golay --window 3|one value from 3 to 20",
        "--constellation 16qam -m 3..5 --golay|one value from 2 to 20",
        "--constellation 16qam -m 4 --golay --window 4|1, 2 or 3",
        "--constellation 256qam -m 4 --golay --window 3|hopeless",
        "--constellation 256qam -m 4 --golay --window 3 --min-distance 3|hopeless",
        "--constellation 8psk -m 4 --golay --min-distance 4.69|the most is 4.686291",
        "--constellation 16qam -m 4 --golay --min-distance 6dB|in linear units",
        "--constellation 16qam -m 4 --golay --family-name Li-QAM|name of a built-in family",
        "--constellation 16qam -m 4 --golay --family-name a}b|is no name for a family",
      })
  void badInputLeavesNothingBehind(String options, String message) throws IOException {
    assertThat(Cli.run("search " + options + " --out", dir).expect(2).err()).contains(message);
    assertThat(Results.files(dir)).isEmpty();
  }
}
