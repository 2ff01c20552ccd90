package dev.crest.sweep;

import dev.crest.family.CosetMember;
import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.kernel.MemberBrackets;
import dev.crest.sequence.Normalization;
import dev.crest.stats.Bins;
import dev.crest.stats.Counts;
import dev.crest.stats.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Puts members into the bins of a tally, if their brackets leave no doubt. A bracket is in doubt if
 * it spans two bins or the claimed bound, if it may hold a new extreme or the first counterexample,
 * if it lies above the proved bound, or if its member is due for a check.
 */
final class Binner {
  private static final int[] NO_OFFSETS = {};

  private final Tally tally;
  private final Counts histogram;
  private final Bins bins;
  private final Checks checks;
  private final Extremes extremes;
  private final SpotChecks spots;

  // What the members since the last call of begin share. The scale makes a PMEPR of a peak.
  private int[] offsets = NO_OFFSETS;
  private long orbitSize;
  private double scale;
  private double provedPmepr;
  private double claimedPmepr;
  private double impossiblePeak;

  /**
   * The bins in which those members need no closer look, as long as the extremes have this floor
   * and ceiling. The bin of a peak is the whole part of peak·perPower + shift, or the proved
   * bound's if that is less.
   */
  private record OrdinaryBins(
      double floor,
      double ceiling,
      long first,
      long last,
      int proved,
      double perPower,
      double shift) {}

  private @Nullable OrdinaryBins ordinary;

  // How many of them were counted, and their highest bin.
  private long counted;
  private long top;

  /** The bin of the latest member that was counted on its own. */
  private long latest;

  Binner(Checks checks, Tally tally, Extremes extremes, SpotChecks spots) {
    this.checks = checks;
    this.tally = tally;
    this.extremes = extremes;
    this.spots = spots;
    histogram = tally.histogram();
    bins = checks.curve().bins();
  }

  /** The next members stand for an orbit each, spread evenly over these offsets of one class. */
  void begin(CosetSpace cosets, int[] classOffsets, long orbitSize) {
    begin(
        cosets.bounds().power(classOffsets[0], checks.curve().normalization()),
        cosets.bounds().proved(classOffsets[0]),
        orbitSize);
    offsets = classOffsets;
  }

  /** The next member stands for an orbit, which has just its offset if it has any. */
  void begin(Space space, Member member, long orbitSize) {
    Normalization normalization = checks.curve().normalization();
    if (member instanceof CosetMember coset) {
      begin(
          coset.space().bounds().power(coset.offsetNumber(), normalization),
          checks.provedPeak(member),
          orbitSize);
      offsets = new int[] {coset.offsetNumber()};
    } else {
      begin(
          normalization == Normalization.SEQUENCE ? member.symbols().energy() : space.meanEnergy(),
          checks.provedPeak(member),
          orbitSize);
    }
  }

  /**
   * The same for a member that a stage has changed. Its peak has no bound, and is divided by a
   * power.
   */
  void beginStaged(Member member, double power, long orbitSize) {
    begin(power, Double.POSITIVE_INFINITY, orbitSize);
    offsets = member instanceof CosetMember coset ? new int[] {coset.offsetNumber()} : NO_OFFSETS;
  }

  /** The next members have no offset, and peaks within a bound, to be divided by a power. */
  void begin(double power, double bound, long orbitSize) {
    finish();
    this.orbitSize = orbitSize;
    offsets = NO_OFFSETS;
    ordinary = null;
    scale = 1 / power;
    provedPmepr = bound * scale;
    claimedPmepr = checks.claimedPeak() * scale;
    impossiblePeak = bound * Checks.APART;
  }

  /** Credits the offsets with what was counted since {@link #begin}. */
  void finish() {
    if (counted > 0) {
      for (int offset : offsets) {
        tally.offsetMembers().add(offset, counted * (orbitSize / offsets.length));
        tally.offsetTops().raise(offset, top);
      }
    }
    counted = 0;
    top = 0;
  }

  long orbitSize() {
    return orbitSize;
  }

  double pmepr(double peak) {
    return peak * scale;
  }

  boolean breaksClaim(double peak) {
    return peak * scale > claimedPmepr;
  }

  boolean breaksProof(double peak) {
    return peak > impossiblePeak;
  }

  /** Counts a member whose peak is known. The caller books it if it breaks the claim. */
  void count(double peak) {
    add(bins.of(peak * scale));
  }

  /** Counts a member if its bracket leaves no doubt, and says whether. */
  boolean tryCount(double low, double high) {
    long bin = certainBin(low, high);
    if (bin > 0) {
      add(bin);
      tally.addViolations(breaksClaim(low) ? orbitSize : 0);
    }
    return bin > 0;
  }

  /** Tries that for every step-th bracket of a range. Returns the first that fails, or the end. */
  int tryCount(MemberBrackets brackets, int from, int to, int step) {
    int next = countOrdinary(brackets, from, to, step);
    while (next < to && tryCount(brackets.low(next), brackets.high(next))) {
      next = countOrdinary(brackets, next + step, to, step);
    }
    return next;
  }

  private OrdinaryBins ordinaryBins() {
    if (ordinary == null
        || ordinary.floor != extremes.floor()
        || ordinary.ceiling != extremes.ceiling()) {
      double usual = Math.min(extremes.ceiling(), claimedPmepr);
      int provedBin = (int) Math.min(bins.of(provedPmepr), Integer.MAX_VALUE);
      ordinary =
          new OrdinaryBins(
              extremes.floor(),
              extremes.ceiling(),
              bins.of(Math.min(extremes.floor(), provedPmepr)) + 1,
              Math.min(
                  provedPmepr <= usual ? provedBin : bins.of(usual) - 1, Integer.MAX_VALUE - 1),
              provedBin,
              scale / bins.width(),
              1 - Bins.TOLERANCE / bins.width());
    }
    return ordinary;
  }

  /**
   * Like {@link #tryCount}, but faster, as long as brackets lie in bins without an extreme or a
   * violation.
   */
  private int countOrdinary(MemberBrackets brackets, int from, int to, int step) {
    OrdinaryBins usual = ordinaryBins();
    double perPower = usual.perPower;
    double shift = usual.shift;
    int end = (int) Math.min(to, from + spots.untilNext() * step);
    int highest = 0;
    int next = from;
    int passed = 0;
    for (; next < end; next += step, passed++) {
      double low = brackets.low(next);
      int bin = (int) (low * perPower + shift);
      if (bin != Math.min((int) (brackets.high(next) * perPower + shift), usual.proved)
          || bin < usual.first
          || bin > usual.last
          || low > impossiblePeak) {
        break;
      }
      histogram.add(bin, orbitSize);
      highest = Math.max(highest, bin);
    }
    top = Math.max(top, highest);
    counted += passed;
    spots.pass(passed);
    return next;
  }

  /** Gives the member that was just counted on its own the weight of a grade. */
  void weighLatest(int grade) {
    tally.weights().add(latest, grade);
  }

  private void add(long bin) {
    latest = bin;
    histogram.add(bin, orbitSize);
    top = Math.max(top, bin);
    counted++;
    spots.pass(1);
  }

  /**
   * Whether a bracket will do, unless its member is due for a check. Before the first extremes they
   * are left out, since every member would be one.
   */
  boolean isCertain(double low, double high) {
    double least = low * scale;
    double most = most(high);
    return most - least < bins.width()
        && (extremes.isEmpty() ? most <= bins.top(bins.of(least)) : ordinaryBin(least, most) > 0);
  }

  /** Whether the next member would be counted with this bracket. */
  boolean wouldCount(double low, double high) {
    return certainBin(low, high) > 0;
  }

  /** The bin of a bracket, or 0 if it is in doubt. */
  private long certainBin(double low, double high) {
    return spots.untilNext() > 0 && low <= impossiblePeak
        ? ordinaryBin(low * scale, most(high))
        : 0;
  }

  /** The proved bound closes every bracket from above. */
  private double most(double high) {
    return high * scale < provedPmepr ? high * scale : provedPmepr;
  }

  private long ordinaryBin(double least, double most) {
    boolean inside = least > extremes.floor() && most <= extremes.ceiling();
    if (!inside || (most > claimedPmepr && (least <= claimedPmepr || tally.violation() == null))) {
      return 0;
    }
    long bin = bins.of(least);
    return most <= bins.top(bin) ? bin : 0;
  }
}
