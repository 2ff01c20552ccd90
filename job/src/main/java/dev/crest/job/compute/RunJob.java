package dev.crest.job.compute;

import dev.crest.job.console.Console;
import dev.crest.job.console.Progress;
import dev.crest.job.publish.Publisher;
import dev.crest.job.spark.Runner;
import dev.crest.job.store.Checkpoints;
import dev.crest.job.store.Output;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.study.Study;
import dev.crest.job.tables.CurveResult;
import dev.crest.job.tables.Row;
import dev.crest.stats.Tally;
import dev.crest.sweep.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The curves of a study, and their tables. */
public final class RunJob {
  private final Study<NamedCurve> study;
  private final Runner runner;
  private final List<CurveResult> results = new ArrayList<>();

  public RunJob(Study<NamedCurve> study, Runner runner) {
    this.study = study;
    this.runner = runner;
  }

  /** Plans every curve, which can take minutes and may refuse one. */
  static void plan(List<NamedCurve> curves, Console console) {
    try (Progress progress = new Progress(console, "Planning", "curves", curves.size())) {
      for (NamedCurve curve : curves) {
        curve.plan();
        progress.step();
      }
    }
  }

  public void prepare() {
    plan(study.curves(), runner.console());
  }

  public Row write(Output output) throws Exception {
    runner.cluster().start(new Rehearsal(study.curves().stream().map(NamedCurve::plan).toList()));
    Set<String> kernels = new TreeSet<>();
    for (NamedCurve curve : study.curves()) {
      Checkpoints checkpoints = output.checkpoints("curve-" + results.size(), Plan.NEWEST);
      Plan plan = curve.plan();
      if (checkpoints.plan() != plan.number()) {
        plan = new Plan(plan.curve(), plan.space(), checkpoints.plan());
      }
      Runner.Total<Tally> total = CurveShards.count(runner, curve.name(), plan, checkpoints);
      results.add(new CurveResult(curve, total.sum(), total.seconds()));
      kernels.addAll(total.sum().kernels());
    }
    String spark = runner.cluster().release();
    CurveResult.write(results, output.stage());
    return Publisher.facts(spark)
        .with("kernel", String.join("; ", kernels))
        .with("seconds", results.stream().mapToDouble(CurveResult::seconds).sum());
  }

  /** The members in the top bin of each curve; none if nothing was computed. */
  public List<Long> topBins() {
    return results.stream().map(CurveResult::inTopBin).toList();
  }
}
