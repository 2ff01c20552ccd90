package dev.crest.job;

import static dev.crest.job.Launch.PROJECT;
import static dev.crest.job.Launch.SUBMIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.tables.Row;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the tests on real clusters share. */
final class Clusters {
  static final String SPARKS = "dev.crest.job.Clusters#sparks";

  /** Long enough to be stopped in the middle. */
  static final List<String> LONG =
      List.of("run", "--family", "jiang-16qam", "-m", "7", "--checkpoint-seconds", "0.5", "--out");

  static final List<String> SHORT = List.of("run", "--family", "jiang-16qam", "-m", "3", "--out");

  /** A run that finds a false claim. */
  static final List<Object> BROKEN =
      List.of(
          "run",
          "--define",
          PROJECT.resolve("job/src/test/resources/definitions.conf"),
          "--family",
          "broken",
          "-m",
          "4",
          "--out");

  static final List<String> EXPORT =
      List.of("export", "--family", "davis-jedwab", "-m", "3", "--format", "npy", "--out");

  /** With this, Java stops before it has run anything. */
  static final String DEADLY = "spark.executor.extraJavaOptions=-Xss1k";

  /** Halves the work of a JVM that does little but start. */
  static final String BRIEF = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1";

  private static List<Row> undisturbed;

  private Clusters() {}

  static Stream<Path> sparks() {
    return Stream.of(property("spark.homes").split(":", -1)).map(Path::of);
  }

  /** For the long tests of what hardly depends on the release of Spark. */
  static Path spark3() {
    return sparks().findFirst().orElseThrow();
  }

  /** For others of them. */
  static Path spark4() {
    return sparks().reduce((earlier, later) -> later).orElseThrow();
  }

  /** One of the folders that .ci/services fills. */
  static Path service(String name) {
    return Path.of(property("crest.services"), name);
  }

  private static String property(String name) {
    assertThat(System.getProperty(name)).as("-D" + name + ", as in .ci/run").isNotBlank();
    return System.getProperty(name);
  }

  /** The tables of the long run on this machine alone. */
  static List<Row> undisturbed(Path dir) throws Exception {
    if (undisturbed == null) {
      Launch.run(0, dir, Map.of(), SUBMIT, LONG, "undisturbed");
      undisturbed = Results.tables(dir.resolve("undisturbed"));
    }
    return undisturbed;
  }

  /** For a spark-submit that computes little or nothing itself. */
  static Map<String, String> home(Path spark) {
    return Map.of("SPARK_HOME", spark.toString(), "SPARK_SUBMIT_OPTS", BRIEF);
  }

  static List<String> conf(String... settings) {
    return Stream.of(settings).flatMap(setting -> Stream.of("--conf", setting)).toList();
  }

  /** A loopback address with a port that is free. */
  static String freeAddress() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return "127.0.0.1:" + socket.getLocalPort();
    }
  }

  /** The release of Hadoop that a Spark comes with. */
  static String hadoopOf(Path spark) throws IOException {
    try (Stream<Path> jars = Files.list(spark.resolve("jars"))) {
      return jars.map(jar -> jar.getFileName().toString())
          .filter(name -> name.startsWith("hadoop-client-api-"))
          .map(name -> name.replaceAll("hadoop-client-api-|\\.jar", ""))
          .findFirst()
          .orElseThrow();
    }
  }
}
