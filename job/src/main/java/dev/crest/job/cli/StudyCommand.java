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
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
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
    if (Main.isClusterDriver()) {
      requireSharedOut();
    }
    return compute(study());
  }

  abstract int compute(Study study) throws Exception;

  /** The manifest, if there is nothing left to do. */
  final Optional<Manifest> finished(Folder folder, Kind kind, JsonObject study) {
    Optional<Manifest> manifest =
        overwrite ? Optional.empty() : Output.finished(folder, kind, study);
    if (manifest.isPresent()) {
      note(folder + " already holds this result, finished. Add --overwrite to compute it again.");
      if (Main.isClusterDriver()) {
        new Cluster(main().verbose).close(); // YARN fails a driver that never had a context
      }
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
