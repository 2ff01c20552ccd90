package dev.crest.job.compute;

import dev.crest.job.console.Forecast;
import dev.crest.job.console.Progress;
import dev.crest.job.spark.Cluster;
import dev.crest.job.spark.Runner;
import dev.crest.job.spark.Shards;
import dev.crest.job.store.Checkpoints;
import dev.crest.job.store.TallyCodec;
import dev.crest.kernel.Lanes;
import dev.crest.stats.Tally;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shards of a curve, whose sum is a tally. */
public final class CurveShards implements Shards<Tally> {
  private final Handle<Plan> handle;

  private CurveShards(Cluster cluster, Plan plan) {
    handle = handle(cluster, plan);
  }

  /** A plan on its way to the executors. */
  public static Handle<Plan> handle(Cluster cluster, Plan plan) {
    Curve curve = plan.curve();
    int number = plan.number();
    return new Handle<>(cluster, plan, () -> new Plan(curve, curve.space(), number));
  }

  /** Counts a whole curve, and confirms its tally. */
  static Runner.Total<Tally> count(
      Runner runner, String name, Plan plan, @Nullable Checkpoints checkpoints) throws Exception {
    Runner.Total<Tally> total =
        runner.run(new CurveShards(runner.cluster(), plan), work(name, plan), checkpoints);
    plan.confirm(total.sum());
    return total;
  }

  static Progress.Work work(String name, Plan plan) {
    return new Progress.Work(name, "members", plan.members(), Forecast.advice(plan.curve()));
  }

  @Override
  public long count() {
    return handle.get().shards();
  }

  @Override
  public Tally empty() {
    return new Tally();
  }

  @Override
  public Tally run(long from, long to, Tally start) {
    return handle.get().run(from, to, start, Lanes.best());
  }

  @Override
  public Tally merge(Tally sum, Tally more) {
    return sum.merge(more);
  }

  @Override
  public byte[] encode(Tally sum) throws IOException {
    return TallyCodec.encode(sum);
  }

  @Override
  public Tally decode(byte[] bytes) throws IOException {
    return TallyCodec.decode(bytes);
  }

  @Override
  public long things(Tally sum, long shards) {
    return sum.members();
  }

  @Override
  public Tally start(Tally earlier) {
    return earlier.successor();
  }

  @Override
  public double seconds() {
    return handle.get().shardSeconds();
  }

  @Override
  public List<String> warnings(Tally sum) {
    return sum.kernels().stream()
        .filter(kernel -> kernel.startsWith("scalar"))
        .map(kernel -> "Executors fall back to slower code with the same results: " + kernel)
        .toList();
  }
}
