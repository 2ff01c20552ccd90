package dev.crest.job;

import static dev.crest.job.Launch.FORMAT_1;
import static dev.crest.job.Launch.PROJECT;
import static dev.crest.job.Launch.SUBMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.crest.job.spark.OwnedCluster;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar, started as users start it. */
class SubmitIT {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"local[1]", "local[2]", "local-cluster[2,1,1024]"})
  @Tag("slow")
  void everyMasterGivesTheSameTables(String master) throws Exception {
    Launch.run(
        0,
        dir,
        Map.of(),
        SUBMIT,
        "run",
        "--master",
        master,
        FORMAT_1.resolve("study.conf"),
        "--out",
        "out");
    assertThat(Results.tables(dir.resolve("out")))
        .isEqualTo(Results.tables(FORMAT_1.resolve("run-finished")));
    assertThat(Results.kernel(dir.resolve("out"))).startsWith("vector");
  }

  /** Without Spark's libraries, which the tests in this JVM always have. */
  @Test
  void wordsAreEncodedAndDecodedByPlainJava() throws Exception {
    Files.writeString(dir.resolve("bits.txt"), "111100011110\n");
    List<String> code = List.of("--family", "jiang-16qam", "-m", "3");
    Launch.run(0, dir, Map.of(), SUBMIT, "encode", code, "bits.txt", "--out", "words.mat");
    assertThat(Launch.run(0, dir, Map.of(), SUBMIT, "decode", code, "words.mat"))
        .contains("111100011110\n");
  }

  /**
   * The client needs Spark's libraries for an export, which only the study names. The executors
   * have no file.
   */
  @Test
  @Tag("slow")
  void aListOfWordsReachesOtherExecutors() throws Exception {
    Launch.run(0, dir, Map.of(), SUBMIT, "export", "--family", "golay", "-n", "6", "--out", "book");
    Files.writeString(dir.resolve("book.conf"), "words = book");
    assertThat(
            Launch.run(
                0,
                dir,
                Map.of(),
                SUBMIT,
                "run",
                "book.conf",
                "--master",
                "local-cluster[1,1,1024]",
                "--out",
                "out"))
        .containsPattern("book +exhaustive +256 +1.998767");
    assertThat(Launch.run(0, dir, Map.of(), SUBMIT, "count", "--words", "book")).contains(" 256 ");
  }

  @Test
  @Tag("slow")
  void javasOwnLogIsNotTakenForSettings() throws Exception {
    Path properties = Files.writeString(dir.resolve("my.properties"), "spark.master local[1]\n");
    List<String> run = List.of("run", "--family", "jiang-16qam", "-m", "3", "--out", "out");
    Map<String, String> logging = Map.of("JAVA_TOOL_OPTIONS", "-verbose:gc");

    String output = Launch.run(0, dir, logging, SUBMIT, "--properties-file", properties, run);

    assertThat(output).containsPattern("exhaustive +6,144 +2.398884");
  }

  @Test
  @Tag("slow")
  void samplesAtTwelveFitOneGigabyte() throws Exception {
    assertThat(
            Launch.run(
                0,
                dir,
                Map.of(),
                SUBMIT,
                "--driver-memory=1g",
                "run",
                "--family",
                "jiang-16qam",
                "-m",
                "12",
                "--samples",
                "1e5",
                "--out",
                "out"))
        .containsPattern("sampled +100,000 +2.400000");
  }

  @Test
  void badInputIsOneLine() throws Exception {
    assertThat(
            Launch.run(
                2,
                dir,
                Map.of(),
                SUBMIT,
                "run",
                "--family",
                "jiang-16qam",
                "-m",
                "2",
                "--out",
                "out"))
        .startsWith("crest: -m: ")
        .hasLineCount(1);
  }

  @Test
  @Tag("slow")
  @Tag("release")
  void aDamagedArchiveDoesNoHarm() throws Exception {
    assumeTrue(System.getenv("SPARK_HOME") == null, "only the fetched Spark has an archive");
    Path cache = cacheWithSpark();
    Map<String, String> environment = Map.of("XDG_CACHE_HOME", cache.getParent().getParent() + "");
    List<Object> job =
        List.of(SUBMIT, "run", FORMAT_1.resolve("study.conf"), "--overwrite", "--out", "out");
    assertThat(Launch.run(0, dir, environment, job)).contains("Preparing");
    Path archive;
    try (Stream<Path> files = Files.list(cache)) {
      archive = files.filter(file -> file.toString().endsWith(".jsa")).findFirst().orElseThrow();
    }
    byte[] bytes = Files.readAllBytes(archive);
    assertThat(bytes.length).isGreaterThan(10_000_000);
    Arrays.fill(bytes, 1_000_000, 9_000_000, (byte) 7);
    Files.delete(archive);
    Files.write(archive, bytes);

    assertThat(Launch.run(0, dir, environment, job)).doesNotContain("Preparing", "cds", "archive");
    assertThat(Results.tables(dir.resolve("out")))
        .isEqualTo(Results.tables(FORMAT_1.resolve("run-finished")));
  }

  /** A cache of its own, with a link to the jars that submit.sh fetches. */
  private Path cacheWithSpark() throws Exception {
    Launch.run(
        0, dir, Map.of(), SUBMIT, "report", FORMAT_1.resolve("run-finished"), "--out", "page");
    String sum = Launch.run(0, dir, Map.of(), "cksum", PROJECT.resolve("conf/local-spark.xml"));
    String name = "crest/spark-" + sum.substring(0, sum.indexOf(' '));
    String usual =
        System.getenv().getOrDefault("XDG_CACHE_HOME", System.getenv("HOME") + "/.cache");
    Path cache = Files.createDirectories(dir.resolve("cache").resolve(name));
    Files.createSymbolicLink(cache.resolve("jars"), Path.of(usual, name, "jars"));
    Files.createFile(cache.resolve("RELEASE"));
    return cache;
  }

  @Test
  @Tag("slow")
  void aStudyFileMayHaveAMegabyte() throws Exception {
    assertThat(Launch.run(0, dir, Map.of(), SUBMIT, "run", Launch.largeStudy(dir), "--out", "out"))
        .containsPattern("exhaustive +768 ");
  }

  @Test
  void yarnAsksForTheClustersSpark() throws Exception {
    assumeTrue(System.getenv("SPARK_HOME") == null, "it has one");
    assertThat(Launch.run(2, dir, Map.of(), SUBMIT, "--master", "yarn", Clusters.SHORT, "out"))
        .contains("Set SPARK_HOME");
  }

  /** All but those that choose or end an application, and --name, which is a curve's. */
  @Test
  void theScriptKnowsSparksOptions() throws Exception {
    Class<?> parser = Class.forName("org.apache.spark.launcher.SparkSubmitOptionParser");
    Constructor<?> constructor = parser.getDeclaredConstructor();
    Field options = parser.getDeclaredField("opts");
    AccessibleObject.setAccessible(new AccessibleObject[] {constructor, options}, true);
    assertThat(Files.readString(SUBMIT).split("[ |)\n]+", -1))
        .containsAll(
            Stream.of((String[][]) options.get(constructor.newInstance()))
                .flatMap(Stream::of)
                .filter(option -> !option.matches("--(class|name|kill|status|remote)"))
                .toList());
  }

  @Test
  void theScriptHasTheKernelsOptions() throws IOException {
    assertThat(Files.readString(SUBMIT)).contains(OwnedCluster.JVM_OPTIONS);
  }

  @Test
  void theReleaseRunsTheMainJobFromAnywhere() throws Exception {
    Path place = Files.createDirectory(dir.resolve("M\u00fcller's \u00e9tude"));
    try (Stream<Path> built = Files.list(PROJECT.resolve("job/target"))) {
      Launch.run(
          0,
          place,
          Map.of(),
          "tar",
          "--strip-components=1",
          "-xzf",
          built.filter(file -> file.toString().endsWith(".tar.gz")).findFirst().orElseThrow());
    }
    Map<String, String> german =
        Map.of("LC_ALL", "C", "JAVA_TOOL_OPTIONS", "-Duser.language=de -Duser.country=DE");
    String output =
        Launch.run(
            0,
            dir,
            german,
            place.resolve("submit.sh"),
            "run",
            place.resolve("conf/jiang-2016.conf"),
            "--out",
            "Ergebnis \u00e4");
    assertThat(output)
        .containsPattern("Proposed 16-QAM +exhaustive +98,304 +2.399894 +2.400000")
        .doesNotContain("Building", "INFO");
    assertThat(dir.resolve("Ergebnis \u00e4/plots/ccdf-2.png")).isNotEmptyFile();
    assertThat(place.resolve("licenses/THIRD-PARTY.txt")).content().contains("jfreechart");
  }
}
