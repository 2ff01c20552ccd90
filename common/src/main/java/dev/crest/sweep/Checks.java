package dev.crest.sweep;

import dev.crest.family.Claims;
import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.sequence.Correlation;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Bins;
import dev.crest.stats.Draws;
import java.util.List;
import java.util.Optional;

/**
 * Tests members, from their symbols alone, against their family's claims and the kernel's answer.
 */
final class Checks {
  /** How many members of a suspect offset are tried for a counterexample. */
  private static final int PROBES = 16;

  private static final double AGREEMENT = 1e-10;

  private final Curve curve;
  private final Space space;
  private final Claims claims;

  Checks(Curve curve, Space space) {
    this.curve = curve;
    this.space = space;
    claims = curve.family().about().claims();
  }

  /** The largest peak, or star, that the claimed bound allows. */
  double claimedPeak() {
    Double bound = claims.pmepr();
    return bound == null ? Double.POSITIVE_INFINITY : (bound + Bins.TOLERANCE) * space.meanEnergy();
  }

  String excess() {
    return "its PMEPR exceeds the claimed bound " + claims.pmepr();
  }

  /** What is wrong with a member whose peak the kernel put between two powers, if anything. */
  Optional<String> rebuild(Member member, double low, double high) {
    Sequence symbols = member.symbols();
    double peak = Peak.of(symbols, curve.oversampling());
    if (!(low <= peak * (1 + AGREEMENT) && high >= peak * (1 - AGREEMENT))) {
      return Optional.of(
          "the kernel and the reference route disagree on its peak, which is a fault in Crest");
    }
    return correlate(member, symbols);
  }

  /**
   * A claim holds if it does for one of the member's sets. The last is tried first: most offsets
   * lie at the start of the path, and their mate is the one at its end.
   */
  private Optional<String> correlate(Member member, Sequence symbols) {
    List<List<Sequence>> sets = member.sets(symbols);
    Optional<String> reason = Optional.empty();
    for (int k = sets.size() - 1; k >= 0; k--) {
      Correlation correlation = Correlation.of(sets.get(k));
      if (claims.complementary() && !correlation.isComplementary()) {
        int size = sets.get(k).size();
        String rest = size == 2 ? "its mate" : "the rest of its set of " + size;
        reason = reason.or(() -> Optional.of("it is not complementary with " + rest));
      } else if (claims.star() && correlation.star() > claimedPeak()) {
        reason = Optional.of("its star exceeds the claimed bound " + claims.pmepr());
      } else {
        return Optional.empty();
      }
    }
    return sets.isEmpty()
        ? member.parts().stream()
            .flatMap(part -> correlate(part, part.symbols()).stream())
            .findFirst()
        : reason;
  }

  /** No star speaks of a set that the user names. Long members hardly pass by chance. */
  private int probes(CosetSpace cosets, int k) {
    if (!cosets.offset(k).flips().isEmpty()) {
      return Math.max(1, PROBES >> Math.max(0, cosets.m() - 8));
    }
    boolean suspect =
        (claims.complementary() && !cosets.bounds().isGolay(k))
            || (claims.star() && cosets.bounds().star(k) > claimedPeak());
    return suspect ? PROBES : 0;
  }

  /**
   * Looks for a counterexample in each offset whose star fails to prove the claimed correlations,
   * so that spot checks and samples cannot miss such an offset. The shards share out the offsets.
   */
  void probeOffsets(long shard, long shards, Meter meter) {
    if (!(space instanceof CosetSpace cosets) || (curve.checkAll() && !curve.isSampled())) {
      return;
    }
    for (long next = shard; next < cosets.offsetCount(); next += shards) {
      int k = (int) next;
      for (int probe = 0; probe < probes(cosets, k); probe++) {
        Member member = cosets.draw(k, new Draws(k, probe));
        Optional<String> reason = correlate(member, member.symbols());
        if (reason.isPresent()) {
          meter.violated(member, reason.get());
          break;
        }
      }
    }
  }
}
