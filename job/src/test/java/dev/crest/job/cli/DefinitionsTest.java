package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.gson.JsonObject;
import dev.crest.job.Results;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' definitions, from their files to the tables. */
class DefinitionsTest {
  private static final String EXAMPLES = "../conf/definitions.conf";

  @TempDir Path dir;

  private Path define(String body) throws IOException {
    return Files.writeString(dir.resolve("f.conf"), "families.f {\n" + body + "\n}");
  }

  @Test
  void theExamplesKeepTheirClaimsAndBounds() throws IOException {
    assertThat(Cli.run("run", EXAMPLES, "--samples", "300", "--out", dir).expect(0).out())
        .containsPattern("inner-jiang m=14 .* 2.894428 +every m");
    assertThat(Results.read(Tables.SUMMARY, dir))
        .extracting(r -> r.get("constellation"), r -> r.get("proved_bound"), r -> r.get("every_m"))
        .startsWith(
            tuple("16qam", 2.894427191, true),
            tuple("16qam", 2.894427191, true),
            tuple("16qam", 2.4, true),
            tuple("8psk", 2.0, true));
    assertThat(Results.read(Tables.SUMMARY, dir).get(1)).containsEntry("star_bound", 13.6);
    assertThat(Results.read(Tables.OFFSETS, dir))
        .allMatch(row -> row.number("proved_bound") <= row.number("star"))
        .allMatch(
            row ->
                row.whole("members") == 0
                    || row.number("max_threshold") <= row.number("proved_bound") + 0.001);
  }

  @Test
  void aPhaseOfManyVariablesHasNoBoundButIsChecked() throws IOException {
    Path file =
        define(
            "constellation = 16psk, claims { pmepr = 4, flips = [\"y[1]\", \"y[m]\"] }, cases = [{"
                + " phase = \"sum(k = 1..m-2, 8*y[k]*y[k+1] + k*y[k]*y[m])\" }]");
    Path out = dir.resolve("out");
    assertThat(
            Cli.run("run --family f -m 12 --samples 64 --define", file, "--out", out)
                .expect(0)
                .out())
        .contains("do not prove it");
    Row summary = Results.read(Tables.SUMMARY, out).get(0);
    assertThat(summary).containsEntry("proved_bound", null).containsEntry("mean_power", 4096.0);
    assertThat(Results.read(Tables.OFFSETS, out).get(0)).containsEntry("star", null);
    JsonObject shown = Cli.run("show --json --family f -m 4 --index 77 --define", file).object();
    assertThat(shown.getAsJsonArray("set")).hasSize(3);
    assertThat(shown.get("complementary").getAsBoolean()).isTrue();
  }

  @Test
  void aTypoInAConditionIsPointedOutOnce() throws IOException {
    Path file = define("radii = [2, 1]\ncases = [{ offsets = \"d1*y[1]\", where = \"d_1 = 2\" }]");
    assertThat(Cli.run("count --family f -m 3 --define", file, "--define", file).expect(0).err())
        .containsOnlyOnce("Warning: " + file + ":3: 'd_1' stands in a condition")
        .contains("Did you mean 'd1'?");
    assertThat(Cli.run("--pack-local run --family f -m 3 --out x --define", file).expect(0).err())
        .isEmpty();
    assertThat(Cli.run("--pack-local run --family f -m 1 --out x --define", file).expect(2).err())
        .contains("Warning: ", "does not take m = 1");
  }

  @Test
  void aFileTooLargeToPackIsReadByTheDriverIfItCanBe() throws IOException {
    byte[] noise = new byte[2 << 20];
    new Random(1).nextBytes(noise);
    Path file = define("radii = [1], cases = [{}] # " + Base64.getEncoder().encodeToString(noise));
    String run = " run --family f -m 2 --out " + dir.resolve("out").toUri() + " --define";
    assertThat(Cli.run("--pack" + run, file).expect(2).err()).contains("too large", "URIs");
    assertThat(Cli.run("--pack" + run, file.toUri()).expect(0).out()).hasSizeLessThan(1000);
    String word = Cli.run("--pack-local" + run, file).expect(0).out().strip();
    assertThat(Cli.run("--packed", word).expect(0).out()).containsPattern("f m=2 +exhaustive +64 ");
  }

  @Test
  void compareTellsEqualFamiliesFromMultiples() throws IOException {
    Path file = define("radii = [1], cases = [{}]");
    String command = "compare -m 5 --family davis-jedwab --family f --define";
    assertThat(Cli.run(command, file).expect(0).out())
        .contains("constant factor: B is A times 1+1j");
    assertThat(Cli.run(command, file, "--json").object().get("factor"))
        .hasToString("{\"re\":[1],\"im\":[1]}");
    String same = "compare -m 5 --family davis-jedwab --family path-8psk --constellation 8psk";
    assertThat(Cli.run(same, "--define", EXAMPLES).expect(0).out()).contains("The two are equal");
  }

  @Test
  void aSequenceIsFoundInAFamilyOfAnyPoints() throws IOException {
    Path file = define("constellation = custom, cases = [{ at = 1, weights = [2, \"5+j\"] }]");
    assertThat(
            Cli.feed("4 4 10+2j -10-2j", "analyze - --json --family f --define", file)
                .expect(0)
                .out())
        .containsPattern("\"index\": *\"0\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cases = [{}]|needs cases, and radii or a constellation",
        "radii = [2, 1], constellation = qpsk, cases = []|give the constellation 16qam, not qpsk",
        "constellation = qpsk, cases = [{ offsets = d }]|a case of qpsk needs a phase or weights",
        "radii = [2, 1], cases = [{ phase = d }]|phase is for bpsk",
        "constellation = qpsk, cases = [{ phase = [a, b] }]|phase must be one formula",
        "constellation = qpsk, cases = [{ phase = a, offsets = b }]|cannot stand in one case",
        "constellation = qpsk, cases = [{ weights = [1, 1] }]|has weights and at",
        "constellation = qpsk, cases = [{ weights = [], at = 1 }]|has weights and at",
        "constellation = qpsk, cases = [{ weights = [1, 1], at = 1, where = a }]|and no other key",
        "radii = [1], cases = [{}], claims { pmepr = 12/0 }|'12/0' is not allowed",
        "radii = [1], cases = [{}], claims { pmepr = 1/2/3 }|a positive number or fraction",
        "radii = [1], cases = [{}], claims { flips = [] }|needs 1, 2 or 3 variables",
        "radii = [1], cases = [{}], claims { flips = \"y[1]\", golay = true }|keep one",
      })
  void mistakesAreLocated(String body, String message) throws IOException {
    Path file = define(body);
    assertThat(Cli.run("count --family f -m 3 --define", file).expect(2).err())
        .contains(file + ":", message);
  }
}
