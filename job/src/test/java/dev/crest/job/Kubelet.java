package dev.crest.job;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Imitates a node. It runs what the entry point of Spark's image would, as local processes. */
final class Kubelet implements AutoCloseable {
  /** Whether each driver is killed for its memory before it has done anything. */
  boolean deadly;

  private final Kubernetes cluster;
  private final Path spark;
  private final Path dir;
  private final Map<String, Launch> running = new HashMap<>();

  Kubelet(Kubernetes cluster, Path spark, Path dir) {
    this.cluster = cluster;
    this.spark = spark;
    this.dir = dir;
  }

  /** Starts the new pods, and reports those that have ended. */
  void poll() throws Exception {
    List<String> names = new ArrayList<>();
    for (JsonElement item : cluster.get("/pods").getAsJsonArray("items")) {
      JsonObject pod = item.getAsJsonObject();
      String name = pod.getAsJsonObject("metadata").get("name").getAsString();
      String phase = pod.getAsJsonObject("status").get("phase").getAsString();
      names.add(name);
      if (phase.equals("Pending")) {
        start(name, pod.getAsJsonObject("spec"));
      } else if (phase.equals("Running") && !running.get(name).process.isAlive()) {
        end(name, running.get(name).process.exitValue());
      }
    }
    running.keySet().stream()
        .filter(name -> !names.contains(name))
        .forEach(name -> running.get(name).close());
  }

  private void start(String name, JsonObject spec) throws Exception {
    Path home = Files.createDirectories(dir.resolve(name));
    for (JsonElement volume : spec.getAsJsonArray("volumes")) {
      JsonObject source = volume.getAsJsonObject().getAsJsonObject("configMap");
      if (source != null && !mount(source.get("name").getAsString(), home)) {
        return;
      }
    }
    if (deadly) {
      end(name, 137);
      return;
    }
    JsonObject container = spec.getAsJsonArray("containers").get(0).getAsJsonObject();
    Map<String, String> env = new TreeMap<>(cluster.environment);
    for (JsonElement entry : container.getAsJsonArray("env")) {
      JsonElement value = entry.getAsJsonObject().get("value");
      env.put(
          entry.getAsJsonObject().get("name").getAsString(),
          value == null ? "" : value.getAsString());
    }
    env.putAll(Clusters.home(spark));
    env.putAll(Map.of("SPARK_CONF_DIR", home.toString(), "SPARK_LOCAL_DIRS", home.toString()));
    List<String> args =
        container.getAsJsonArray("args").asList().stream()
            .map(arg -> arg.getAsString().replace("/opt/spark/conf", home.toString()))
            .toList();
    running.put(
        name,
        new Launch(home, env, args.get(0).equals("driver") ? driver(args) : executor(name, env)));
    cluster.send("PATCH", "/pods/" + name + "/status", "{\"status\": {\"phase\": \"Running\"}}");
  }

  /** Spark makes a driver's ConfigMap after its pod. */
  private boolean mount(String configMap, Path home) throws Exception {
    JsonObject found = cluster.get("/configmaps/" + configMap);
    if (found.has("data")) {
      for (Map.Entry<String, JsonElement> file : found.getAsJsonObject("data").entrySet()) {
        Files.writeString(home.resolve(file.getKey()), file.getValue().getAsString());
      }
    }
    return found.get("kind").getAsString().equals("ConfigMap");
  }

  /** There is no DNS for the driver's service, and no pod has ports of its own. */
  private List<Object> driver(List<String> args) {
    return List.of(
        spark.resolve("bin/spark-submit"),
        Clusters.conf(
            "spark.driver.bindAddress=127.0.0.1",
            "spark.driver.host=127.0.0.1",
            "spark.driver.port=0",
            "spark.driver.blockManager.port=0",
            "spark.ui.enabled=false"),
        List.of("--deploy-mode", "client"),
        args.subList(1, args.size()));
  }

  private List<Object> executor(String name, Map<String, String> env) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin/java"),
        env.keySet().stream()
            .filter(key -> key.startsWith("SPARK_JAVA_OPT_"))
            .map(env::get)
            .toList(),
        List.of("-Xmx" + env.get("SPARK_EXECUTOR_MEMORY"), "-cp", spark.resolve("jars/*")),
        "org.apache.spark.scheduler.cluster.k8s.KubernetesExecutorBackend",
        List.of("--driver-url", env.get("SPARK_DRIVER_URL"), "--hostname", "127.0.0.1"),
        List.of("--executor-id", env.get("SPARK_EXECUTOR_ID"), "--podName", name),
        List.of(
            "--cores",
            env.get("SPARK_EXECUTOR_CORES"),
            "--app-id",
            env.get("SPARK_APPLICATION_ID")),
        List.of("--resourceProfileId", env.get("SPARK_RESOURCE_PROFILE_ID")));
  }

  private void end(String name, int code) throws Exception {
    String status =
        """
        {"status": {"phase": "%s", "containerStatuses": [{"name": "spark-kubernetes-driver",
         "state": {"terminated": {"exitCode": %s}}}]}}
        """
            .formatted(code == 0 ? "Succeeded" : "Failed", code);
    cluster.send("PATCH", "/pods/" + name + "/status", status);
  }

  @Override
  public void close() {
    running.values().forEach(Launch::close);
  }
}
