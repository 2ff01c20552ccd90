package dev.crest.sweep;

import static java.util.Objects.requireNonNull;

import dev.crest.family.Member;
import dev.crest.precise.Bracket;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The least and the largest peak among some members of one coset. Only the brackets that may hold
 * one of the two are closed.
 */
final class PeakRange {
  /** PMEPRs are told apart in so many parts of 1. */
  static final double UNITS = 1e9;

  /** A bracket of this share of its peak rules out nearly all other members. */
  private static final double NARROW = 1e-4;

  private record Witness(double peak, Member member) {}

  private final double proved;
  private final double scale;
  private @Nullable Witness least;
  private @Nullable Witness largest;

  // What any bracket so far has shown: the least peak is at most one, and the largest at least the
  // other.
  private double leastAtMost = Double.POSITIVE_INFINITY;
  private double largestAtLeast;

  /** No peak exceeds the proved bound. The power makes a PMEPR of a peak. */
  PeakRange(double proved, double power) {
    this.proved = proved;
    scale = UNITS / power;
  }

  private long rounded(double peak) {
    return Math.round(peak * scale);
  }

  /** Learns from a member's bracket, and says whether that is narrow enough for now. */
  boolean notice(double low, double high) {
    leastAtMost = Math.min(leastAtMost, high);
    largestAtLeast = Math.max(largestAtLeast, low);
    boolean below = rounded(Math.min(high, proved)) <= rounded(largestAtLeast);
    boolean above = low > leastAtMost;
    // One member that is found to reach the proved bound spares all others a search for their top.
    boolean mayReach = !below && low > proved * (1 - NARROW / 10);
    return (above && below) || (high - low < NARROW * low && !mayReach);
  }

  /** Whether a member with this bracket is sure to leave the range as it is. */
  boolean covers(double low, double high) {
    long from = rounded(low);
    long to = rounded(Math.min(high, proved));
    // A unit is spared, since two brackets of one member may round apart.
    boolean above =
        from - 1 > rounded(leastAtMost) || (least != null && from >= rounded(least.peak));
    boolean below =
        to + 1 < rounded(largestAtLeast) || (largest != null && to <= rounded(largest.peak));
    return above && below;
  }

  void offer(Bracket bracket, Orbit orbit) {
    bracket.until(this::covers);
    if (!covers(bracket.low(), bracket.high())) {
      Witness witness = new Witness(bracket.low(), orbit.get());
      least = least == null || witness.peak < least.peak ? witness : least;
      largest = largest == null || witness.peak > largest.peak ? witness : largest;
    }
  }

  /** The two PMEPRs, by the reference route, which must agree with the kernel. */
  double[] confirmed(Checks checks) {
    return Stream.of(requireNonNull(least), requireNonNull(largest))
        .mapToDouble(witness -> checks.pmepr(witness.member, witness.peak))
        .toArray();
  }
}
