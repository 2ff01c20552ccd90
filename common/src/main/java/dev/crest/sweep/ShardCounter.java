package dev.crest.sweep;

import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import dev.crest.precise.Bracket;
import dev.crest.stats.Bins;
import dev.crest.stats.Draws;
import dev.crest.stats.Tally;

/**
 * Counts the members of one shard. It tightens each bracket until the bin is certain, and until it
 * is certain whether the member is a new extreme or breaks the claimed bound.
 */
final class ShardCounter {
  private static final int[] NO_OFFSETS = {};

  /** No peak agrees with two powers that differ by more than this factor. */
  private static final double APART = 1 + 3 * Checks.AGREEMENT;

  private final Curve curve;
  private final Checks checks;
  private final Tally tally;
  private final Bins bins;
  private final long shard;
  private final long spacing;
  private final Draws draws;

  /** Members to go before the next check. */
  private long unchecked;

  /** A PMEPR between these is no new extreme. */
  private double floor;

  private double ceiling;

  // What holds for the members since the last call of begin.
  private int[] offsets = NO_OFFSETS;
  private long orbitSize;
  private double scale;
  private double cap;

  /** A lower end above this contradicts the proved bound. */
  private double impossible;

  private double claim;
  private long counted;
  private long top;

  /** The first member is checked, and then one in about {@code spacing}. */
  ShardCounter(Curve curve, Checks checks, Tally tally, long shard, long spacing) {
    this.curve = curve;
    this.checks = checks;
    this.tally = tally;
    this.shard = shard;
    this.spacing = spacing;
    bins = curve.bins();
    draws = new Draws(shard, 0);
    noteExtremes();
  }

  /**
   * The next members stand for {@code orbitSize} each, spread evenly over these offsets of one
   * class.
   */
  void begin(CosetSpace cosets, int[] classOffsets, long orbitSize) {
    begin(
        cosets.bounds().power(classOffsets[0], curve.normalization()),
        cosets.bounds().proved(classOffsets[0]),
        orbitSize);
    offsets = classOffsets;
  }

  /**
   * The next members have no offset, and peaks of at most {@code bound}, to divide by {@code
   * power}.
   */
  void begin(double power, double bound, long orbitSize) {
    finish();
    this.orbitSize = orbitSize;
    offsets = NO_OFFSETS;
    scale = 1 / power;
    cap = bound * scale;
    impossible = bound * APART;
    claim = checks.claimedPeak() * scale;
  }

  /** Books what was counted since {@link #begin}. */
  void finish() {
    if (counted > 0) {
      for (int offset : offsets) {
        tally.offsetMembers.add(offset, counted * (orbitSize / offsets.length));
        tally.offsetTops.raise(offset, top);
      }
    }
    counted = 0;
    top = 0;
  }

  /**
   * Counts a member with a peak in this bracket if nothing more need be known, and says whether.
   */
  boolean tryCount(double low, double high) {
    long bin = certainBin(low, high);
    if (bin > 0) {
      count(bin, low * scale);
    }
    return bin > 0;
  }

  /** Tries that for every step-th bracket of a range. Returns the first that fails, or the end. */
  int tryCount(double[] low, double[] high, int from, int to, int step) {
    int next = countOrdinary(low, high, from, to, step);
    while (next < to && tryCount(low[next], high[next])) {
      next = countOrdinary(low, high, next + step, to, step);
    }
    return next;
  }

  /** The same, but faster, as long as brackets lie in bins without an extreme or a violation. */
  private int countOrdinary(double[] low, double[] high, int from, int to, int step) {
    double usual = Math.min(ceiling, claim);
    int capBin = (int) Math.min(bins.of(cap), Integer.MAX_VALUE);
    long first = bins.of(Math.min(floor, cap)) + 1;
    long last = Math.min(cap <= usual ? capBin : bins.of(usual) - 1, Integer.MAX_VALUE - 1);
    double perPower = scale / bins.width();
    double shift = 1 - Bins.TOLERANCE / bins.width();
    int end = (int) Math.min(to, from + unchecked * step);
    int highest = 0;
    int next = from;
    for (; next < end; next += step) {
      int bin = (int) (low[next] * perPower + shift);
      if (bin != Math.min((int) (high[next] * perPower + shift), capBin)
          || bin < first
          || bin > last
          || low[next] > impossible) {
        break;
      }
      tally.histogram.add(bin, orbitSize);
      highest = Math.max(highest, bin);
    }
    top = Math.max(top, highest);
    counted += (next - from) / step;
    unchecked -= (next - from) / step;
    return next;
  }

  /**
   * Whether a bracket will do, unless its member is due for a check. Before the first witnesses the
   * extremes are left out, since every member would be one.
   */
  boolean isCertain(double low, double high) {
    double least = low * scale;
    double most = high * scale < cap ? high * scale : cap;
    return most - least < bins.width()
        && (tally.min == null ? most <= bins.top(bins.of(least)) : ordinaryBin(least, most) > 0);
  }

  /** Whether the next member would be counted with this bracket. */
  boolean wouldCount(double low, double high) {
    return certainBin(low, high) > 0;
  }

  /** The bin of a bracket, or 0 if the member needs a closer look. */
  private long certainBin(double low, double high) {
    double least = low * scale;
    double most = high * scale < cap ? high * scale : cap;
    return unchecked > 0 && low <= impossible ? ordinaryBin(least, most) : 0;
  }

  private long ordinaryBin(double least, double most) {
    boolean ordinary = least > floor && most <= ceiling;
    if (!ordinary || (most > claim && (least <= claim || tally.violation == null))) {
      return 0;
    }
    long bin = bins.of(least);
    return most <= bins.top(bin) ? bin : 0;
  }

  private void count(long bin, double pmepr) {
    tally.histogram.add(bin, orbitSize);
    top = Math.max(top, bin);
    counted++;
    unchecked--;
    if (pmepr > claim) {
      tally.violations += orbitSize;
    }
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
      if (low > impossible || low > high * APART) {
        confirm(orbit.get(), low, high); // which throws, and says which of them is wrong
      }
      if (tryCount(bracket.low(), bracket.high())) {
        return;
      }
    } while (bracket.tighten());

    double pmepr = bracket.low() * scale;
    boolean due = unchecked <= 0;
    if (pmepr > claim && tally.violation == null) {
      confirm(orbit.get(), low, high);
    }
    count(bins.of(pmepr), pmepr);
    noteWitness(pmepr, orbit);
    if (due) {
      check(orbit, low, high, pmepr > claim);
    }
  }

  private void confirm(Member member, double low, double high) {
    checks.confirm(member, member.symbols(), low, high);
  }

  private void noteWitness(double pmepr, Orbit orbit) {
    long bin = Tally.EXTREMES.of(pmepr);
    if (tally.min == null || bin < tally.min.bin()) {
      tally.min = new Tally.Extreme(bin, shard, orbit.get().index());
    }
    if (tally.max == null || bin > tally.max.bin()) {
      tally.max = new Tally.Extreme(bin, shard, orbit.get().index());
    }
    noteExtremes();
    if (pmepr > claim) {
      noteViolation(orbit.get(), checks.excess());
    }
  }

  private void noteExtremes() {
    floor = tally.min == null ? Double.POSITIVE_INFINITY : Tally.EXTREMES.top(tally.min.bin() - 1);
    ceiling = tally.max == null ? 0 : Tally.EXTREMES.top(tally.max.bin());
  }

  /**
   * Rebuilds the whole orbit, or one member of it. Every bracket on the way must have held. A
   * member that is booked for its peak is not booked again for its correlations.
   */
  private void check(Orbit orbit, double low, double high, boolean booked) {
    long first = curve.checkAll() ? 0 : draws.below(orbitSize);
    long end = curve.checkAll() ? orbitSize : first + 1;
    for (long k = first; k < end; k++) {
      Member member = orbit.image(k);
      checks
          .rebuild(member, low, high)
          .filter(reason -> !booked)
          .ifPresent(reason -> violated(member, reason));
      tally.checked++;
    }
    unchecked = curve.checkAll() ? 0 : spacing / 2 + draws.below(spacing);
  }

  /** Books a member that failed a check. */
  void violated(Member member, String reason) {
    tally.violations++;
    noteViolation(member, reason);
  }

  private void noteViolation(Member member, String reason) {
    if (tally.violation == null) {
      tally.violation = new Tally.Violation(shard, member.index(), reason);
    }
  }
}
