package dev.crest.job.compute;

import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.job.publish.Publisher;
import dev.crest.job.spark.Runner;
import dev.crest.job.store.Output;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.tables.CurveResult;
import dev.crest.job.tables.FlatFiles;
import dev.crest.job.tables.MatExport;
import dev.crest.job.tables.Row;
import dev.crest.stats.Tally;
import dev.crest.sweep.Contradiction;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.util.Collection;
import java.util.List;

/** The members of a curve as a table, and in the user's format. */
public record ExportJob(NamedCurve named, ExportOptions options, Runner runner) {
  public void prepare() {
    RunJob.plan(List.of(named), runner.console());
    options.requireExaminable(named.plan().members(), named.plan().space().length());
  }

  public Row write(Output output) throws Exception {
    Plan plan = named.plan();
    int length = plan.space().length();
    // A quick count comes first, with the limit as the edge of bin 1. It also runs the checks.
    Curve cut = plan.curve().withBinWidth(Math.min(options.maxPmepr(), 1e12));
    Plan count = new Plan(cut, plan.space());
    runner.cluster().start(new Rehearsal(List.of(count)));
    Tally tally = CurveShards.count(runner, "Counting", count, null).sum();
    long kept = tally.histogram().get(1);
    options.requireWritable(kept, length);

    MemberWriter.Written written =
        MemberWriter.run(runner, named, options.maxPmepr(), output.stage());
    String spark = runner.cluster().stop();
    if (written.members() != kept) {
      throw new Contradiction("it wrote " + written.members() + " members, but counted " + kept);
    }
    output.adopt(written.parts());
    Collection<String> parts = written.parts().values();
    switch (options.format()) {
      case "csv" -> FlatFiles.csv(output.stage(), parts, length);
      case "npy" -> FlatFiles.npy(output.stage(), parts, kept, length);
      case "mat" -> MatExport.write(output.stage(), parts, (int) kept, length);
      default -> {}
    }
    return Publisher.facts(spark)
        .with("kernel", String.join("; ", tally.kernels()))
        .with("codebook", codebook(plan, written).with("violations", tally.violations()));
  }

  /** For samples, the rate is an estimate of the whole family's after the cut. */
  private static Row codebook(Plan plan, MemberWriter.Written written) {
    Space space = plan.space();
    long members = written.members();
    double rate =
        Sizes.rate(space.size(), space.m())
            + Math.log((double) members / plan.members()) / Math.log(2) / space.length();
    return new Row()
        .with("members", members)
        .with("examined", plan.members())
        .with("population", CurveResult.population(space.isDistinct()))
        .with(
            plan.curve().isSampled() ? "estimated_code_rate" : "code_rate",
            members > 0 ? CurveResult.rounded(rate) : null)
        .with("mean_power", members > 0 ? CurveResult.rounded(written.energy() / members) : null)
        .with("family_mean_power", space.meanEnergy());
  }
}
