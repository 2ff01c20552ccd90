package dev.crest.job.compute;

import static java.util.Objects.requireNonNull;

import dev.crest.family.CosetSpace;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.job.publish.Publisher;
import dev.crest.job.spark.Runner;
import dev.crest.job.store.Output;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.tables.CosetRows;
import dev.crest.job.tables.CurveResult;
import dev.crest.job.tables.FlatFiles;
import dev.crest.job.tables.MatExport;
import dev.crest.job.tables.Population;
import dev.crest.job.tables.Row;
import dev.crest.stats.Counts;
import dev.crest.stats.Tally;
import dev.crest.sweep.Contradiction;
import dev.crest.sweep.CosetRanges;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.io.IOException;
import java.util.Collection;
import java.util.List;

/** The members or the cosets of a curve as a table, and in the user's format. */
public record ExportJob(NamedCurve named, ExportOptions options, Runner runner) {
  public void prepare() {
    if (options.perCoset()) {
      options.requireCosets(named.curve());
    }
    RunJob.plan(List.of(named), runner.console());
    if (options.perCoset()) {
      options.requireFew(named.plan().members() / cosetSize());
    } else {
      options.requireExaminable(named.plan().members(), named.plan().space().length());
    }
  }

  private long cosetSize() {
    return ((CosetSpace) named.plan().space()).cosetSize().longValueExact();
  }

  public Row write(Output output) throws Exception {
    Plan plan = named.plan();
    // A quick count comes first, with the limit as the edge of bin 1. It also runs the checks.
    Curve cut = plan.curve().withBinWidth(Math.min(options.maxPmepr(), 1e12));
    Plan count = new Plan(cut, plan.space());
    runner.cluster().start(new Rehearsal(List.of(count)));
    Tally tally = CurveShards.count(runner, "Counting", count, null).sum();
    Row codebook = options.perCoset() ? cosets(output, tally) : members(output, tally);
    return Publisher.facts(runner.cluster().release())
        .with("kernel", String.join("; ", tally.kernels()))
        .with("codebook", codebook.with("violations", tally.violations()));
  }

  private Row members(Output output, Tally tally) throws IOException {
    int length = named.plan().space().length();
    long kept = tally.histogram().get(1);
    options.requireWritable(kept, length);
    MemberWriter.Written written =
        MemberWriter.run(runner, named, options.maxPmepr(), output.stage());
    runner.cluster().release();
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
    return codebook(new Row(), kept, written.energy() / kept);
  }

  private Row cosets(Output output, Tally tally) throws Exception {
    Plan plan = named.plan();
    RangeShards shards = new RangeShards(CurveShards.handle(runner.cluster(), plan));
    Counts sum = runner.run(shards, CurveShards.work(named.name(), plan), null).sum();
    runner.cluster().release();
    CosetRows rows =
        new CosetRows(new CosetRanges(plan).of(sum), options.maxPmepr(), output.stage());
    requireAgreement(rows.pmeprs().getMin(), requireNonNull(tally.min()));
    requireAgreement(rows.pmeprs().getMax(), requireNonNull(tally.max()));
    if (options.format().equals("csv")) {
      FlatFiles.cosets(output.stage());
    }
    long kept = rows.energies().getCount();
    long size = cosetSize();
    Row counts = new Row().with("cosets", kept).with("family_cosets", plan.members() / size);
    return codebook(counts, kept * size, rows.energies().getAverage());
  }

  private static void requireAgreement(double pmepr, Tally.Extreme counted) {
    double threshold = Tally.EXTREMES.threshold(counted.bin());
    if (Math.abs(pmepr - threshold) > 2 * Tally.EXTREMES.width()) {
      throw new Contradiction(
          "its cosets reach the PMEPR " + pmepr + ", but its count " + threshold);
    }
  }

  /** For samples, the rate is an estimate of the whole family's after the cut. */
  private Row codebook(Row start, long members, double power) {
    Plan plan = named.plan();
    Space space = plan.space();
    double rate =
        Sizes.rate(space)
            + Math.log((double) members / plan.members()) / Math.log(2) / space.length();
    return start
        .with("members", members)
        .with("examined", plan.members())
        .with("population", Population.OfFamily.label(space.isDistinct()))
        .with(
            plan.curve().isSampled() ? "estimated_code_rate" : "code_rate",
            members > 0 ? CurveResult.rounded(rate) : null)
        .with("mean_power", members > 0 ? CurveResult.rounded(power) : null)
        .with("family_mean_power", space.meanEnergy());
  }
}
