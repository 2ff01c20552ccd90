package dev.crest.sweep;

import dev.crest.family.Member;
import dev.crest.stats.Draws;
import dev.crest.stats.Tally;

/** Chooses the members of a shard that are rebuilt from their symbols, and has them checked. */
final class SpotChecks {
  private final Checks checks;
  private final Tally tally;
  private final Violations violations;
  private final long spacing;
  private final Draws draws;
  private long untilNext;

  /** The first member is due, and then one in about {@code spacing}. */
  SpotChecks(Checks checks, Tally tally, long shard, long spacing) {
    this.checks = checks;
    this.tally = tally;
    this.spacing = spacing;
    violations = new Violations(tally, shard);
    draws = new Draws(shard, 0);
  }

  /** How many evaluated members may pass before one is due. */
  long untilNext() {
    return untilNext;
  }

  void pass(int members) {
    untilNext -= members;
  }

  /**
   * Rebuilds one member of an orbit, or all of them if the curve asks for that.
   *
   * @param low with {@code high}, the narrowest of the brackets that the kernels gave
   * @param booked whether the orbit is a violation for its peak, and so must not be booked again
   */
  void check(Orbit orbit, long orbitSize, double low, double high, boolean booked) {
    boolean all = checks.curve().checkAll();
    long first = all ? 0 : draws.below(orbitSize);
    long end = all ? orbitSize : first + 1;
    for (long k = first; k < end; k++) {
      Member member = orbit.image(k);
      checks
          .rebuild(member, low, high)
          .filter(reason -> !booked)
          .ifPresent(reason -> violations.book(1, member, reason));
    }
    tally.addChecked(end - first);
    untilNext = all ? 0 : spacing / 2 + draws.below(spacing);
  }
}
