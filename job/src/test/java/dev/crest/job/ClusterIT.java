package dev.crest.job;

import static dev.crest.job.Launch.FORMAT_1;
import static dev.crest.job.Launch.PROJECT;
import static dev.crest.job.Launch.SUBMIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The one jar under stock distributions of Spark, with things going wrong. */
@Tag("cluster")
class ClusterIT {
  private static final Path JAR = PROJECT.resolve("job/target/crest.jar");
  private static final Path HELPERS = PROJECT.resolve("job/target/test-classes");

  /** Long enough to be stopped in the middle. */
  private static final List<String> LONG =
      List.of("run", "--family", "jiang-16qam", "-m", "7", "--checkpoint-seconds", "0.5", "--out");

  private static List<Row> undisturbed;

  @TempDir Path dir;

  static Stream<Path> sparks() {
    String homes = System.getProperty("spark.homes");
    assertThat(homes).as("-Dspark.homes=DIR:DIR").isNotBlank();
    return Stream.of(homes.split(":", -1)).map(Path::of);
  }

  @BeforeAll
  static void runUndisturbed(@TempDir Path dir) throws Exception {
    Launch.run(0, dir, Map.of(), SUBMIT, LONG, "out");
    undisturbed = Results.tables(dir.resolve("out"));
  }

  private static Map<String, String> home(Path spark) {
    return Map.of("SPARK_HOME", spark.toString());
  }

  private static List<String> conf(String... settings) {
    return Stream.of(settings).flatMap(setting -> Stream.of("--conf", setting)).toList();
  }

  @ParameterizedTest
  @MethodSource("sparks")
  void clientModeSurvivesFailuresSpeculationAndALostExecutor(Path spark) throws Exception {
    Path out = dir.resolve("out");
    Path hold = Files.createFile(dir.resolve("hold"));
    try (Standalone cluster = new Standalone(spark, dir);
        Launch run =
            new Launch(
                dir,
                home(spark),
                spark.resolve("bin/spark-submit"),
                "--master",
                cluster.url,
                "--driver-class-path",
                HELPERS,
                conf(
                    "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                    "spark.speculation=true",
                    "spark.speculation.quantile=0.5",
                    "spark.speculation.efficiency.enabled=false",
                    "spark.plugins=" + Saboteur.class.getName(),
                    "spark.executor.extraClassPath=" + HELPERS,
                    "spark.saboteur.notes=" + dir,
                    "spark.saboteur.delay=60000"),
                JAR,
                LONG,
                out)) {
      run.await("a task that is held", () -> Files.exists(dir.resolve("held")));
      assertThat(Launch.run(2, dir, home(spark), SUBMIT, LONG, out))
          .contains("in use by another run");
      Launch worker = cluster.workers.get(0);
      worker.process.children().forEach(ProcessHandle::destroyForcibly);
      worker.await("the loss of its executor", () -> worker.output().contains("exitStatus 137"));
      Files.delete(hold);
      run.finish(0);
    }
    assertThat(dir.resolve("retried")).exists();
    assertThat(dir.resolve("speculated")).exists();
    assertThat(Results.tables(out)).isEqualTo(undisturbed);
    assertThat(Results.kernel(out)).startsWith("vector");
    assertThat(out.resolve("plots/ccdf.svg")).exists();
  }

  @ParameterizedTest
  @MethodSource("sparks")
  void clusterModeNeedsNoFileOfTheClient(Path spark) throws Exception {
    Files.copy(FORMAT_1.resolve("study.conf"), dir.resolve("here.conf"));
    try (Standalone cluster = new Standalone(spark, dir)) {
      List<Object> options =
          List.of(
              "--master",
              cluster.url,
              "--deploy-mode",
              "cluster",
              "--conf",
              "spark.standalone.submit.waitAppCompletion=true",
              "--conf",
              "spark.master.rest.enabled=false");
      Launch.run(
          0,
          dir,
          home(spark),
          SUBMIT,
          "run",
          "here.conf",
          options,
          "--out",
          "file://" + dir.resolve("script"));
      Launch.run(
          0,
          dir,
          home(spark),
          spark.resolve("bin/spark-submit"),
          options,
          "--properties-file",
          PROJECT.resolve("conf/standalone.properties"),
          conf("spark.executor.cores=1", "spark.executor.memory=1g", "spark.driver.memory=1g"),
          JAR,
          "run",
          FORMAT_1.resolve("study.conf"),
          "--out",
          "file://" + dir.resolve("bare"));
      Launch.run(
          0,
          dir,
          home(spark),
          SUBMIT,
          "export",
          "--family",
          "davis-jedwab",
          "-m",
          "3",
          "--format",
          "npy",
          "--master",
          cluster.url,
          "--out",
          "book");
    }
    for (String out : List.of("script", "bare")) {
      assertThat(Results.tables(dir.resolve(out)))
          .isEqualTo(Results.tables(FORMAT_1.resolve("finished")));
      assertThat(Results.kernel(dir.resolve(out))).startsWith("vector");
    }
    assertThat(Results.read(Tables.MEMBERS, dir.resolve("book"))).hasSize(768);
  }

  /** Spark 3.5 does not add the vector module to its driver, and Spark 4 does. */
  @ParameterizedTest
  @MethodSource("sparks")
  void aBareLocalRunSaysIfItIsScalar(Path spark) throws Exception {
    String output =
        Launch.run(
            0,
            dir,
            home(spark),
            spark.resolve("bin/spark-submit"),
            JAR,
            "run",
            FORMAT_1.resolve("study.conf"),
            "--out",
            "out");
    assertThat(output.contains("fall back to slower code"))
        .isEqualTo(Results.kernel(dir.resolve("out")).startsWith("scalar"));
    assertThat(Results.tables(dir.resolve("out")))
        .isEqualTo(Results.tables(FORMAT_1.resolve("finished")));
  }

  @Test
  void aDriverKilledAgainAndAgainFinishes() throws Exception {
    Path out = dir.resolve("out");
    Path signal = dir.resolve("stalled");
    List<Path> sparks = sparks().toList();
    List<String> moments =
        List.of(
            "create .*/curve-0-0*[12][0-9]",
            "delete .*/curve-0-0*[34][0-9]",
            "create .*/stage/ccdf/part.*",
            "rename .*/out/offsets/part.*",
            "rename .*/out/manifest.json");
    for (int k = 0; k <= moments.size(); k++) {
      Files.deleteIfExists(signal);
      try (Launch run =
          new Launch(
              dir,
              home(sparks.get(k % sparks.size())),
              SUBMIT,
              "--master",
              "local[" + (2 - k % 2) + "]",
              "--driver-class-path",
              HELPERS,
              conf(
                  FaultyFileSystem.SETTING + "=" + FaultyFileSystem.class.getName(),
                  "spark.hadoop.fs.faulty.signal=" + signal,
                  "spark.hadoop.fs.faulty.stall="
                      + (k < moments.size() ? moments.get(k) : "never")),
              LONG,
              "faulty://" + out)) {
        if (k < moments.size()) {
          run.await(moments.get(k), () -> Files.exists(signal));
          assertThat(out.resolve("manifest.json")).doesNotExist();
        } else {
          run.finish(0);
        }
        assertThat(run.output().contains("resumed")).as(run.output()).isEqualTo(k > 0);
      }
    }
    assertThat(Results.tables(out)).isEqualTo(undisturbed);
    assertThat(out.resolve("_crest")).doesNotExist();
  }
}
