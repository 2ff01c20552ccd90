package dev.crest.job;

import static dev.crest.job.Clusters.BROKEN;
import static dev.crest.job.Clusters.EXPORT;
import static dev.crest.job.Clusters.SHORT;
import static dev.crest.job.Clusters.SPARK_3_OR_ALL;
import static dev.crest.job.Clusters.conf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.tables.Tables;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cluster mode against a real API server, with an imitated kubelet. */
@Tag("cluster")
class KubernetesIT {
  private static Kubernetes cluster;

  @TempDir Path dir;

  @BeforeAll
  static void start(@TempDir Path dir) throws Exception {
    cluster = new Kubernetes(dir);
  }

  @AfterAll
  static void stop() {
    if (cluster != null) {
      cluster.close();
    }
  }

  private String out() {
    return "file://" + dir.resolve("out");
  }

  private String run(int status, Path spark, boolean deadly, Object... words) throws Exception {
    Map<String, String> environment = new HashMap<>(cluster.environment);
    environment.putAll(Clusters.home(spark));
    List<String> settings =
        conf(
            "spark.kubernetes.container.image=spark",
            "spark.kubernetes.driver.master=" + cluster.url,
            "spark.kubernetes.file.upload.path=file://" + dir.resolve("uploads"),
            "spark.executor.instances=1",
            "spark.executor.cores=2");
    List<String> master = List.of("--master", "k8s://" + cluster.url, "--deploy-mode", "cluster");
    try (Kubelet node = new Kubelet(cluster, spark, dir);
        Launch run =
            new Launch(dir, environment, Launch.SUBMIT, master, settings, List.of(words))) {
      node.deadly = deadly;
      run.await(
          "its end",
          () -> {
            node.poll();
            return !run.process.isAlive();
          });
      return run.finish(status);
    } finally {
      cluster.send("DELETE", "/pods", "");
    }
  }

  /** The study nearly fills the ConfigMap. */
  @ParameterizedTest
  @MethodSource(SPARK_3_OR_ALL)
  void aRunASearchAndAnExportGiveTheirExitStatus(Path spark) throws Exception {
    assertThat(run(3, spark, false, BROKEN, out(), "--define", Launch.largeStudy(dir)))
        .contains("is a counterexample");
    assertThat(Results.kernel(dir.resolve("out"))).startsWith("vector");

    String search = "search --constellation 16qam --max-pmepr 2.4 -m 4 --overwrite --out";
    assertThat(run(0, spark, false, List.of(search.split(" ", -1)), out()))
        .containsPattern("found +823,296 ");

    run(0, spark, false, EXPORT, out(), "--overwrite");
    assertThat(Results.read(Tables.MEMBERS, dir.resolve("out"))).hasSize(768);
  }

  @Test
  void aDriverThatIsKilledIsAFailure() throws Exception {
    Path spark = Clusters.spark4();
    assertThat(run(1, spark, true, SHORT, out()))
        .contains("crest: failed: no exit status", "--driver-memory");
    assertThat(
            run(
                0,
                spark,
                true,
                conf("spark.kubernetes.submission.waitAppCompletion=false"),
                SHORT,
                out()))
        .contains("told not to wait")
        .doesNotContain("crest: failed");
  }
}
