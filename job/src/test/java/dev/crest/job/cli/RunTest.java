package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.crest.job.FaultyFileSystem;
import dev.crest.job.Results;
import dev.crest.job.Saboteur;
import dev.crest.job.SharedSpark;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
  static final String STUDY = "run src/test/resources/format-1/study.conf --out";
  static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

  @TempDir Path dir;

  private Path copy(Path from) throws IOException {
    return Results.copy(from, dir.resolve("copy"));
  }

  @Test
  void aCrowdedTopBinIsPointedOut() throws IOException {
    String command = "run --family jiang-16qam -m 14 --samples 200 --overwrite --out";
    assertThat(Cli.run(command, dir).expect(0).err()).contains("top bin", "--bin-width 1e-6");
    assertThat(dir.resolve("report.html")).content().contains("--bin-width 1e-6");
    assertThat(Cli.run(command, dir, "--bin-width", "1e-6").expect(0).err())
        .doesNotContain("top bin");
  }

  @Test
  void thePapersStudyGivesItsTablesAndFigures() throws IOException {
    Path out = dir.resolve("r\u00e9sultats 100% a:b");
    Cli run =
        Cli.run("run ../conf/jiang-2016.conf --samples 2000 --bin-width 0.01 --out", out).expect(0);

    assertThat(run.out())
        .containsPattern(
            "Proposed 16-QAM +sampled +2,000 +2.39[0-9]+ +2.400000 +2.400000 +every m +[0-9]+ +0");
    assertThat(Results.files(out))
        .contains(
            "manifest.json",
            "report.html",
            "plots/ccdf-1.svg",
            "plots/ccdf-db-2.png",
            "plots/rate.svg")
        .noneMatch(name -> name.startsWith("_"));
    for (Row curve : Results.read(Tables.SUMMARY, out)) {
      for (String end : List.of("min", "max")) {
        JsonObject shown =
            Cli.run(
                    "show --json -m 4 --family",
                    curve.get("family"),
                    "--constellation",
                    curve.get("constellation"),
                    "--index",
                    curve.get(end + "_index"))
                .object();
        assertThat(shown.get("pmepr").getAsDouble()).isEqualTo(curve.number(end + "_pmepr"));
      }
    }
  }

  @Test
  @Tag("slow")
  void sparkQueriesTheTablesAsTheyAre() throws IOException {
    Path out = dir.resolve("out");
    Cli.run("run ../conf/jiang-2016.conf --samples 2000 --bin-width 0.01 --out", out).expect(0);
    SparkSession spark = SharedSpark.session();
    spark.read().parquet(out.resolve("ccdf").toString()).createOrReplaceTempView("ccdf");
    assertThat(
            spark
                .sql(
                    """
                    select * from (select *, sum(count) over (partition by curve order by threshold) as below from ccdf)
                    where exceed = 2000 - below and ccdf = exceed / 2000 and ccdf_low <= ccdf and ccdf < ccdf_high
                      and abs(threshold_db - 10 * log10(threshold)) < 1e-12
                    """)
                .count())
        .isGreaterThan(500)
        .isEqualTo(Results.read(Tables.CCDF, out).size());
  }

  @Test
  void anExhaustiveCurveHasItsOffsets() throws IOException {
    Cli.run("run --family JIANG-64QAM-Type1 -m 3 --check all --oversampling 4 --out", dir)
        .expect(0);
    assertThat(Results.read(Tables.SUMMARY, dir).get(0))
        .containsEntry("members", 24_576L)
        .containsEntry("checked", 24_576L)
        .containsEntry("family_size", "24576")
        .containsEntry("oversampling", "4");
    List<Row> offsets = Results.read(Tables.OFFSETS, dir);
    assertThat(offsets)
        .hasSize(32)
        .allMatch(
            row ->
                row.whole("members") == 768
                    && row.number("max_threshold") < row.number("star") + 0.001);
    assertThat(offsets.stream().map(row -> Math.round(21 * row.number("star"))).distinct())
        .containsExactlyInAnyOrder(12L, 44L, 76L);
    assertThat(Results.read(Tables.CCDF, dir))
        .allMatch(
            row ->
                row.number("ccdf_low") == row.number("ccdf")
                    && row.number("ccdf_high") == row.number("ccdf"));
  }

  @Test
  void aBrokenFamilyGivesStatus3WholeTablesAndACounterexample() throws IOException {
    String command = "run " + Cli.DEFINE + "--family broken -m 4 --out";
    Cli run = Cli.run(command, dir).expect(3);

    assertThat(Results.read(Tables.SUMMARY, dir).get(0).whole("violations")).isPositive();
    assertThat(Results.read(Tables.CCDF, dir).stream().mapToLong(row -> row.whole("count")).sum())
        .isEqualTo(12_288);
    JsonObject shown =
        Cli.run(run.out().substring(run.out().indexOf("./submit.sh ") + 12).strip() + " --json")
            .object();
    assertThat(shown.get("complementary").getAsBoolean()).isFalse();
    assertThat(Cli.run(command, dir).expect(3).err()).contains("already holds");
  }

  @Test
  @Tag("slow")
  void withoutACensusACurveSaysWhatItDescribes() throws IOException {
    assertThat(
            Cli.run("run " + Cli.DEFINE + "--family symmetric -m 9 --samples 20 --out", dir)
                .expect(0)
                .out())
        .contains("parameter choices, not distinct members");
    assertThat(Results.read(Tables.SUMMARY, dir).get(0))
        .containsEntry("population", "parameter choices");
  }

  @Test
  void retriedTasksAndKryoChangeNothing() throws IOException {
    List<String> settings =
        List.of(
            "spark.master",
            "local[2,4]",
            "spark.serializer",
            "org.apache.spark.serializer.KryoSerializer",
            "spark.plugins",
            Saboteur.class.getName(),
            "spark.saboteur.notes",
            dir.toString());
    Cli.with(settings, () -> Cli.run(STUDY, dir.resolve("out"))).expect(0);
    assertThat(dir.resolve("retried")).exists();
    assertThat(Results.tables(dir.resolve("out")))
        .isEqualTo(Results.tables(FORMAT_1.resolve("run-finished")));
    Cli.with(
            settings, () -> Cli.run("export --family davis-jedwab -m 3 --out", dir.resolve("book")))
        .expect(0);
    assertThat(
            Results.read(Tables.MEMBERS, dir.resolve("book")).stream()
                .map(row -> row.text("index")))
        .isEqualTo(IntStream.range(0, 768).mapToObj(Integer::toString).toList());
  }

  @Test
  void aFinishedFolderOfFormat1Opens() throws IOException {
    Path out = copy(FORMAT_1.resolve("run-finished"));
    Cli again = Cli.run(STUDY, out).expect(0);
    assertThat(again.err()).contains("already holds");
    assertThat(again.out()).containsPattern("761,856 .* 3.600000 +3.600000 +this m");
    Cli.run("report", out).expect(0);
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("<h1>Format 1</h1>", "761,856");
  }

  @Test
  void aCheckpointOfFormat1Resumes() throws IOException {
    Path out = copy(FORMAT_1.resolve("run-unfinished"));
    assertThat(Cli.run("report", out).expect(2).err()).contains("is unfinished");
    assertThat(Cli.run("run --family davis-jedwab -m 3 --out", out).expect(2).err())
        .contains("unfinished work", "--overwrite");
    assertThat(Cli.run(STUDY, out).expect(0).err())
        .containsPattern("resumed [0-9,]+ of 761,856 members")
        .doesNotContain("damaged");
    assertThat(Results.tables(out)).isEqualTo(Results.tables(FORMAT_1.resolve("run-finished")));
  }

  @Test
  void aCheckpointThatNamesItsPlanResumes() throws IOException {
    Path out = copy(Path.of("src/test/resources/checkpoints-2/run-unfinished"));
    assertThat(Cli.run(STUDY, out).expect(0).err())
        .contains("resumed 761,856 of 761,856 members")
        .doesNotContain("damaged");
    assertThat(Results.tables(out)).isEqualTo(Results.tables(FORMAT_1.resolve("run-finished")));
  }

  @Test
  void tornAndCorruptCheckpointsAreRecomputed() throws IOException {
    Path out = copy(FORMAT_1.resolve("run-unfinished"));
    List<String> names = Results.files(out);
    byte[] flipped = Files.readAllBytes(out.resolve(names.get(0)));
    flipped[flipped.length / 2] ^= 1;
    Files.write(out.resolve(names.get(0)), flipped);
    Files.write(out.resolve(names.get(1)), Arrays.copyOf(flipped, 11));
    assertThat(Cli.run(STUDY, out).expect(0).err())
        .contains("is damaged")
        .doesNotContain("resumed");
    assertThat(Results.tables(out)).isEqualTo(Results.tables(FORMAT_1.resolve("run-finished")));
  }

  @Test
  void aSoundCheckpointOfAnotherLayoutIsKept() throws IOException {
    Path out = copy(FORMAT_1.resolve("run-unfinished"));
    Path newest = out.resolve(Results.files(out).get(1));
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(newest)).putLong(Integer.BYTES, 12_345);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.array(), 0, bytes.limit() - Integer.BYTES);
    Files.write(
        newest, bytes.putInt(bytes.limit() - Integer.BYTES, (int) checksum.getValue()).array());

    assertThat(Cli.run(STUDY, out).expect(2).err())
        .contains("counts 12345 shards")
        .doesNotContain("damaged");
    assertThat(newest).hasBinaryContent(bytes.array());
  }

  private static Cli onFaultyDisk(String failing, String command, Path out) {
    FaultyFileSystem.fails = change -> change.matches(failing);
    try {
      return Cli.with(
          List.of(FaultyFileSystem.SETTING, FaultyFileSystem.class.getName()),
          () -> Cli.run(command, "faulty://" + out));
    } finally {
      FaultyFileSystem.fails = change -> false;
    }
  }

  @Test
  @Tag("slow")
  void afterAFullDiskTheSameCommandFinishes() throws IOException {
    assertThat(onFaultyDisk("create .*", STUDY, dir).expect(2).err())
        .contains("cannot be written: No space left")
        .doesNotContain("members");
    for (String failing :
        List.of("create .*/curve-2-.*", "create .*/ccdf/part.*", "rename .*/summary/part.*")) {
      assertThat(onFaultyDisk(failing, STUDY, dir).expect(1).err())
          .contains("crest: failed: No space left on device")
          .doesNotContain("\tat ");
      assertThat(dir.resolve("manifest.json")).doesNotExist();
    }
    assertThat(onFaultyDisk("", STUDY, dir).expect(0).err())
        .contains("resumed 761,856 of 761,856")
        .doesNotContain("members/s");
    assertThat(Results.tables(dir)).isEqualTo(Results.tables(FORMAT_1.resolve("run-finished")));
  }

  @Test
  void aFailureToDrawKeepsTheTables() throws IOException {
    assertThat(
            onFaultyDisk("create .*png", "run --family davis-jedwab -m 3 --out", dir)
                .expect(0)
                .err())
        .contains("could not be drawn");
    assertThat(Results.files(dir)).as("four tables and the manifest").hasSize(5);
    Cli.run("report", dir).expect(0);
    assertThat(dir.resolve("plots/ccdf.png")).isNotEmptyFile();
  }

  @Test
  @Tag("slow")
  void labelsStayTextInAComparison() throws Exception {
    String label = "<script>alert(\"x\")</script> & {0} %s \u65e5\u672c @file";
    Cli.run(
            "run --family davis-jedwab -m 6 --out",
            dir.resolve("a"),
            "--name",
            label,
            "--figure",
            label)
        .expect(0);
    assertThat(
            Cli.run("report", dir.resolve("a"), FORMAT_1.resolve("run-finished")).expect(2).err())
        .contains("--out");
    Cli.run(
            "report",
            dir.resolve("a"),
            FORMAT_1.resolve("run-finished"),
            "--out",
            dir.resolve("both"))
        .expect(0);
    for (String folder : List.of("a", "both")) {
      assertThat(Files.readString(dir.resolve(folder + "/report.html")))
          .contains("&lt;script&gt;")
          .doesNotContain("<script", "src=\"http", "href=");
      assertThat(dir.resolve(folder + "/plots/gap.png")).exists();
      DocumentBuilderFactory xml = DocumentBuilderFactory.newDefaultInstance();
      xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      assertThat(
              xml.newDocumentBuilder()
                  .parse(dir.resolve(folder + "/plots/ccdf.svg").toFile())
                  .getDocumentElement()
                  .getTextContent())
          .contains(label);
    }
    assertThat(
            Cli.run("report", FORMAT_1.resolve("run-finished"), "--out", dir.resolve("a"))
                .expect(2)
                .err())
        .contains("holds another result");
  }
}
