package dev.crest.job.spark;

import dev.crest.kernel.Lanes;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Crest's use of Spark: the public Java API of the core alone, which Spark 3.5 and 4 share. */
public final class Cluster implements AutoCloseable {
  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

  private final JavaSparkContext context;

  /**
   * Starts Spark with what spark-submit was given, and with the JVM options that the kernels need.
   */
  public Cluster(boolean verbose) {
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.master", "local[*]")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (conf.get("spark.app.name", Cluster.class.getPackageName()).startsWith("dev.crest")) {
      conf.setAppName("Crest");
    }
    if (!verbose) {
      conf.setIfMissing("spark.log.level", "OFF");
    }
    if (conf.get("spark.master").startsWith("local")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false");
    }
    conf.set(
        EXECUTOR_OPTIONS,
        String.join(" ", Lanes.JVM_OPTIONS) + " " + conf.get(EXECUTOR_OPTIONS, ""));
    context = new JavaSparkContext(conf);
  }

  JavaSparkContext context() {
    return context;
  }

  /** How many tasks can run at once, which changes as executors come and go. */
  int slots() {
    return context.defaultParallelism();
  }

  public String version() {
    return context.version();
  }

  @Override
  public void close() {
    context.close();
  }
}
