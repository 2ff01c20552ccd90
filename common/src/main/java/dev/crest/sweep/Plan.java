package dev.crest.sweep;

import dev.crest.InputException;
import dev.crest.channel.StageChain;
import dev.crest.family.Lengths;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.kernel.Lanes;
import dev.crest.stats.Ccdf;
import dev.crest.stats.CountedCcdf;
import dev.crest.stats.Tally;
import java.math.BigInteger;
import java.util.concurrent.CancellationException;

/**
 * A curve cut into shards. It depends on the curve and on its own number alone, and threads may
 * share it.
 */
public final class Plan {
  /** The number of the plan by which new work is cut: see {@link Cost}. */
  public static final int NEWEST = 1;

  /**
   * A check that transforms more bins than these costs as much as hundreds of members, so shards
   * have just one.
   */
  private static final int CHEAP_CHECKS = 1 << 12;

  private final int number;
  private final Curve curve;
  private final Space space;
  private final SentWords words;
  private final long members;
  private final Sweep sweep;
  private final long unitsPerShard;
  private final double unitNanos;

  public Plan(Curve curve) {
    this(curve, curve.space());
  }

  /** The plan of a curve whose space is at hand. */
  public Plan(Curve curve, Space space) {
    this(curve, space, NEWEST);
  }

  /** The plan of some number, which is that of a checkpoint if there is one to resume. */
  public Plan(Curve curve, Space space, int number) {
    this.number = number;
    this.curve = curve;
    this.space = space;
    members = members(curve, space.size());
    Cost cost = Cost.of(number, curve);
    words = new SentWords(curve, space);
    sweep = curve.isBare() ? new SweepChoice(cost).of(space) : new StagedSweep(cost, words);
    unitNanos = cost.unit(sweep);
    long units = Math.min((long) (cost.shard() / unitNanos), sweep.units() / cost.leastShards());
    long worthACheck = hasCostlyChecks() ? (long) (10 * cost.rebuilt() / unitNanos) : 0;
    unitsPerShard = Math.max(1, Math.max(units, worthACheck));
  }

  /** How many members a curve counts, of a family with this size. Refuses too many. */
  public static long members(Curve curve, BigInteger size) {
    if (!curve.isSampled() && size.bitLength() >= Long.SIZE) {
      throw new InputException(
          curve.family().about().name()
              + " has "
              + Sizes.brief(size)
              + " members at "
              + Lengths.text(curve.length())
              + ", and an exhaustive curve must have fewer than 2^63. Use --samples, such as"
              + " --samples 1e6");
    }
    return curve.isSampled() ? curve.samples() : size.longValueExact();
  }

  private boolean hasCostlyChecks() {
    return curve.tones().fftSize() * (1L + StageChain.transforms(curve.stages())) > CHEAP_CHECKS;
  }

  public int number() {
    return number;
  }

  public Curve curve() {
    return curve;
  }

  public Space space() {
    return space;
  }

  public SentWords words() {
    return words;
  }

  /** How many members the shards count in all. */
  public long members() {
    return members;
  }

  public long shards() {
    return (sweep.units() - 1) / unitsPerShard + 1;
  }

  Sweep sweep() {
    return sweep;
  }

  /** Where a shard begins, or for the one after the last, where they end. */
  long firstUnit(long shard) {
    return shard < shards() ? shard * unitsPerShard : sweep.units();
  }

  /** About how long a shard takes on one core. */
  public double shardSeconds() {
    return unitsPerShard * unitNanos / 1e9;
  }

  /** Computes the whole curve on this thread. */
  public Tally run() {
    return confirm(run(0, shards(), new Tally(), Lanes.best()));
  }

  /**
   * Completes the tally of all the shards, once its size and its witnesses are found to be right.
   */
  public Tally confirm(Tally tally) {
    if (tally.members() != members) {
      throw new Contradiction("it counted " + tally.members() + " members, not " + members);
    }
    new Checks(words).confirm(tally);
    if (tally.violation() != null && tally.violations() == 0) {
      tally.addViolations(1); // only a probe of its offset has found one
    }
    return tally;
  }

  /** The distribution that the tally of all the shards gives. */
  public Ccdf ccdf(Tally tally) {
    return sweep instanceof TailSweep weighted
        ? weighted.ccdf(tally)
        : new CountedCcdf(tally.histogram(), curve.isSampled());
  }

  /**
   * Computes the shards from {@code from} up to {@code to}.
   *
   * @param tally takes the result: a new one, or the {@link Tally#successor} of earlier shards
   */
  public Tally run(long from, long to, Tally tally, Lanes lanes) {
    Sweep.Worker worker = sweep.worker(lanes);
    Checks checks = new Checks(words);
    tally.addKernel(lanes.description());
    for (long shard = from; shard < to; shard++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted before shard " + shard);
      }
      long first = firstUnit(shard);
      long units = firstUnit(shard + 1) - first;
      long spacing = units * sweep.evaluated() / (hasCostlyChecks() ? 1 : 4);
      ShardCounter counter = new ShardCounter(checks, tally, shard, Math.max(1, spacing));
      worker.run(first, first + units, counter);
      counter.binner().finish();
      checks.probeOffsets(shard, shards(), new Violations(tally, shard));
    }
    return tally;
  }
}
