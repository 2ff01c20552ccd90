package dev.crest.job.cli;

import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.job.spark.Cluster;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Manifest;
import dev.crest.job.store.Output;
import dev.crest.job.study.Study;
import dev.crest.job.tables.Row;
import dev.crest.sweep.Plan;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that computes a study on Spark, into an {@code --out} folder. */
abstract class StudyCommand extends Subcommand {
  @Mixin Flags.All flags = new Flags.All();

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

  /** Reads all input. It needs none of Spark's classes. */
  abstract Study study();

  /** Refuses on the client what the driver would when it plans the study. */
  void check(Study study) {
    study.curves().forEach(curve -> curve.check(Long.MAX_VALUE));
  }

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
      return compute(study());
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

  /** Plans every curve, which can take minutes. */
  @SuppressWarnings("try") // the progress draws itself
  final List<Plan> plans(Study study) {
    List<Plan> plans = new CopyOnWriteArrayList<>();
    Progress.Work work = new Progress.Work("Planning", "curves", 0, study.curves().size());
    try (Progress unused = new Progress(main().err, work, plans::size, Optional::empty)) {
      study.curves().forEach(curve -> plans.add(curve.plan()));
    }
    return plans;
  }

  /** The progress of Spark's tasks through some members. */
  final Progress progress(
      Cluster cluster, String name, long before, Plan plan, LongSupplier since) {
    Progress.Work work = new Progress.Work(name, "members", before, plan.members());
    return new Progress(main().err, work, since, cluster::shortage);
  }

  abstract int compute(Study study) throws Exception;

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
    return new Row().with("versions", versions).with("kernel", String.join("; ", kernels));
  }
}
