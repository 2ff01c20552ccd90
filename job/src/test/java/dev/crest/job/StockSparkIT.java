package dev.crest.job;

import static dev.crest.job.Clusters.LONG;
import static dev.crest.job.Clusters.SHORT;
import static dev.crest.job.Clusters.SPARKS;
import static dev.crest.job.Clusters.conf;
import static dev.crest.job.Launch.FORMAT_1;
import static dev.crest.job.Launch.HELPERS;
import static dev.crest.job.Launch.JAR;
import static dev.crest.job.Launch.SUBMIT;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The one jar on a single machine, under stock distributions of Spark. */
@Tag("cluster")
class StockSparkIT {
  @TempDir Path dir;

  @ParameterizedTest
  @MethodSource(SPARKS)
  void onJdk25ARunWorksOrIsRefusedInOneLine(Path spark) throws Exception {
    Map<String, String> environment =
        Map.of(
            "SPARK_HOME",
            spark.toString(),
            "JAVA_HOME",
            Clusters.service("openjdk-25/lib/jvm").toString());
    if (Clusters.hadoopOf(spark).startsWith("3.3.")) {
      assertThat(Launch.run(2, dir, environment, SUBMIT, SHORT, "out"))
          .contains("JDK 17 or 21")
          .hasLineCount(1);
    } else {
      Launch.run(
          0, dir, environment, SUBMIT, "run", FORMAT_1.resolve("study.conf"), "--out", "out");
      assertThat(Results.tables(dir.resolve("out")))
          .isEqualTo(Results.tables(FORMAT_1.resolve("run-finished")));
      assertThat(Results.kernel(dir.resolve("out"))).startsWith("vector");
    }
  }

  /** Spark 3.5 does not add the vector module to its driver, and Spark 4 does. */
  @ParameterizedTest
  @MethodSource(SPARKS)
  void aBareLocalRunSaysIfItIsScalar(Path spark) throws Exception {
    String output =
        Launch.run(
            0,
            dir,
            Map.of("SPARK_HOME", spark.toString()),
            spark.resolve("bin/spark-submit"),
            JAR,
            "run",
            FORMAT_1.resolve("study.conf"),
            "--out",
            "out");
    assertThat(output.contains("fall back to slower code"))
        .isEqualTo(Results.kernel(dir.resolve("out")).startsWith("scalar"));
    assertThat(Results.tables(dir.resolve("out")))
        .isEqualTo(Results.tables(FORMAT_1.resolve("run-finished")));
  }

  @Test
  void aDriverKilledAgainAndAgainFinishes() throws Exception {
    Path out = dir.resolve("out");
    Path signal = dir.resolve("stalled");
    List<Path> sparks = Clusters.sparks().toList();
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
              Map.of(
                  "SPARK_HOME",
                  sparks.get(k % sparks.size()).toString(),
                  "JAVA_TOOL_OPTIONS",
                  Clusters.LIGHT),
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
    assertThat(Results.tables(out)).isEqualTo(Clusters.undisturbed(dir));
    assertThat(out.resolve("_crest")).doesNotExist();
  }
}
