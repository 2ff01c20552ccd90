package dev.crest.job;

import static dev.crest.job.Clusters.BROKEN;
import static dev.crest.job.Clusters.DEADLY;
import static dev.crest.job.Clusters.EXPORT;
import static dev.crest.job.Clusters.LONG;
import static dev.crest.job.Clusters.SHORT;
import static dev.crest.job.Clusters.SPARK_3_OR_ALL;
import static dev.crest.job.Clusters.conf;
import static dev.crest.job.Launch.FORMAT_1;
import static dev.crest.job.Launch.SUBMIT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.crest.job.store.Folder;
import dev.crest.job.tables.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real daemons of HDFS and YARN. */
@Tag("cluster")
class YarnIT {
  private static Hadoop hadoop;

  @TempDir Path dir;
  private String place;
  private String out;

  @BeforeAll
  static void start(@TempDir Path dir) throws Exception {
    hadoop = new Hadoop(dir);
  }

  @AfterAll
  static void stop() {
    if (hadoop != null) {
      hadoop.close();
    }
  }

  @BeforeEach
  void choosePlace() {
    place = hadoop.hdfs + "/" + dir.getFileName();
    out = place + "/out";
  }

  private Launch submit(Path spark, String mode, Object... words) throws Exception {
    return new Launch(
        dir, hadoop.environment(spark), SUBMIT, Hadoop.options(spark, mode), List.of(words));
  }

  private String run(int status, Path spark, String mode, Object... words) throws Exception {
    try (Launch launch = submit(spark, mode, words)) {
      return launch.finish(status);
    }
  }

  private static void assertEnded(String output, String status, int attempts) throws Exception {
    JsonObject application = hadoop.application(output);
    assertThat(application.get("name").getAsString()).isEqualTo("Crest");
    assertThat(application.get("finalStatus").getAsString()).isEqualTo(status);
    assertThat(application.get("attempts").getAsInt()).isEqualTo(attempts);
  }

  @Test
  void neitherAViolationNorBadInputIsTriedAgain() throws Exception {
    Path spark = Clusters.spark4();
    Path large = Launch.largeStudy(dir);
    String output = run(3, spark, "cluster", BROKEN, out, "--define", large, "--overwrite");
    assertThat(output).contains("state: ACCEPTED", "tracking URL: http://", "is a counterexample");
    assertEnded(output, "SUCCEEDED", 1);

    output = run(2, spark, "cluster", SHORT, out);
    assertThat(output).contains("\ncrest: " + out + ": holds another result");
    assertEnded(output, "FAILED", 1);
    assertThat(Folder.at(out).exists("_crest")).isFalse();
    assertThat(Tables.SUMMARY.read(Folder.at(out)).get(0).whole("violations")).isPositive();
  }

  /** The wait for another machine's lease outlasts YARN's for a context, as slow planning does. */
  @Test
  @Tag("release")
  void aSlowStartAndAKilledDriverDoNoHarm() throws Exception {
    Path spark = Clusters.spark3();
    Folder work = Folder.at(out).child("_crest");
    work.write("lease-other", "elsewhere\n1\n1\n".getBytes(UTF_8));
    work.path("lease-other")
        .getFileSystem(work.configuration())
        .setTimes(work.path("lease-other"), System.currentTimeMillis() + 600_000, -1);
    try (Launch run = submit(spark, "cluster", conf("spark.yarn.am.waitTime=35s"), LONG, out)) {
      // The newest checkpoint may be torn by the kill, so there must be one before it.
      run.await(
          "two checkpoints",
          () -> {
            for (String name : work.list("")) {
              if (work.list(name).stream().filter(file -> file.contains("/curve-0-")).count() > 1) {
                return true;
              }
            }
            return false;
          });
      hadoop.nodeManager.process.descendants().forEach(ProcessHandle::destroyForcibly);
      assertThat(run.finish(0)).contains("resumed");
      assertEnded(run.output(), "SUCCEEDED", 2);
    }
    assertThat(Results.tables(out)).isEqualTo(Clusters.undisturbed(dir));
    assertThat(Results.kernel(out)).startsWith("vector");
  }

  @Test
  @Tag("release")
  void executorsThatDieGiveTheirLastWords() throws Exception {
    Path spark = Clusters.spark4();
    List<String> once = conf("spark.yarn.maxAppAttempts=1", "spark.executor.maxNumFailures=2");
    assertThat(run(1, spark, "cluster", once, conf(DEADLY), SHORT, out))
        .containsPattern("crest: failed: the executors keep dying.*Exit status: 1");
  }

  @ParameterizedTest
  @MethodSource(SPARK_3_OR_ALL)
  void inputsAndExportsLiveOnHdfs(Path spark) throws Exception {
    Folder.at(place).write("study.conf", Files.readAllBytes(FORMAT_1.resolve("study.conf")));
    run(0, spark, "client", "run", place + "/study.conf", "--out", out);
    assertThat(Results.tables(out)).isEqualTo(Results.tables(FORMAT_1.resolve("run-finished")));

    run(0, spark, "cluster", EXPORT, place + "/book");
    assertThat(Tables.MEMBERS.read(Folder.at(place + "/book"))).hasSize(768);
    for (String input : List.of("/book", "/book/members.npy")) {
      assertThat(Launch.run(0, dir, Clusters.home(spark), SUBMIT, "analyze", place + input))
          .containsPattern("\n *768 ");
    }
  }

  @Test
  void aRefusalIsBadInputAndAnOutageIsNot() throws Exception {
    Path spark = Clusters.spark4();
    Map<String, String> guest = new HashMap<>(Clusters.home(spark));
    guest.put("HADOOP_USER_NAME", "guest");
    assertThat(Launch.run(2, dir, guest, SUBMIT, SHORT, out))
        .contains("cannot be written: Permission denied: user=guest")
        .doesNotContain("\tat ");
    assertThat(Launch.run(1, dir, guest, SUBMIT, SHORT, "hdfs://" + Clusters.freeAddress() + "/x"))
        .contains("Connection refused")
        .doesNotContain("\tat ");
  }
}
