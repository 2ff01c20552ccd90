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
  /** Peaks that differ by this share are the same. */
  private static final double TIE = 1e-12;

  /** A bracket of this share of its peak rules out nearly all other members. */
  private static final double NARROW = 1e-4;

  private record Witness(double peak, Member member) {}

  private final double proved;
  private @Nullable Witness least;
  private @Nullable Witness largest;

  // What any bracket so far has shown: the least peak is at most one, and the largest at least the
  // other.
  private double leastAtMost = Double.POSITIVE_INFINITY;
  private double largestAtLeast;

  /** No peak exceeds the proved bound. */
  PeakRange(double proved) {
    this.proved = proved;
  }

  /** Learns from a member's bracket, and says whether that is narrow enough for now. */
  boolean notice(double low, double high) {
    leastAtMost = Math.min(leastAtMost, high);
    largestAtLeast = Math.max(largestAtLeast, low);
    return high - low < NARROW * low || covers(low, high);
  }

  /** Whether a member with this bracket is sure to leave the range as it is. */
  boolean covers(double low, double high) {
    double most = Math.min(high, proved);
    boolean above =
        low > leastAtMost * (1 + TIE) || (least != null && low >= least.peak * (1 - TIE));
    boolean below =
        most < largestAtLeast * (1 - TIE) || (largest != null && most <= largest.peak * (1 + TIE));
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
