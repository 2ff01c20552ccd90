package dev.crest.sweep;

import dev.crest.family.Member;
import dev.crest.stats.Tally;

/**
 * Books the members of a shard that break their family's claim. The first is the counterexample.
 */
final class Violations {
  private final Tally tally;
  private final long shard;

  Violations(Tally tally, long shard) {
    this.tally = tally;
    this.shard = shard;
  }

  boolean hasCounterexample() {
    return tally.violation() != null;
  }

  /** Books some members, of which this is one. */
  void book(long members, Member member, String reason) {
    tally.addViolations(members);
    suggest(member, reason);
  }

  /** Takes a counterexample without counting it. */
  void suggest(Member member, String reason) {
    if (!hasCounterexample()) {
      tally.offer(new Tally.Violation(shard, member.index(), reason));
    }
  }
}
