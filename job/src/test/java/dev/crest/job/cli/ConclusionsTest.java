package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.Faults;
import dev.crest.job.Results;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a command concludes is proved, or says that it is not. */
class ConclusionsTest {
  private static final String STUDIES = "src/test/resources/unproved/";
  private static final String TIES =
      "search --constellation qpsk --window 3 --max-pmepr 3 -m 3 --out";

  @TempDir Path dir;

  private Path stored(String name) throws IOException {
    return Results.copy(RunTest.FORMAT_1.resolve(name), dir.resolve(name));
  }

  /** The second curve of each is above the bound of the first. */
  @ParameterizedTest
  @CsvSource({
    "coefficient, false",
    "late-case, true",
    "mean-power-drift, false",
    "offset-whole-path, false"
  })
  @Tag("slow")
  void aBoundThatAnotherMExceedsIsForThisM(String study, boolean offsets) throws IOException {
    Cli run = Cli.run("run --samples 300 --out", dir, STUDIES + "every-m-" + study + ".conf");
    assertThat(run.expect(0).out().lines().skip(1).findFirst().orElseThrow()).contains("this m");
    List<Row> summary = Results.read(Tables.SUMMARY, dir);
    assertThat(summary.get(1).number("max_pmepr"))
        .isGreaterThan(summary.get(0).number("proved_bound"));
    assertThat(summary.get(0)).containsEntry("every_m", false);
    assertThat(Results.read(Tables.OFFSETS, dir))
        .filteredOn(row -> row.get("curve").equals(summary.get(0).get("curve")))
        .isNotEmpty()
        .allMatch(row -> row.get("every_m").equals(offsets));
  }

  @Test
  void theLabelsOfAStoredRunAreDerivedAgain() throws IOException {
    Path out = stored("run-from-1.0-finished");
    assertThat(
            Cli.run("run", RunTest.FORMAT_1.resolve("run-from-1.0.conf"), "--out", out)
                .expect(0)
                .out())
        .containsPattern("modm .* this m")
        .containsPattern("(?i)plain .* every m")
        .containsPattern("jiang-16qam .* every m");
    Cli.run("report", out).expect(0);
    assertThat(out.resolve("report.html")).content().containsOnlyOnce("this m");
    assertThat(Results.read(Tables.SUMMARY, out)).allMatch(row -> row.get("every_m").equals(true));
  }

  @Test
  void aBoundThatIsExactlyTheClaimProvesIt() throws IOException {
    assertThat(
            Cli.run("run --samples 300 --out", dir, STUDIES + "bound-exactly-3.conf")
                .expect(0)
                .out())
        .doesNotContain("do not prove");
    assertThat(Results.read(Tables.SUMMARY, dir))
        .allMatch(row -> row.get("proved_bound").equals(3.0));
  }

  @Test
  void aCheckpointThatMayLackTiesIsRecomputed() throws IOException {
    Path out = stored("search-from-1.0-unfinished");
    Cli search = Cli.run(TIES, out).expect(0);
    assertThat(search.err()).contains("exactly the limit", "recomputed").doesNotContain("resumed");
    assertThat(search.out()).containsPattern("found +3,840 ").doesNotContain("A larger family");
    assertThat(Results.read(Tables.FAMILIES, out).get(0))
        .containsEntry("within_bound", true)
        .containsEntry("proved_bound", 3.0);
    assertThat(Results.read(Tables.FRONTIER, out))
        .last()
        .matches(row -> row.get("members").equals("3840"));
  }

  @Test
  void aCheckpointWithItsTiesResumes() throws IOException {
    Cli search = Cli.run(TIES, stored("search-with-ties-unfinished")).expect(0);
    assertThat(search.err()).containsPattern("resumed .*100.0%").doesNotContain("recomputed");
    assertThat(search.out()).containsPattern("found +3,840 ");
  }

  @Test
  void aStoredSearchThatMayLackTiesSaysSo() throws IOException {
    Path out = stored("search-from-1.0-finished");
    assertThat(Cli.run(TIES, out).expect(0).out())
        .containsPattern("found +768 ")
        .contains("A larger family may exist", "--overwrite", "without distances")
        .doesNotContain("holds for every m");
    Cli.run("report", out).expect(0);
    assertThat(out.resolve("report.html")).content().contains("A larger family may exist");
  }

  @ParameterizedTest
  @CsvSource({
    "run, bound, its proved bound is 2.3",
    "run, kernel, the kernel puts it",
    "export, bound, its proved bound is 2.3"
  })
  void aContradictionFailsAndPublishesNothing(String command, String fault, String finding)
      throws IOException {
    List<String> settings = List.of("spark.plugins", Faults.class.getName(), "spark.fault", fault);
    Cli run =
        Cli.with(
            settings,
            () -> Cli.run(command + " --family jiang-16qam -m 5 --samples 2000 --out", dir));
    assertThat(run.expect(1).err())
        .containsPattern("crest: failed: a fault in Crest.* member [0-9]+ of jiang-16qam ")
        .contains(finding);
    assertThat(run.out()).isEmpty();
    assertThat(Results.files(dir)).allMatch(name -> name.startsWith("_crest/"));
  }

  @Test
  void compareSaysWhatEachSideIs() {
    String compare = "compare --define ../conf/definitions.conf --family path-8psk -m 3 --family";
    String hint = "davis-jedwab also comes in 8psk. To compare that, add --constellation 8psk.";
    assertThat(Cli.run(compare + " davis-jedwab").expect(0).out())
        .contains("A is path-8psk, in 8psk", "B is davis-jedwab, in qpsk", hint, "11,520");
    Cli json = Cli.run(compare + " davis-jedwab --json");
    assertThat(json.object().get("b_constellation").getAsString()).isEqualTo("qpsk");
    assertThat(json.err()).contains(hint);
    assertThat(Cli.run(compare + " davis-jedwab --constellation 8psk").expect(0).out())
        .contains("B is davis-jedwab, in 8psk", "The two are equal")
        .doesNotContain("also comes");
    assertThat(Cli.run(compare + " chong-16qam").expect(0).out()).doesNotContain("also comes");
  }

  @Test
  void countAndAnalyzeNameADefaultConstellationToo() {
    assertThat(Cli.run("count --family davis-jedwab -m 3").expect(0).err()).contains("in qpsk");
    assertThat(Cli.feed("0 0 0 4", "analyze - --phases 8 --family davis-jedwab").expect(0).err())
        .contains("davis-jedwab, in qpsk");
  }
}
