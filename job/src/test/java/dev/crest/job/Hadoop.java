package dev.crest.job;

import static dev.crest.job.Clusters.freeAddress;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The four daemons of HDFS and YARN, on loopback. */
final class Hadoop implements AutoCloseable {
  private static final String NAME_NODE = "org.apache.hadoop.hdfs.server.namenode.NameNode";

  final String hdfs = "hdfs://" + freeAddress();
  final Launch nodeManager;

  private final String web = freeAddress();
  private final Path dir;
  private final Path conf;
  private final List<Launch> daemons = new ArrayList<>();

  Hadoop(Path dir) throws Exception {
    this.dir = dir;
    conf = Files.createDirectory(dir.resolve("conf"));
    configure();
    try {
      start(NAME_NODE, "-format").finish(0);
      start(NAME_NODE);
      Launch dataNode = start("org.apache.hadoop.hdfs.server.datanode.DataNode");
      start("org.apache.hadoop.yarn.server.resourcemanager.ResourceManager");
      nodeManager = start("org.apache.hadoop.yarn.server.nodemanager.NodeManager");
      dataNode.await("HDFS", () -> dataNode.output().contains("successfully registered with NN"));
      nodeManager.await(
          "YARN", () -> nodeManager.output().contains("Registered with ResourceManager"));
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  private void configure() throws IOException {
    site("core-site", "fs.defaultFS=" + hdfs, "hadoop.tmp.dir=" + dir.resolve("tmp"));
    site(
        "hdfs-site",
        "dfs.replication=1",
        "dfs.namenode.http-address=127.0.0.1:0",
        "dfs.namenode.safemode.extension=0",
        "dfs.datanode.address=127.0.0.1:0",
        "dfs.datanode.http.address=127.0.0.1:0",
        "dfs.datanode.ipc.address=127.0.0.1:0",
        "dfs.datanode.hostname=localhost");
    site(
        "capacity-scheduler",
        "yarn.scheduler.capacity.root.queues=default",
        "yarn.scheduler.capacity.root.default.capacity=100",
        "yarn.scheduler.capacity.maximum-am-resource-percent=1");
    site(
        "yarn-site",
        "yarn.resourcemanager.address=" + freeAddress(),
        "yarn.resourcemanager.scheduler.address=" + freeAddress(),
        "yarn.resourcemanager.resource-tracker.address=" + freeAddress(),
        "yarn.resourcemanager.admin.address=127.0.0.1:0",
        "yarn.resourcemanager.webapp.address=" + web,
        "yarn.resourcemanager.hostname=127.0.0.1",
        "yarn.resourcemanager.connect.retry-interval.ms=1000",
        "yarn.resourcemanager.nodemanagers.heartbeat-interval-ms=300",
        "yarn.nodemanager.hostname=127.0.0.1",
        "yarn.nodemanager.bind-host=127.0.0.1",
        "yarn.nodemanager.localizer.address=" + freeAddress(),
        "yarn.nodemanager.webapp.address=" + freeAddress(),
        "yarn.nodemanager.log-dirs=" + dir.resolve("logs"),
        "yarn.nodemanager.resource.memory-mb=8192",
        "yarn.nodemanager.container-monitor.enabled=false",
        "yarn.nodemanager.disk-health-checker.enable=false");
    Files.writeString(
        conf.resolve("log4j.properties"),
        """
        log4j.rootLogger=INFO,console
        log4j.appender.console=org.apache.log4j.ConsoleAppender
        log4j.appender.console.layout=org.apache.log4j.SimpleLayout
        """);
  }

  private void site(String name, String... settings) throws IOException {
    Files.writeString(
        conf.resolve(name + ".xml"),
        Stream.of(settings)
            .map(setting -> setting.replaceFirst("=", "</name><value>"))
            .map(setting -> "<property><name>" + setting + "</value></property>")
            .collect(joining("\n", "<configuration>", "</configuration>")));
  }

  private Launch start(String... command) throws IOException {
    String java = System.getProperty("java.home");
    Launch daemon =
        new Launch(
            dir,
            Map.of("JAVA_HOME", java, "JAVA_TOOL_OPTIONS", Clusters.LIGHT),
            java + "/bin/java",
            List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"),
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "--add-opens=java.base/java.util=ALL-UNNAMED",
            "-cp",
            conf + ":" + Clusters.service("hadoop-minicluster-3.4.2") + "/*",
            List.of(command));
    daemons.add(daemon);
    return daemon;
  }

  Map<String, String> environment(Path spark) {
    Map<String, String> all = new HashMap<>(Clusters.home(spark));
    all.put("HADOOP_CONF_DIR", conf.toString());
    return all;
  }

  /** The options of a job with one executor. */
  static List<Object> options(Path spark, String mode) {
    return List.of(
        List.of("--master", "yarn", "--deploy-mode", mode, "--num-executors", "1"),
        Clusters.conf(
            "spark.yarn.jars=local:" + spark + "/jars/*",
            "spark.yarn.appMasterEnv.SPARK_LOCAL_IP=127.0.0.1",
            "spark.executorEnv.SPARK_LOCAL_IP=127.0.0.1",
            "spark.yarn.appMasterEnv.JAVA_TOOL_OPTIONS=" + Clusters.LIGHT,
            "spark.executorEnv.JAVA_TOOL_OPTIONS=" + Clusters.LIGHT,
            "spark.driver.extraJavaOptions=" + Clusters.BRIEF,
            "spark.yarn.am.extraJavaOptions=" + Clusters.BRIEF,
            "spark.ui.enabled=false"));
  }

  /** What YARN knows of the application that some output names, with its number of "attempts". */
  JsonObject application(String output) throws Exception {
    String id =
        Pattern.compile("application_[0-9_]+").matcher(output).results().findFirst().get().group();
    JsonObject application = get(id).getAsJsonObject("app");
    JsonObject attempts = get(id + "/appattempts").getAsJsonObject("appAttempts");
    application.addProperty("attempts", attempts.getAsJsonArray("appAttempt").size());
    return application;
  }

  private JsonObject get(String path) throws Exception {
    byte[] json =
        Http.send("GET", web + "/ws/v1/cluster/apps/" + path, "Accept", "application/json");
    return JsonParser.parseString(new String(json, UTF_8)).getAsJsonObject();
  }

  @Override
  public void close() {
    daemons.forEach(Launch::close);
  }
}
