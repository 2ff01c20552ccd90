package dev.crest.job.spark;

import dev.crest.job.store.Folder;
import java.util.ArrayList;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.LongAccumulator;

/**
 * What a job may ask of Spark. The job does not know whose Spark that is: a caller lends its
 * session as a {@link BorrowedCluster}, and the command line has an {@link OwnedCluster}.
 *
 * <p>Only the public Java API of Spark's core is used, which Spark 3.5 and 4 share.
 */
public abstract class Cluster implements AutoCloseable {
  Cluster() {}

  abstract JavaSparkContext context();

  /**
   * Says that Spark is about to be needed.
   *
   * @param rehearsal work that is worth doing only while waiting for Spark, and is then interrupted
   */
  public void start(Runnable rehearsal) {}

  /** Those by which {@code --out} is opened. Asking for them does not start Spark. */
  public Configuration hadoopSettings() {
    return Folder.settings();
  }

  /** How many tasks can run at once, which changes as executors come and go. */
  public final int slots() {
    return context().defaultParallelism();
  }

  /** A count that tasks add to. */
  public final LongAccumulator counter() {
    return context().sc().longAccumulator();
  }

  /**
   * Runs one Spark job, and waits for its answer.
   *
   * @param action is given the numbers of the span, shared out in order among so many tasks
   */
  public <T> T run(Span span, int tasks, Function<JavaRDD<Span>, T> action) {
    return action.apply(
        context()
            .parallelize(new ArrayList<>(IntStream.range(0, tasks).boxed().toList()), tasks)
            .map(task -> span.part(task, tasks)));
  }

  /** Why tasks cannot start, if that is known to be for want of executors. */
  public Optional<String> shortage() {
    return Optional.empty();
  }

  /** Says that the job needs Spark no more, and returns Spark's version. */
  public final String release() {
    String version = context().version();
    close();
    return version;
  }

  /** Gives back whatever was taken for the job. It may be called more than once. */
  @Override
  public abstract void close();
}
