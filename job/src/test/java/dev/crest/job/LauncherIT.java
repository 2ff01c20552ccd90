package dev.crest.job;

import static dev.crest.job.Clusters.SHORT;
import static dev.crest.job.Launch.PROJECT;
import static dev.crest.job.Launch.SUBMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** submit.sh on other machines, which scripts on the PATH imitate. */
class LauncherIT {
  private static final List<String> SCRIPTS =
      List.of("submit.sh", "scripts/launch.sh", "scripts/machine.sh");

  @TempDir Path dir;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void putTheImitationsFirst() {
    environment.put("PATH", dir.resolve("bin") + ":" + System.getenv("PATH"));
    environment.put("SPARK_DRIVER_MEMORY", "");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(dir.resolve(name).getParent());
    return Files.writeString(dir.resolve(name), text);
  }

  private void script(String name, String body) throws IOException {
    assertThat(write(name, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true)).isTrue();
  }

  /** Apple's getconf knows no _PHYS_PAGES. */
  private void mac(int cores, long gigabytes) throws IOException {
    script(
        "bin/getconf",
        "case $1 in _NPROCESSORS_ONLN) echo %s ;; ARG_MAX) echo 1048576 ;; *) exit 1 ;; esac"
            .formatted(cores));
    script("bin/sysctl", "[ \"$*\" = '-n hw.memsize' ] && echo " + (gigabytes << 30));
  }

  /** A Spark that only says what it was given. */
  private void echoingSpark() throws IOException {
    script("spark/bin/spark-submit", "echo \"heap=$SPARK_DRIVER_MEMORY $SPARK_SUBMIT_OPTS\"");
    environment.put("SPARK_HOME", dir.resolve("spark").toString());
  }

  private void java(String version) throws IOException {
    String real = System.getProperty("java.home") + "/bin/java";
    script(
        "jdk/bin/java",
        "[ \"$1\" = -version ] || exec '%s' \"$@\"\necho 'openjdk version \"%s\"' >&2"
            .formatted(real, version));
    environment.put("JAVA_HOME", dir.resolve("jdk").toString());
  }

  private String submit(int status, Object... words) throws Exception {
    return Launch.run(status, dir, environment, SUBMIT, List.of(words));
  }

  @ParameterizedTest
  @CsvSource({
    "10, 16, 'local[*]', , 8g",
    "4, 64, 'local[*]', , 5g",
    "4, 64, 'local[10,2]', , 11g",
    "8, 64, local, max, 9g",
    "8, 64, 'local[*]', 9223372036854771712, 9g",
    "8, 64, 'local[*]', 4294967296, 2g",
    "8, 64, 'local[*]', 1610612736, 768m"
  })
  void theHeapFitsAMacAndAContainer(
      int cores, int gigabytes, String master, String limit, String heap) throws Exception {
    mac(cores, gigabytes);
    String command = "source \"$1\"; cgroups=groups own_cgroups=own; local_memory \"$2\"";
    for (String file : List.of("groups/pod/memory.max", "groups/memory/memory.limit_in_bytes")) {
      write("own", file.endsWith("max") ? "0::/pod/mine\n" : "5:cpu:/\n4:memory:/docker/mine\n");
      Path written = write(file, limit == null ? "" : limit + "\n");
      assertThat(
              Launch.run(
                  0,
                  dir,
                  environment,
                  "bash",
                  "-euc",
                  command,
                  "-",
                  PROJECT.resolve(SCRIPTS.get(2)),
                  master))
          .isEqualTo(heap + "\n");
      Files.delete(written);
    }
  }

  @Test
  void theUsersOwnSparkGetsThatHeapForALocalRunOnly() throws Exception {
    mac(1, 64);
    echoingSpark();
    assertThat(submit(0, SHORT, "out")).startsWith("heap=2g ");
    write("spark/conf/spark-defaults.conf", "spark.master yarn\n");
    assertThat(submit(0, SHORT, "out")).startsWith("heap= ");
  }

  @Test
  void aMacHasLessRoomForArgumentsSoALocalDriverReadsALargeStudyItself() throws Exception {
    mac(2, 16);
    echoingSpark();
    script("spark/bin/spark-submit", "echo \"$*\" | wc -c");
    assertThat(Long.parseLong(submit(0, "run", Launch.largeStudy(dir), "--out", "out").strip()))
        .isLessThan(5000);
  }

  @Test
  void aStudyThatNoConfigMapHoldsIsRefusedAtOnce() throws Exception {
    echoingSpark();
    List<Object> run =
        List.of(
            "run",
            Launch.largeStudy(dir, 800_000),
            "--deploy-mode",
            "cluster",
            "--out",
            "file:///out");
    assertThat(submit(2, run, "--master", "k8s://https://127.0.0.1:9"))
        .contains("too large", "large.conf", "give their URIs")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"11.0.27", "1.8.0_452"})
  void anOldJavaIsRefusedInOneLine(String version) throws Exception {
    java(version);
    assertThat(submit(1, "families")).contains("17 or later", "JAVA_HOME").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"25, 3.5.10, 2", "25.0.3, 4.0.5, 2", "21.0.7, 3.5.10, 0", "25, 4.1.4, 0"})
  void aSparkThatCannotRunOnThisJavaIsRefused(String java, String spark, int status)
      throws Exception {
    java(java);
    echoingSpark();
    write("spark/jars/spark-core_2.13-" + spark + ".jar", "");
    assertThat(submit(status, SHORT, "out"))
        .contains(status == 0 ? "heap=" : "Spark " + spark + " in")
        .hasLineCount(1);
    submit(0, "families");
    write("spark/conf/spark-env.sh", "export JAVA_HOME=/its/own\n");
    submit(0, SHORT, "out");
  }

  @Test
  void aHomeThatCannotBeWrittenNamesTheVariable() throws Exception {
    assumeTrue(System.getenv("SPARK_HOME") == null, "only the fetched Spark needs a cache");
    environment.putAll(Map.of("HOME", write("a file", "").toString(), "XDG_CACHE_HOME", ""));
    assertThat(submit(1, SHORT, "out"))
        .startsWith("crest: ")
        .contains("Set XDG_CACHE_HOME")
        .hasLineCount(1);
  }

  /** With BASH_COMPAT, a later bash treats quotes as 3.2 does. */
  @ParameterizedTest
  @ValueSource(strings = {"3.2", ""})
  void aFolderMayHaveAnApostrophe(String compatibility) throws Exception {
    Path home = dir.resolve("Bob's & Al's");
    for (String name : List.of(SCRIPTS.get(0), "scripts", "conf", "lib/crest.jar")) {
      Path source = PROJECT.resolve(name.replace("lib/", "job/target/"));
      Files.createDirectories(home.resolve(name).getParent());
      Launch.run(0, dir, Map.of(), "cp", "-R", source, home.resolve(name));
    }
    environment.put("BASH_COMPAT", compatibility);
    assertThat(Launch.run(2, dir, environment, home.resolve("submit.sh"), "report", "nothing"))
        .contains("there is no such folder")
        .doesNotContain("log4j", "Status");
  }

  @Test
  void theScriptsUseNothingThatAMacLacks() throws IOException {
    String later =
        "(declare|local|typeset) -[a-zA-Z]*[Agnlu]|mapfile|readarray|coproc|wait -n|\\[\\[ -v"
            + " |\\|&|&>>|;;?&|\\$\\{\\w+(\\^|,|@[A-Za-z])|\\[-1]|\\{\\w+}[<>]|\\$\\{\\w+//[^}]*['\"]|readlink"
            + " -f|nproc|sed -i";
    for (String name : SCRIPTS) {
      assertThat(Files.readString(PROJECT.resolve(name))).as(name).doesNotContainPattern(later);
    }
  }

  @Test
  @Tag("slow")
  void outOfMemoryIsAFailureThatNamesTheOption() throws Exception {
    String run = "run --family jiang-16qam -m 20 --samples 1500 --bin-width 1e-7 --out out";
    assertThat(
            submit(
                1, List.of(run.split(" ", -1)), "--master", "local[10]", "--driver-memory", "512m"))
        .contains("crest: failed: ", "raise --driver-memory")
        .doesNotContain("\tat ");
    assertThat(
            submit(
                1,
                "count",
                "--family",
                "li-qam",
                "-m",
                "3",
                "--define",
                Launch.largeStudy(dir, 30_000_000),
                "--driver-memory",
                "64m"))
        .contains("raise --driver-memory");
  }
}
