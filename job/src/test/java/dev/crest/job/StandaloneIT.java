package dev.crest.job;

import static dev.crest.job.Clusters.BROKEN;
import static dev.crest.job.Clusters.DEADLY;
import static dev.crest.job.Clusters.EXPORT;
import static dev.crest.job.Clusters.LONG;
import static dev.crest.job.Clusters.SHORT;
import static dev.crest.job.Clusters.conf;
import static dev.crest.job.Clusters.home;
import static dev.crest.job.Launch.FORMAT_1;
import static dev.crest.job.Launch.HELPERS;
import static dev.crest.job.Launch.JAR;
import static dev.crest.job.Launch.PROJECT;
import static dev.crest.job.Launch.SUBMIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.tables.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The one jar on Spark's own cluster manager, with things going wrong. */
@Tag("cluster")
class StandaloneIT {

  @TempDir Path dir;

  @ParameterizedTest
  @MethodSource(Clusters.SPARK_4_OR_ALL)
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
    assertThat(Results.tables(out)).isEqualTo(Clusters.undisturbed(dir));
    assertThat(Results.kernel(out)).startsWith("vector");
    assertThat(out.resolve("plots/ccdf.svg")).exists();
  }

  @ParameterizedTest
  @MethodSource(Clusters.SPARK_3_OR_ALL)
  void clusterModeNeedsNoFileOfTheClient(Path spark) throws Exception {
    Files.copy(FORMAT_1.resolve("study.conf"), dir.resolve("here.conf"));
    try (Standalone cluster = new Standalone(spark, dir)) {
      // submit.sh waits without being asked to, and the properties file asks spark-submit.
      List<Object> options = List.of("--master", cluster.url, "--deploy-mode", "cluster");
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
      Launch.run(0, dir, home(spark), SUBMIT, "--master", cluster.url, EXPORT, "book");
    }
    for (String out : List.of("script", "bare")) {
      assertThat(Results.tables(dir.resolve(out)))
          .isEqualTo(Results.tables(FORMAT_1.resolve("run-finished")));
      assertThat(Results.kernel(dir.resolve(out))).startsWith("vector");
    }
    assertThat(Results.read(Tables.MEMBERS, dir.resolve("book"))).hasSize(768);
  }

  @Test
  @Tag("release")
  void aSearchAndARunOfIts32000TablesWorkInClusterMode() throws Exception {
    Path spark = Clusters.spark3();
    try (Standalone cluster = new Standalone(spark, dir)) {
      List<Object> options = List.of("--master", cluster.url, "--deploy-mode", "cluster");
      List<String> search =
          List.of(
              "search --constellation 64qam --max-pmepr 2.4 --normalization sequence -m 4 --out"
                  .split(" ", -1));
      Launch.run(0, dir, home(spark), SUBMIT, options, search, "file://" + dir.resolve("found"));
      List<String> run = List.of("run", "found/found.conf", "--samples", "1000", "--out");
      Launch.run(0, dir, home(spark), SUBMIT, options, run, "file://" + dir.resolve("ccdf"));
    }
    assertThat(Results.read(Tables.SUMMARY, dir.resolve("ccdf")).get(0))
        .containsEntry("family_size", Integer.toString(32_480 * 12_288))
        .containsEntry("proved_bound", 2.4);
  }

  /** The study is large, and the driver has options of its own in a properties file. */
  @Test
  @Tag("release")
  void aSupervisedDriverEndsAfterItsExitStatus() throws Exception {
    Path spark = Clusters.spark4();
    try (Standalone cluster = new Standalone(spark, dir)) {
      Path properties =
          Files.writeString(
              dir.resolve("my.properties"),
              """
              spark.master %s
              spark.submit.deployMode = cluster
              spark.master.rest.enabled = false
              spark.standalone.submit.waitAppCompletion = true
              spark.driver.extraJavaOptions = -Dmine=1 \\
                -Xlog:gc:file=%s
              """
                  .formatted(cluster.url, dir.resolve("gc.log")));
      List<Object> submit = List.of(SUBMIT, "--supervise", "--properties-file", properties);
      String out = "file://" + dir.resolve("out");
      assertThat(
              Launch.run(
                  3, dir, home(spark), submit, BROKEN, out, "--define", Launch.largeStudy(dir)))
          .contains("is FINISHED", "is a counterexample");
      assertThat(Launch.run(2, dir, home(spark), submit, SHORT, out))
          .contains("is FINISHED", "holds another result");
    }
    assertThat(dir.resolve("gc.log")).exists();
  }

  @Test
  void aStandaloneDriverThatIsKilledIsAFailure() throws Exception {
    Path spark = Clusters.spark3();
    Path out = dir.resolve("out");
    try (Standalone cluster = new Standalone(spark, dir);
        Launch run = cluster.submit("--deploy-mode", "cluster", LONG, "file://" + out)) {
      run.await("the driver", () -> Files.exists(out.resolve("_crest")));
      cluster.workers.forEach(
          worker -> worker.process.children().forEach(ProcessHandle::destroyForcibly));
      assertThat(run.finish(1)).contains("crest: failed: no exit status");
    }
  }

  @Test
  void executorsThatDoNotFitOrDieAreReported() throws Exception {
    Path spark = Clusters.spark4();
    try (Standalone cluster = new Standalone(spark, dir);
        Launch waiting =
            cluster.submit(
                "--properties-file", PROJECT.resolve("conf/standalone.properties"), SHORT, "a")) {
      assertThat(
              Launch.run(
                  1, dir, home(spark), SUBMIT, "--master", cluster.url, conf(DEADLY), SHORT, "b"))
          .containsPattern("the executors keep dying.*exited with code 1");
      String complaint = "executor with spark.executor.cores=4 and spark.executor.memory=8g";
      waiting.await("its complaint", () -> waiting.output().contains(complaint));
    }
  }

  /** It is killed within a point, and goes on under the other release of Spark. */
  @Test
  @Tag("release")
  void aKilledSimulationResumesOnOtherExecutors() throws Exception {
    Path out = dir.resolve("out");
    Path signal = dir.resolve("stalled");
    List<Object> study = List.of("simulate", FORMAT_1.resolve("simulation.conf"));
    try (Launch run =
        new Launch(
            dir,
            home(Clusters.spark4()),
            SUBMIT,
            "--master",
            "local[1]",
            "--driver-class-path",
            HELPERS,
            conf(
                FaultyFileSystem.SETTING + "=" + FaultyFileSystem.class.getName(),
                "spark.hadoop.fs.faulty.signal=" + signal,
                "spark.hadoop.fs.faulty.stall=create .*/point-1-0*[1-9][0-9]{4}"),
            study,
            "--out",
            "faulty://" + out)) {
      run.await("the middle of the second point", () -> Files.exists(signal));
    }
    assertThat(out.resolve("manifest.json")).doesNotExist();
    try (Standalone cluster = new Standalone(Clusters.spark3(), dir);
        Launch run = cluster.submit("--deploy-mode", "cluster", study, "--out", "file://" + out)) {
      assertThat(run.finish(0))
          .containsPattern("6.5 dB: resumed [0-9,]+ of 60,000 words \\([0-9]{1,2}\\.");
    }
    assertThat(Results.errors(out))
        .isEqualTo(Results.errors(FORMAT_1.resolve("simulation-finished")));
  }
}
