package dev.crest.sweep;

import dev.crest.stats.Tally;

/** Keeps a tally's lowest and highest members, and knows the PMEPRs that cannot replace them. */
final class Extremes {
  private final Tally tally;
  private final long shard;
  private double floor;
  private double ceiling;

  Extremes(Tally tally, long shard) {
    this.tally = tally;
    this.shard = shard;
    update();
  }

  /** Whether there are none yet, so that any member would be one. */
  boolean isEmpty() {
    return tally.min() == null;
  }

  /** A PMEPR above this is no new minimum. */
  double floor() {
    return floor;
  }

  /** A PMEPR up to this is no new maximum. */
  double ceiling() {
    return ceiling;
  }

  /** Takes a member if it is a new extreme. Only then is its index worked out. */
  void offer(double pmepr, Orbit orbit) {
    long bin = Tally.EXTREMES.of(pmepr);
    Tally.Extreme min = tally.min();
    Tally.Extreme max = tally.max();
    if (min == null || max == null || bin < min.bin() || bin > max.bin()) {
      tally.offer(new Tally.Extreme(bin, shard, orbit.get().index()));
      update();
    }
  }

  private void update() {
    Tally.Extreme min = tally.min();
    Tally.Extreme max = tally.max();
    floor = min == null ? Double.POSITIVE_INFINITY : Tally.EXTREMES.top(min.bin() - 1);
    ceiling = max == null ? 0 : Tally.EXTREMES.top(max.bin());
  }
}
