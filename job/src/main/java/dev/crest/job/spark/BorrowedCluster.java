package dev.crest.job.spark;

import java.util.UUID;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/**
 * A caller's Spark session, on loan to jobs. It changes none of the session's settings, and never
 * stops it. So the JVMs have the options for the vector loops only if the caller gave them {@link
 * OwnedCluster#JVM_OPTIONS}.
 */
public final class BorrowedCluster extends Cluster {
  /** The property of a thread by which cancelling its jobs also interrupts their tasks. */
  private static final String INTERRUPTS = "spark.job.interruptOnCancel";

  private final JavaSparkContext context;

  public BorrowedCluster(SparkSession session) {
    context = JavaSparkContext.fromSparkContext(session.sparkContext());
  }

  @Override
  JavaSparkContext context() {
    return context;
  }

  /** The session's own, which its owner may have changed since it began. */
  @Override
  public Configuration hadoopSettings() {
    return context.hadoopConfiguration();
  }

  /**
   * The session lives on, so a job that is no longer waited for must be cancelled. It has a tag of
   * its own for that.
   */
  @Override
  public <T> T run(Span span, int tasks, Function<JavaRDD<Span>, T> action) {
    String tag = "crest-" + UUID.randomUUID();
    String interrupts = context.getLocalProperty(INTERRUPTS);
    context.addJobTag(tag);
    context.setLocalProperty(INTERRUPTS, "true");
    try {
      return super.run(span, tasks, action);
    } finally {
      context.removeJobTag(tag);
      context.setLocalProperty(INTERRUPTS, interrupts);
      if (!context.sc().isStopped()) {
        context.cancelJobsWithTag(tag);
      }
    }
  }

  @Override
  public void close() {}
}
