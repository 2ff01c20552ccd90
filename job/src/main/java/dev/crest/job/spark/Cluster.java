package dev.crest.job.spark;

import dev.crest.sweep.Plan;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Crest's use of Spark: the public Java API of the core alone, which Spark 3.5 and 4 share. */
public final class Cluster implements AutoCloseable {
  /**
   * The options that make a JVM run the kernels' vector loops at full speed. A loop that is inlined
   * into a large caller can exceed the compiler's limits, and then puts its vectors on the heap.
   * Safepoints in a loop cost it registers.
   */
  public static final List<String> JVM_OPTIONS =
      List.of(
          "--add-modules=jdk.incubator.vector",
          "-XX:CompileCommand=quiet",
          "-XX:CompileCommand=dontinline,dev.crest.kernel.VectorLanes::*",
          "-XX:-UseCountedLoopSafepoints");

  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

  private final JavaSparkContext context;

  /**
   * Starts Spark with what spark-submit was given, and with the JVM options that the kernels need.
   */
  public Cluster(boolean verbose) {
    this(verbose, List.of());
  }

  /** The same. A local Spark has a {@link Rehearsal} of these plans while it starts. */
  public Cluster(boolean verbose, List<Plan> plans) {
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
    boolean local = conf.get("spark.master").startsWith("local");
    if (local) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false");
    }
    if (conf.get("spark.master").matches("local(\\[.*)?")) {
      conf.remove("spark.jars"); // the tasks have the driver's classes, without fetching a copy
    }
    conf.set(
        EXECUTOR_OPTIONS, String.join(" ", JVM_OPTIONS) + " " + conf.get(EXECUTOR_OPTIONS, ""));
    Thread rehearsal = Rehearsal.start(local ? plans : List.of());
    try {
      context = new JavaSparkContext(conf);
    } finally {
      rehearsal.interrupt();
    }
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
