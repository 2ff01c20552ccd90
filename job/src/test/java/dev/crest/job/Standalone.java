package dev.crest.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A standalone master and two workers of one core, on loopback. Each worker is a host of its own.
 */
final class Standalone implements AutoCloseable {
  final String url;
  final List<Launch> workers = new ArrayList<>();
  private final Launch master;
  private final Path sparkHome;
  private final Path dir;

  Standalone(Path sparkHome, Path dir) throws Exception {
    this.sparkHome = sparkHome;
    this.dir = dir;
    Path sparkClass = sparkHome.resolve("bin/spark-class");
    master =
        new Launch(
            dir,
            Map.of(
                "SPARK_HOME",
                sparkHome.toString(),
                "JAVA_TOOL_OPTIONS",
                Clusters.LIGHT,
                "SPARK_MASTER_OPTS",
                Clusters.BRIEF + " -Dspark.master.rest.enabled=false"),
            sparkClass,
            "org.apache.spark.deploy.master.Master",
            "--host",
            "127.0.0.1",
            "--port",
            "0",
            "--webui-port",
            "0");
    try {
      Pattern address = Pattern.compile("spark://127.0.0.1:[0-9]+");
      master.await("the master", () -> address.matcher(master.output()).find());
      url = address.matcher(master.output()).results().findFirst().orElseThrow().group();
      for (String host : List.of("127.0.0.1", "127.0.0.2")) {
        workers.add(
            new Launch(
                dir,
                Map.of(
                    "SPARK_HOME",
                    sparkHome.toString(),
                    "JAVA_TOOL_OPTIONS",
                    Clusters.LIGHT,
                    "SPARK_WORKER_OPTS",
                    Clusters.BRIEF,
                    "SPARK_LOCAL_IP",
                    host,
                    "SPARK_LOCAL_HOSTNAME",
                    host),
                sparkClass,
                "org.apache.spark.deploy.worker.Worker",
                url,
                "--host",
                host,
                "--webui-port",
                "0",
                "--cores",
                "1",
                "--memory",
                "2g",
                "--work-dir",
                dir.resolve("work-" + host)));
      }
      for (Launch worker : workers) {
        worker.await("a worker", () -> worker.output().contains("Successfully registered"));
      }
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  /** Starts submit.sh against this master. */
  Launch submit(Object... words) throws IOException {
    return new Launch(
        dir, Clusters.home(sparkHome), Launch.SUBMIT, "--master", url, List.of(words));
  }

  @Override
  public void close() {
    workers.forEach(Launch::close);
    master.close();
  }
}
