package dev.crest.job.cli;

import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.job.spark.Cluster;
import dev.crest.job.spark.CurveJob;
import dev.crest.job.spark.ExportJob;
import dev.crest.job.store.Checkpoints;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Json;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Manifest;
import dev.crest.job.store.Output;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.study.Setting;
import dev.crest.job.study.Study;
import dev.crest.job.tables.CurveResult;
import dev.crest.job.tables.FlatFiles;
import dev.crest.job.tables.MatExport;
import dev.crest.job.tables.Row;
import dev.crest.stats.Tally;
import dev.crest.sweep.Contradiction;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Write a family's members with their symbols: a codebook.",
    sortOptions = false)
final class ExportCommand extends StudyCommand {
  /** Without {@code --force}, it writes at most this many symbols, and looks at no more members. */
  private static final long MAX_SYMBOLS = 100_000_000;

  private static final long MAX_MEMBERS = 2_000_000_000;

  @Option(
      names = "--max-pmepr",
      paramLabel = "X",
      description = "Keep the members whose PMEPR is at most this.")
  @Nullable String maxPmepr;

  @Option(
      names = "--format",
      paramLabel = "parquet|csv|npy|mat",
      description = "The others add one file beside the Parquet table.")
  String format = "parquet";

  @Option(
      names = "--force",
      description = "Go on above 100 million symbols written or 2 billion members examined.")
  boolean force;

  private double limit() {
    return maxPmepr == null
        ? Double.POSITIVE_INFINITY
        : new Setting(maxPmepr, "--max-pmepr")
            .number(1e-6, 1e9, "a positive number, in linear units");
  }

  private String format() {
    return new Setting(format, "--format").oneOf("parquet", "csv", "npy", "mat");
  }

  @Override
  Study study() {
    flags.options().required("m").length();
    Study study = Study.of(null, flags.options(), flags.definitions(main()));
    study.resolved().addProperty("max-pmepr", maxPmepr == null ? null : Double.toString(limit()));
    study.resolved().addProperty("format", format());
    return study;
  }

  @Override
  void check(Study study) {
    NamedCurve named = study.curves().get(0);
    int length = 1 << named.curve().m();
    long limit =
        force && !format().equals("mat")
            ? Long.MAX_VALUE
            : maxPmepr == null ? MAX_SYMBOLS / length : MAX_MEMBERS;
    requireExaminable(named.check(limit), length);
  }

  private void requireExaminable(long members, int length) {
    if (maxPmepr == null) {
      requireSmall(members, length);
    } else if (!force && members > MAX_MEMBERS) {
      throw tooLarge("examine %,d members, above the limit of %,d", members, MAX_MEMBERS);
    }
  }

  private void requireSmall(long members, int length) {
    if (format().equals("mat") && members > MatExport.MAX_SYMBOLS / length) {
      throw new InputException(
          "a .mat file holds at most 100 million symbols. Use --samples, a lower --max-pmepr, or"
              + " another --format with --force");
    }
    if (!force && members > MAX_SYMBOLS / length) {
      throw tooLarge(
          "write %,d members of " + length + " symbols, above the limit of %,d symbols",
          members,
          MAX_SYMBOLS);
    }
  }

  private static InputException tooLarge(String complaint, long size, long limit) {
    return new InputException(
        "this export would "
            + String.format(Locale.ROOT, complaint, size, limit)
            + ". Use --samples or a lower --max-pmepr, or add --force to go on");
  }

  @Override
  int compute(Study study) throws Exception {
    Folder folder = Folder.at(out);
    if (finished(folder, Kind.EXPORT, study.resolved()).isEmpty()) {
      Plan plan = plans(study).get(0);
      requireExaminable(plan.members(), plan.space().length());
      try (Output output = open(folder, Kind.EXPORT, study.resolved())) {
        export(study.curves().get(0), output);
      }
      note("Wrote " + folder);
    }
    JsonObject codebook = Manifest.require(folder, Kind.EXPORT).json().getAsJsonObject("codebook");
    Row shown = new Row();
    codebook
        .asMap()
        .forEach((key, value) -> shown.with(key, value.isJsonNull() ? null : value.getAsString()));
    print(TextTable.pairs(shown));
    if (codebook.get("violations").getAsLong() == 0) {
      return 0;
    }
    note("A claim of the family is false. 'run' with the same options gives a counterexample.");
    return Main.VIOLATION;
  }

  @SuppressWarnings("try") // the progress draws itself
  private void export(NamedCurve named, Output output) throws Exception {
    Plan plan = named.plan();
    Curve curve = plan.curve();
    // A quick count comes first, with the limit as the edge of bin 1. It also runs the checks.
    Curve cut =
        new Curve(
            curve.family(),
            curve.m(),
            curve.samples(),
            curve.seed(),
            curve.oversampling(),
            curve.normalization(),
            Math.min(limit(), 1e12),
            curve.checkAll());
    Plan count = new Plan(cut, plan.space());
    Tally tally;
    ExportJob.Totals totals;
    Row facts;
    try (Cluster cluster = cluster(List.of(count))) {
      CurveJob counting = new CurveJob(cluster, count, 10);
      try (Progress unused = progress(cluster, "Counting", 0, count, counting::counted)) {
        tally =
            count.confirm(
                counting.run(new Checkpoints.State(0, 0, new Tally()), state -> {}).tally());
      }
      requireSmall(tally.histogram().get(1), plan.space().length());

      ExportJob job = new ExportJob(cluster, plan);
      try (Progress progress = progress(cluster, named.name(), 0, plan, job::scanned)) {
        totals = job.run(limit(), output.stage());
        progress.finish();
      }
      facts = provenance(cluster, tally.kernels()).with("codebook", codebook(plan, totals, tally));
    }
    if (totals.members() != tally.histogram().get(1)) {
      throw new Contradiction(
          "it wrote " + totals.members() + " members, but counted " + tally.histogram().get(1));
    }
    publish(output, totals, plan.space().length(), facts);
  }

  @SuppressWarnings("try") // the progress draws itself
  private void publish(Output output, ExportJob.Totals totals, int length, Row facts)
      throws IOException {
    Collection<String> parts = totals.parts().values();
    switch (format()) {
      case "csv" -> FlatFiles.csv(output.stage(), parts, length);
      case "npy" -> FlatFiles.npy(output.stage(), parts, totals.members(), length);
      case "mat" -> MatExport.write(output.stage(), parts, (int) totals.members(), length);
      default -> {}
    }
    AtomicLong moved = new AtomicLong();
    Progress.Work work = new Progress.Work("Moving into place", "files", 0, parts.size(), "");
    try (Progress unused = new Progress(main().err, work, moved::get, Optional::empty)) {
      output.publish(Json.object(facts), totals.parts(), moved::incrementAndGet);
    }
  }

  /** For samples, the rate is an estimate of the whole family's after the cut. */
  private static Row codebook(Plan plan, ExportJob.Totals totals, Tally tally) {
    Space space = plan.space();
    boolean any = totals.members() > 0;
    double rate =
        Sizes.rate(space.size(), space.m())
            + Math.log((double) totals.members() / plan.members()) / Math.log(2) / space.length();
    return new Row()
        .with("members", totals.members())
        .with("examined", plan.members())
        .with("population", CurveResult.population(space.isDistinct()))
        .with(
            plan.curve().isSampled() ? "estimated_code_rate" : "code_rate",
            any ? CurveResult.rounded(rate) : null)
        .with("mean_power", any ? CurveResult.rounded(totals.energy() / totals.members()) : null)
        .with("family_mean_power", space.meanEnergy())
        .with("violations", tally.violations());
  }
}
