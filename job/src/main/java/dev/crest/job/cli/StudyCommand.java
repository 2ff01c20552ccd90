package dev.crest.job.cli;

import dev.crest.job.spark.Cluster;
import dev.crest.job.study.Study;
import dev.crest.sweep.Plan;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongSupplier;
import picocli.CommandLine.Mixin;

/** A command whose work is the curves of a study. */
abstract class StudyCommand extends SparkCommand {
  @Mixin Flags.All flags = new Flags.All();

  /** Reads all input. It needs none of Spark's classes. */
  abstract Study study();

  @Override
  final void check() {
    check(study());
  }

  /** Refuses on the client what the driver would when it plans the study. */
  void check(Study study) {
    study.curves().forEach(curve -> curve.check(Long.MAX_VALUE));
  }

  @Override
  final int compute() throws Exception {
    return compute(study());
  }

  abstract int compute(Study study) throws Exception;

  /** Plans every curve, which can take minutes. */
  @SuppressWarnings("try") // the progress draws itself
  final List<Plan> plans(Study study) {
    List<Plan> plans = new CopyOnWriteArrayList<>();
    Progress.Work work = new Progress.Work("Planning", "curves", 0, study.curves().size(), "");
    try (Progress unused = new Progress(main().err, work, plans::size, Optional::empty)) {
      study.curves().forEach(curve -> plans.add(curve.plan()));
    }
    return plans;
  }

  /** The progress of Spark's tasks through some members. */
  final Progress progress(
      Cluster cluster, String name, long before, Plan plan, LongSupplier since) {
    Progress.Work work =
        new Progress.Work(name, "members", before, plan.members(), Forecast.advice(plan.curve()));
    return new Progress(main().err, work, since, cluster::shortage);
  }
}
