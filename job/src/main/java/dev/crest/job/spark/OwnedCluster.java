package dev.crest.job.spark;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.crest.job.store.Daemons;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * A Spark that the command line starts for one command, and stops after it. Nothing else owns one.
 *
 * <p>As the owner it chooses Spark's settings, and watches the executors in order to explain a
 * failure.
 */
public final class OwnedCluster extends Cluster {
  /**
   * The options that make a JVM run the kernels' vector loops at full speed. A loop that is inlined
   * into a large caller can exceed the compiler's limits, and then puts its vectors on the heap.
   * Safepoints in a loop cost it registers.
   */
  public static final List<String> JVM_OPTIONS =
      List.of(
          "--add-modules=jdk.incubator.vector",
          "-XX:CompileCommand=quiet",
          "-XX:CompileCommand=dontinline,dev.crest.kernel.Vector*::*",
          "-XX:-UseCountedLoopSafepoints");

  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";
  private static final String LISTENERS = "spark.extraListeners";

  private final boolean quiet;
  private @Nullable JavaSparkContext context;

  /** The settings in which submit.sh sends the rest of a long packed command. */
  public static final String PACKED = "spark.crest.packed.";

  /** What Spark says of its jobs when the application has been taken from it. */
  private static final Pattern GIVEN_UP =
      Pattern.compile(
          "InterruptedException|stopped SparkContext|SparkContext (was|has been) shut"
              + "|context stopped|Master removed our application|cancellation of all jobs");

  /** The cause, as far as it is known, behind an error that only says that the work was ended. */
  public static Optional<String> explain(String error) {
    if (!GIVEN_UP.matcher(error).find()) {
      return Optional.empty();
    }
    return Optional.ofNullable(ExecutorWatch.latest)
        .flatMap(ExecutorWatch::lastLoss)
        .map(reason -> reason.lines().map(String::strip).distinct().collect(joining(" ")))
        .map(
            reason ->
                "the executors keep dying. They need Java 17 or later, and their logs say more. The"
                    + " last: "
                    + reason)
        .or(() -> Optional.of("the application was stopped from outside"));
  }

  /**
   * Spark starts when it is first needed.
   *
   * @param quiet whether its log is cut down to what a user at a terminal needs
   */
  public OwnedCluster(boolean quiet) {
    this.quiet = quiet;
  }

  /**
   * Starts Spark, unless it has started. It gets what spark-submit was given, and the JVM options
   * that the kernels need.
   *
   * @param rehearsal runs on a thread of its own while a local Spark starts, and is then
   *     interrupted
   */
  @Override
  public void start(Runnable rehearsal) {
    if (context != null) {
      return;
    }
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.master", "local[*]")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (conf.get("spark.app.name", OwnedCluster.class.getPackageName()).startsWith("dev.crest")) {
      conf.setAppName("Crest");
    }
    for (int k = 1; conf.contains(PACKED + k); k++) {
      conf.remove(PACKED + k);
    }
    boolean local = conf.get("spark.master").startsWith("local");
    // A local failure comes as an exception. On a cluster its cause is often in the log alone.
    if (quiet) {
      conf.setIfMissing("spark.log.level", local ? "OFF" : "WARN");
      Configurator.setLevel("org.apache.spark.deploy.yarn.Client", Level.INFO);
    }
    if (local) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false");
    }
    if (conf.get("spark.master").matches("local(\\[.*)?")) {
      // A task that runs out of memory fails the job. Spark would end this JVM, with status 52.
      conf.setIfMissing("spark.executor.killOnFatalError.depth", "0");
      conf.remove("spark.jars"); // the tasks have the driver's classes, without fetching a copy
    }
    conf.set(
        EXECUTOR_OPTIONS, String.join(" ", JVM_OPTIONS) + " " + conf.get(EXECUTOR_OPTIONS, ""));
    conf.set(LISTENERS, ExecutorWatch.class.getName() + "," + conf.get(LISTENERS, ""));
    Thread thread = Daemons.named("crest-rehearsal").newThread(local ? rehearsal : () -> {});
    thread.start();
    try {
      context = new JavaSparkContext(conf);
    } finally {
      thread.interrupt();
    }
    requireNonNull(ExecutorWatch.latest).giveUp = context::cancelAllJobs;
  }

  @Override
  JavaSparkContext context() {
    start(() -> {});
    return requireNonNull(context);
  }

  @Override
  public Optional<String> shortage() {
    if (context == null || context.isLocal() || !requireNonNull(ExecutorWatch.latest).isWaiting()) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            "%s is waiting for an executor with spark.executor.cores=%s and"
                + " spark.executor.memory=%s. The cluster is busy, or no machine has that much"
                + " free: then stop it, and ask for less.",
            context.sc().applicationId(),
            context.getConf().get("spark.executor.cores", "1"),
            context.getConf().get("spark.executor.memory", "1g")));
  }

  /** Stops Spark for good, which frees the executors. */
  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
