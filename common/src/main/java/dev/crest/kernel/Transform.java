package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.family.Word;
import dev.crest.precise.Circle;
import dev.crest.precise.Resolution;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Works out the envelope of any symbols on a grid, by a fast Fourier transform in floats. It serves
 * the members that have no structure to use, such as uncoded ones, and the parts of a {@link
 * SumKernel}.
 *
 * <p>It decimates in time: A(z) = Σ z^r·A_r(z⁴), where A_r has every fourth symbol from the r-th
 * on. The recursion ends at <b>leaves</b> of whole blocks of points, which are summed term by term.
 * So no lanes are ever shuffled, and the zeros that pad the symbols to the grid are never touched.
 */
final class Transform {
  /** The largest power, and a bound on the error of each amplitude. */
  record Result(float peak, double slip) {
    /**
     * In roundings of the peak: 2 for squaring an amplitude's parts and adding them, and 2 for
     * thresholds.
     */
    static final int POWER_ROUNDINGS = 4;

    /**
     * A bound on the error of each power. A true amplitude a is at most √peak + slip, and its
     * square errs by at most (2a + slip)·slip.
     */
    double error() {
      return (2 * Math.sqrt(peak) + 3 * slip) * slip + POWER_ROUNDINGS * Lanes.ROUNDING * peak;
    }

    /**
     * A bound on the error of a power's root: the slip, and the roundings of the power and the
     * root.
     */
    double amplitudeError() {
      return slip + POWER_ROUNDINGS * Lanes.ROUNDING * Math.sqrt(peak);
    }
  }

  /**
   * The first four terms of a leaf, in roundings of the sum of the symbols' sizes. A symbol errs by
   * 1, its factor by √½, and the four products and their sum by 2√2 + 2 more, which makes 6.54.
   * Adding each further four costs 1.
   */
  private static final double LEAF_ROUNDINGS = 6.6;

  /**
   * One level, in roundings of the sum of its inputs' sizes: √½ for a factor, √5 for the product
   * with it, and 2 for the two sums. That makes 4.94.
   */
  static final double LEVEL_ROUNDINGS = 5;

  /** The points that fit the first cache. */
  private static final int CACHED = 1024;

  /**
   * The envelope, and then the factors. They are vectors of real and of imaginary parts in turn, so
   * number i of a run that begins at a has its vector at a + 2i.
   */
  final float[] data;

  final int points;

  /** The points of a leaf. Its symbols are as far apart as there are leaves. */
  private final int leaf;

  /** By its first symbol, where a leaf begins: that number with its digits of base 4 reversed. */
  final int[] starts;

  /** Half a leaf, if that is half its period and whole vectors. Otherwise 0. */
  final int half;

  final FloatAlphabet alphabet = new FloatAlphabet();

  int[] letters = {};

  /** The first term of a leaf that is summed. */
  int firstTerm;

  private final Lanes lanes;
  private final int terms;
  private final int levels;

  /** Where the factors of the leaves' terms begin, and then those of each level. */
  private final int[] factors;

  Transform(Lanes lanes, Resolution resolution) {
    this.lanes = lanes;
    int n = 1 << resolution.m();
    int period = resolution.points();
    points = Math.max(period, BLOCK);
    levels = Integer.numberOfTrailingZeros(Math.max(1, Math.min(n / 4, points / BLOCK))) / 2;
    starts = new int[1 << (2 * levels)];
    for (int k = 1; k < starts.length; k++) {
      starts[k] = (starts[k / 4] + k % 4 * points) / 4;
    }
    leaf = points / starts.length;
    terms = n / starts.length;
    half = period == points && leaf > lanes.width ? leaf / 2 : 0;

    data = PlanePool.large(4 * points + 2 * leaf * (terms + 4) + 16 * BLOCK);
    factors = new int[levels + 2];
    factors[0] = PlanePool.ALIGNED + 2 * points + 6 * BLOCK;
    fill(0, leaf, 0, terms, i -> Circle.phase((long) i * starts.length, period));
    for (int level = 1; level <= levels; level++) {
      int quarter = leaf << (2 * level - 2);
      fill(level, quarter, 1, 4, i -> Circle.phase(i, 4L * quarter));
    }
  }

  /** For each vector of some points, the powers of their z from one up to another. */
  private void fill(int part, int size, int from, int to, IntToLongFunction phase) {
    Circle z = new Circle();
    int each = Math.max(to, 4) - from;
    for (int i = 0; i < size; i++) {
      for (int r = from; r < to; r++) {
        int at = factors[part] + 2 * (each * (i & -lanes.width) + (r - from) * lanes.width);
        data[at + i % lanes.width] = (float) z.turnTo(r * phase.applyAsLong(i)).cos();
        data[at + i % lanes.width + lanes.width] = (float) z.sin();
      }
    }
    factors[part + 1] = factors[part] + 2 * each * size;
  }

  /** Stores the powers of scale·A from an index on, and the amplitudes if asked. */
  Result apply(Word a, double scale, float[] powers, int at, @Nullable ComplexPlanes amplitudes) {
    return apply(a, new PlaceRange(0, a.letters().length), scale, powers, at, amplitudes);
  }

  /** The same for a word whose symbols are 0 outside a range. That spares the leaves some terms. */
  Result apply(
      Word a,
      PlaceRange used,
      double scale,
      float[] powers,
      int at,
      @Nullable ComplexPlanes amplitudes) {
    firstTerm = (used.from() / starts.length) & -4;
    int lastTerm = (used.to() - 1) / starts.length;
    alphabet.load(a.alphabet(), scale);
    letters = a.letters().length < 4 ? Arrays.copyOf(a.letters(), 4) : a.letters();
    for (int i = 0; i < leaf - half; i += lanes.width) {
      for (int term = firstTerm; term <= lastTerm; term += 4) {
        lanes.transforms.leaves(
            this, i, term, factors[0] + 2 * (Math.max(terms, 4) * i + term * lanes.width));
      }
    }
    merge(0, points);
    float peak = lanes.transforms.power(this, powers, at, amplitudes);
    double sum = a.letters().length * alphabet.largest;
    double ofLeaves = (LEAF_ROUNDINGS + Math.max(terms / 4 - 1, 0)) * sum;
    // The squares of a level's J inputs add up to a mean of J powers of the grid. So the sum of
    // their sizes is at most √(J·peak), or that of the symbols. J falls by 4 with each level, so
    // the first level's doubled covers all.
    double ofLevels =
        LEVEL_ROUNDINGS * Math.min(2 * Math.sqrt(starts.length * (double) peak), levels * sum);
    return new Result(peak, (ofLeaves + ofLevels) * Lanes.ROUNDING);
  }

  /** Recurses until some points fit the cache, and takes those level by level. */
  private void merge(int from, int size) {
    boolean split = size > CACHED;
    for (int r = 0; split && r < 4; r++) {
      merge(from + r * (size / 4), size / 4);
    }
    for (int quarter = split ? size / 4 : leaf; quarter < size; quarter *= 4) {
      int z = factors[1 + Integer.numberOfTrailingZeros(quarter / leaf) / 2];
      lanes.transforms.merge(data, from, from + size, quarter, z);
    }
  }
}
