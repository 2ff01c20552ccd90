package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.job.console.Console;
import dev.crest.job.publish.Publisher;
import dev.crest.job.spark.Cluster;
import dev.crest.job.spark.OwnedCluster;
import dev.crest.job.store.Folder;
import dev.crest.job.study.Setting;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Option;

/** A command that computes on Spark, into an {@code --out} folder. */
abstract class SparkCommand extends Subcommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A local path or a Hadoop URI.")
  String out = "";

  @Option(
      names = "--overwrite",
      description = "Replace what Crest wrote there before, once the new result is complete.")
  boolean overwrite;

  /** Refuses on the client what the driver would. It needs none of Spark's classes. */
  abstract void check();

  /** A plain path would be one on whichever machine runs the driver. */
  final void requireSharedOut() {
    ClientFiles.requireUri(new Setting(out, "--out"));
  }

  @Override
  public final Integer call() throws Exception {
    Optional<Cluster> lent = main().lent();
    if (lent.isPresent()) {
      main().check(this);
      return compute(lent.get());
    }
    Cluster cluster = new OwnedCluster(!main().verbose && !ClusterDriver.isThisJvm());
    try {
      if (ClusterDriver.isThisJvm()) {
        requireSharedOut();
        main().driver.place = out;
        // YARN gives up on a driver that has no context after 100 s, or that never had one.
        cluster.start(() -> {});
      }
      return compute(cluster);
    } catch (Exception e) {
      Optional<String> cause = OwnedCluster.explain(Console.cause(e));
      if (e instanceof InputException || cause.isEmpty()) {
        throw e;
      }
      IOException ended = new IOException(cause.get());
      ended.addSuppressed(e);
      throw ended;
    } finally {
      cluster.close();
    }
  }

  abstract int compute(Cluster cluster) throws Exception;

  final Publisher publisher(Cluster cluster) {
    return new Publisher(Folder.at(out, cluster.hadoopSettings()), overwrite, console());
  }
}
