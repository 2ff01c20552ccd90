package dev.crest.job.cli;

import com.google.gson.JsonObject;
import dev.crest.job.compute.ExportJob;
import dev.crest.job.compute.ExportOptions;
import dev.crest.job.publish.Publisher;
import dev.crest.job.spark.Cluster;
import dev.crest.job.spark.Runner;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Manifest;
import dev.crest.job.study.Definitions;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.study.Placement;
import dev.crest.job.study.Setting;
import dev.crest.job.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Write a family's members with their symbols, or its cosets with their peaks.",
    sortOptions = false)
final class ExportCommand extends SparkCommand {
  /** Its count saves nothing, so this only keeps Spark's jobs short. */
  private static final int ROUND_SECONDS = 10;

  @Mixin Flags.All flags = new Flags.All();

  @Option(
      names = "--max-pmepr",
      paramLabel = "X",
      description = "Keep the members whose PMEPR is at most this.")
  @Nullable String maxPmepr;

  @Option(
      names = "--per-coset",
      description =
          "Write each coset's least and largest PMEPR. --max-pmepr then keeps whole cosets.")
  boolean perCoset;

  @Option(
      names = "--format",
      paramLabel = "parquet|csv|npy|mat",
      description = "The others add one file beside the Parquet table.")
  String format = "parquet";

  @Option(
      names = "--force",
      description = "Go on above 100 million symbols written or 2 billion members examined.")
  boolean force;

  private ExportOptions options() {
    return new ExportOptions(
        maxPmepr == null
            ? Double.POSITIVE_INFINITY
            : new Setting(maxPmepr, "--max-pmepr")
                .number(1e-6, 1e9, "a positive number, in linear units"),
        new Setting(format, "--format").oneOf("parquet", "csv", "npy", "mat"),
        force,
        perCoset);
  }

  private Study<NamedCurve> study() {
    Definitions definitions = flags.definitions(main());
    // An export is one codebook, so this refuses a list of lengths.
    Placement.one(flags.options(), flags.options().family(definitions));
    Study<NamedCurve> study = Study.of(null, flags.options(), definitions);
    String limit = maxPmepr == null ? null : Double.toString(options().maxPmepr());
    study.resolved().addProperty("max-pmepr", limit);
    study.resolved().addProperty("format", options().format());
    if (perCoset) {
      study.resolved().addProperty("per-coset", true);
    }
    return study;
  }

  @Override
  void check() {
    NamedCurve curve = study().curves().get(0);
    options().check(curve);
  }

  @Override
  int compute(Cluster cluster) throws Exception {
    Study<NamedCurve> study = study();
    Runner runner = new Runner(cluster, console(), ROUND_SECONDS);
    ExportJob job = new ExportJob(study.curves().get(0), options(), runner);
    Publisher publisher = publisher(cluster);
    publisher.publish(Kind.EXPORT, study.resolved(), job::prepare, job::write);
    JsonObject codebook =
        Manifest.require(publisher.folder(), Kind.EXPORT).json().getAsJsonObject("codebook");
    ResultText.of(publisher.folder()).forEach(this::print);
    Flags.lostBounds(study).forEach(this::note);
    if (codebook.get("violations").getAsLong() == 0) {
      return 0;
    }
    note("A claim of the family is false. 'run' with the same options gives a counterexample.");
    return Main.VIOLATION;
  }
}
