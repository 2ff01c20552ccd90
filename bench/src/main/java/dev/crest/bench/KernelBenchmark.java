package dev.crest.bench;

import static java.util.Objects.requireNonNull;

import dev.crest.family.Catalog;
import dev.crest.kernel.Lanes;
import dev.crest.sequence.Normalization;
import dev.crest.stats.Tally;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Shards of one curve for each kernel, without Spark. The line {@code :members} is members per
 * second.
 */
@State(Scope.Thread)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "--add-modules=jdk.incubator.vector",
      "-XX:CompileCommand=quiet",
      "-XX:CompileCommand=dontinline,dev.crest.kernel.Vector*::*",
      "-XX:-UseCountedLoopSafepoints"
    })
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
public class KernelBenchmark {
  /** Counts members for JMH. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Counted {
    public long members;
  }

  /**
   * Family, m and samples: coset sides with a ceiling and with mates, pairs of U and V, samples
   * with and without a ceiling, and the transform.
   */
  @Param({
    "jiang-16qam:8:0",
    "chong-16qam:7:0",
    "roessing-tarokh-b:5:0",
    "jiang-16qam:10:1000000000",
    "chong-16qam:10:1000000000",
    "uncoded:10:1000000000"
  })
  public String curve = "";

  /** 0 is exact. */
  @Param({"4", "0"})
  public int oversampling;

  /** Or {@code scalar}. */
  @Param("vector")
  public String lanes = "";

  private @Nullable Plan plan;
  private Tally earlier = new Tally();
  private long next;

  @Setup
  public void plan() {
    String[] parts = curve.split(":", -1);
    plan =
        new Plan(
            new Curve(
                Catalog.builtIn().find(parts[0]),
                Integer.parseInt(parts[1]),
                Long.parseLong(parts[2]),
                1,
                oversampling,
                Normalization.CODE,
                0.001,
                false));
  }

  @Benchmark
  public Tally shard(Counted counted) {
    long shard = next++ % requireNonNull(plan).shards();
    earlier =
        plan.run(
            shard,
            shard + 1,
            earlier.successor(),
            lanes.equals("scalar") ? Lanes.scalar() : Lanes.best());
    counted.members += earlier.members();
    return earlier;
  }
}
