package dev.crest.job.cli;

import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.job.spark.Cluster;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Manifest;
import dev.crest.job.store.Output;
import dev.crest.job.tables.Row;
import dev.crest.sweep.Plan;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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

  private @Nullable Cluster started;

  /** Refuses on the client what the driver would. It needs none of Spark's classes. */
  abstract void check();

  /** A plain path would be one on whichever machine runs the driver. */
  final void requireSharedOut() {
    if (!out.matches(Folder.URI)) {
      throw new InputException(
              "in cluster deploy mode it needs a URI, such as hdfs://..., s3a://... or file:///..."
                  + " for a shared mount")
          .at("--out");
    }
  }

  @Override
  public final Integer call() throws Exception {
    try {
      if (ClusterDriver.isThisJvm()) {
        requireSharedOut();
        main().driver.place = out;
        // YARN gives up on a driver that has no context after 100 s, or that never had one.
        cluster(List.of());
      }
      return compute();
    } catch (Exception e) {
      Optional<String> cause = Cluster.explain(Main.cause(e));
      if (e instanceof InputException || cause.isEmpty()) {
        throw e;
      }
      IOException ended = new IOException(cause.get());
      ended.addSuppressed(e);
      throw ended;
    } finally {
      if (started != null) {
        started.close();
      }
    }
  }

  /** Spark, which starts when it is first needed. */
  final Cluster cluster(List<Plan> plans) {
    if (started == null) {
      started = new Cluster(!main().verbose && !ClusterDriver.isThisJvm(), plans);
    }
    return started;
  }

  abstract int compute() throws Exception;

  /** The manifest, if there is nothing left to do. */
  final Optional<Manifest> finished(Folder folder, Kind kind, JsonObject study) {
    Optional<Manifest> manifest =
        overwrite ? Optional.empty() : Output.finished(folder, kind, study);
    if (manifest.isPresent()) {
      note(folder + " already holds this result, finished. Add --overwrite to compute it again.");
    }
    return manifest;
  }

  final Output open(Folder folder, Kind kind, JsonObject study) {
    return Output.open(
        folder, kind, study, overwrite ? Set.of(Kind.values()) : Set.of(), this::note);
  }

  /** The versions and kernels, for the manifest. */
  final Row provenance(Cluster cluster, Collection<String> kernels) {
    Row versions =
        new Row()
            .with("crest", Main.version())
            .with("spark", cluster.version())
            .with("java", Runtime.version().toString());
    Row facts = new Row().with("versions", versions);
    return kernels.isEmpty() ? facts : facts.with("kernel", String.join("; ", kernels));
  }
}
