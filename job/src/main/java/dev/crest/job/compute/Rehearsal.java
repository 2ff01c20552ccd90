package dev.crest.job.compute;

import dev.crest.kernel.Lanes;
import dev.crest.stats.Tally;
import dev.crest.sweep.Contradiction;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Computes shards and throws them away, so that the JVM compiles the kernels while Spark starts.
 * Until it has, the vector loops run at a hundredth of their speed.
 */
record Rehearsal(List<Plan> plans) implements Runnable {
  /** Longer members would compete with the tasks for memory. */
  private static final int LARGEST_M = 10;

  /** A sample has no tables of sides, and needs far less. */
  private static final int LARGEST_SAMPLED_M = 16;

  /** So many shards, spread over a curve, take most of the branches that it will. */
  private static final int SHARDS = 16;

  private static boolean isSmall(Curve curve) {
    return curve.tones().fftBits() <= (curve.isSampled() ? LARGEST_SAMPLED_M : LARGEST_M);
  }

  /** Goes round the plans. When the thread is interrupted, it ends with the shard in hand. */
  @Override
  public void run() {
    List<Plan> small = plans.stream().filter(plan -> isSmall(plan.curve())).toList();
    try {
      for (int k = 0; k < SHARDS * small.size(); k++) {
        Plan plan = small.get(k % small.size());
        long shard = k / small.size() * (plan.shards() / SHARDS);
        plan.run(shard, shard + 1, new Tally(), Lanes.best());
      }
    } catch (CancellationException | Contradiction expected) {
      // Spark is ready, or its tasks will report the same fault.
    }
  }
}
