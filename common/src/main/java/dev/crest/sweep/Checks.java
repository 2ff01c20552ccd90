package dev.crest.sweep;

import dev.crest.family.Claims;
import dev.crest.family.CosetMember;
import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.sequence.Correlation;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Bins;
import dev.crest.stats.Draws;
import dev.crest.stats.Tally;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tests members from their symbols alone. One that breaks its family's claim is a violation. One
 * that is not what the kernel or a proof says is a {@link Contradiction}.
 */
final class Checks {
  /** How many members of a suspect offset are tried for a counterexample. */
  private static final int PROBES = 16;

  /** The share of a peak by which two routes to it may differ. */
  static final double AGREEMENT = 1e-10;

  /** No peak agrees with two powers that differ by more than this factor. */
  static final double APART = 1 + 3 * AGREEMENT;

  private final Curve curve;
  private final Space space;
  private final SentWords words;
  private final Claims claims;
  private final boolean bounded;

  Checks(Curve curve, Space space) {
    this(new SentWords(curve, space));
  }

  Checks(SentWords words) {
    this.words = words;
    curve = words.curve();
    space = words.space();
    claims = curve.family().about().claims();
    bounded = curve.keepsBound();
  }

  /**
   * A power that the peak of a member is proved not to exceed, on the curve's tones. It may be
   * infinite.
   */
  double provedPeak(Member member) {
    if (!bounded) {
      return Double.POSITIVE_INFINITY;
    }
    return member instanceof CosetMember coset
        ? coset.space().bounds().proved(coset.offsetNumber())
        : space.peakBound();
  }

  SentWords words() {
    return words;
  }

  Curve curve() {
    return curve;
  }

  /** The largest peak, or star, that the claimed bound allows. */
  double claimedPeak() {
    Double bound = claims.pmepr();
    return bound == null || !bounded
        ? Double.POSITIVE_INFINITY
        : (bound + Bins.TOLERANCE) * space.meanEnergy();
  }

  String excess() {
    return "its PMEPR exceeds the claimed bound " + claims.pmepr();
  }

  /** The correlations that a member breaks, if any, once its peak is confirmed. */
  Optional<String> rebuild(Member member, double low, double high) {
    Sequence symbols = member.symbols();
    confirm(member, words.of(symbols), low, high);
    return curve.isBare() ? broken(member, symbols) : Optional.empty();
  }

  /** The member's peak, which must be within its proved bound and the kernel's bracket. */
  double confirm(Member member, double low, double high) {
    return confirm(member, words.of(member.symbols()), low, high);
  }

  /** The same, if what is sent for it is at hand. */
  double confirm(Member member, Sequence sent, double low, double high) {
    double peak = words.peak(sent);
    double bound = provedPeak(member);
    boolean within = bound >= peak * (1 - AGREEMENT);
    if (within && low <= peak * (1 + AGREEMENT) && high >= peak * (1 - AGREEMENT)) {
      return peak;
    }
    double power = words.power(sent);
    String other =
        within
            ? "the kernel puts it from " + low / power + " to " + high / power
            : "its proved bound is " + bound / power;
    throw new Contradiction(
        curve, member, "has the PMEPR " + peak / power + " by the reference route, but " + other);
  }

  /** The PMEPR of a member whose peak the kernel has closed in on. */
  double pmepr(Member member, double peak) {
    Sequence sent = words.of(member.symbols());
    return confirm(member, sent, peak, peak) / words.power(sent);
  }

  /** The extremes and the counterexample of a tally must be what it takes them for. */
  void confirm(Tally tally) {
    for (Tally.Extreme extreme :
        Stream.of(tally.min(), tally.max()).filter(Objects::nonNull).toList()) {
      Member member = space.member(extreme.index());
      Sequence sent = words.of(member.symbols());
      double power = words.power(sent);
      Bins bins = Tally.EXTREMES;
      confirm(member, sent, bins.top(extreme.bin() - 1) * power, bins.top(extreme.bin()) * power);
    }
    Tally.Violation violation = tally.violation();
    if (violation != null) {
      Member member = space.member(violation.index());
      Sequence symbols = member.symbols();
      double peak = confirm(member, words.of(symbols), 0, Double.POSITIVE_INFINITY);
      if (peak * (1 + AGREEMENT) <= claimedPeak() && broken(member, symbols).isEmpty()) {
        throw new Contradiction(
            curve, member, "was taken for a counterexample, but breaks no claim");
      }
    }
  }

  /** No member can break the correlations that its offset's star proves. */
  private Optional<String> broken(Member member, Sequence symbols) {
    Optional<String> reason = correlate(member, symbols);
    if (reason.isPresent()
        && member instanceof CosetMember coset
        && probes(coset.space(), coset.offsetNumber()) == 0) {
      throw new Contradiction(
          curve,
          member,
          "keeps the claim by its offset's star, but by its symbols " + reason.get());
    }
    return reason;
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
        String rest =
            size > 2
                ? "the rest of its set of " + size
                : sets.size() > 1
                    ? "either of its sign flips, and no other mate was tried"
                    : "its mate";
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
   * so that spot checks and samples cannot miss such an offset. These members are not counted,
   * since they may be no samples, or be checked again later. The shards share out the offsets.
   */
  void probeOffsets(long shard, long shards, Violations violations) {
    if (!(space instanceof CosetSpace cosets)
        || !curve.isBare()
        || (curve.checkAll() && !curve.isSampled())) {
      return;
    }
    for (long next = shard; next < cosets.offsetCount(); next += shards) {
      int k = (int) next;
      for (int probe = 0; probe < probes(cosets, k); probe++) {
        Member member = cosets.draw(k, new Draws(k, probe));
        Optional<String> reason = correlate(member, member.symbols());
        if (reason.isPresent()) {
          violations.suggest(member, reason.get());
          break;
        }
      }
    }
  }
}
