package dev.crest.job;

import static dev.crest.job.Launch.PROJECT;
import static dev.crest.job.Launch.SUBMIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.tables.Row;
import java.io.IOException;
import java.net.BindException;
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

  /** For a long test: under one release of Spark, or under each with -Dcrest.every-spark=true. */
  static final String SPARK_3_OR_ALL = "dev.crest.job.Clusters#spark3OrAll";

  static final String SPARK_4_OR_ALL = "dev.crest.job.Clusters#spark4OrAll";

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

  /**
   * For every JVM that a test starts, also those that compute. Most of their work is to load Spark,
   * so they verify no classes, and keep the optimizing compiler for what is really hot. The tests
   * of {@link StockSparkIT} without these have the JVMs as users do.
   */
  static final String LIGHT =
      "-XX:+UseSerialGC -XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages"
          + " -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote"
          + " -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000"
          + " -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000"
          + " -XX:CompileCommand=quiet"
          + " -XX:CompileCommand=CompileThresholdScaling,dev.crest.*::*,0.05";

  private static final int PORTS_PER_JVM = 500;

  private static int portsUsed;
  private static List<Row> undisturbed;

  private Clusters() {}

  static Stream<Path> sparks() {
    return Stream.of(property("spark.homes").split(":", -1)).map(Path::of);
  }

  static Stream<Path> spark3OrAll() {
    return Boolean.getBoolean("crest.every-spark") ? sparks() : Stream.of(spark3());
  }

  static Stream<Path> spark4OrAll() {
    return Boolean.getBoolean("crest.every-spark") ? sparks() : Stream.of(spark4());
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
    return Map.of(
        "SPARK_HOME", spark.toString(), "JAVA_TOOL_OPTIONS", LIGHT, "SPARK_SUBMIT_OPTS", BRIEF);
  }

  static List<String> conf(String... settings) {
    return Stream.of(settings).flatMap(setting -> Stream.of("--conf", setting)).toList();
  }

  /**
   * A loopback address with a port that is free, and stays so until it is used. The ports lie below
   * those that the system hands out to anyone, and each of the JVMs that run tests has its own.
   */
  static String freeAddress() throws IOException {
    int first = 20_000 + PORTS_PER_JVM * Integer.getInteger("crest.fork", 0);
    while (portsUsed < PORTS_PER_JVM) {
      try (ServerSocket socket =
          new ServerSocket(first + portsUsed++, 1, InetAddress.getLoopbackAddress())) {
        return "127.0.0.1:" + socket.getLocalPort();
      } catch (BindException taken) {
        // The next may be free.
      }
    }
    throw new IOException("there is no free port from " + first + " on");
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
