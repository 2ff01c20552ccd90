package dev.crest.sweep;

import dev.crest.precise.Bracket;
import dev.crest.stats.Tally;

/**
 * Counts the members of one shard. Most go straight to its {@link Binner}. It narrows the brackets
 * of the others, and hands those that are still of note to the extremes and the checks.
 */
final class ShardCounter {
  private final Checks checks;
  private final Extremes extremes;
  private final Violations violations;
  private final SpotChecks spots;
  private final Binner binner;

  /** The first member is checked, and then one in about {@code spacing}. */
  ShardCounter(Checks checks, Tally tally, long shard, long spacing) {
    this.checks = checks;
    extremes = new Extremes(tally, shard);
    violations = new Violations(tally, shard);
    spots = new SpotChecks(checks, tally, shard, spacing);
    binner = new Binner(checks, tally, extremes, spots);
  }

  Binner binner() {
    return binner;
  }

  /** Counts a member, however close a look that takes. */
  void count(Bracket bracket, Orbit orbit) {
    count(bracket, orbit, 0, Double.POSITIVE_INFINITY);
  }

  /** The same, for a member that had a bracket before. A check tests that one too. */
  void count(Bracket bracket, Orbit orbit, double least, double most) {
    double low = least;
    double high = most;
    do {
      low = Math.max(low, bracket.low());
      high = Math.min(high, bracket.high());
      if (binner.breaksProof(low) || low > high * Checks.APART) {
        checks.confirm(orbit.get(), low, high); // which throws, and says which of them is wrong
      }
      if (binner.tryCount(bracket.low(), bracket.high())) {
        return;
      }
    } while (bracket.tighten());
    countExact(bracket.low(), orbit, low, high);
  }

  private void countExact(double peak, Orbit orbit, double low, double high) {
    boolean due = spots.untilNext() <= 0;
    boolean excess = binner.breaksClaim(peak);
    if (excess) {
      if (!violations.hasCounterexample()) {
        checks.confirm(orbit.get(), low, high);
      }
      violations.book(binner.orbitSize(), orbit.get(), checks.excess());
    }
    binner.count(peak);
    extremes.offer(binner.pmepr(peak), orbit);
    if (due) {
      spots.check(orbit, binner.orbitSize(), low, high, excess);
    }
  }
}
