package dev.crest.kernel;

/**
 * The inner loops of a {@link WordFolder}, which are the decoder's arithmetic. Unlike the other
 * loops they work in doubles.
 *
 * <p>These are the scalar loops, which define what {@code VectorFoldLoops} must compute.
 */
class FoldLoops {
  /**
   * Splits a word of {@link WordFolder} by a bit, and gives the second half the {@link #sign} of a
   * mask. The terms are conj(r_0)·r_1, laid out like a half.
   */
  void split(double[] word, int bit, int mask, double[] halves, double[] terms) {
    int n = word.length / 2, half = n / 2;
    for (int i = 0; i != half; i++) {
      int low = (i & bit) == 0 ? i : i + half - bit;
      double sign = sign(i, mask);
      double x = word[low], y = word[n + low];
      double u = sign * word[low + bit], v = sign * word[n + low + bit];
      halves[i] = x;
      halves[half + i] = y;
      halves[n + i] = u;
      halves[n + half + i] = v;
      terms[i] = x * u + y * v;
      terms[half + i] = x * v - y * u;
    }
  }

  /**
   * Goes on from a split, for a word with weights. The next word's weights are the means w of those
   * of the halves, w_0 and w_1. The halves are multiplied by w_0/w and w_1/w, and the terms by
   * w_0·w_1/w. Returns Σ w·(|r_0|² + |r_1|²)/2 of the new halves.
   */
  double weigh(double[] weights, int bit, double[] halves, double[] terms, double[] next) {
    int n = weights.length, half = n / 2;
    double sum = 0;
    for (int i = 0; i != half; i++) {
      int low = (i & bit) == 0 ? i : i + half - bit;
      double mean = (weights[low] + weights[low + bit]) / 2, inverse = 1 / mean;
      double first = weights[low] * inverse, second = weights[low + bit] * inverse;
      double x = halves[i] * first, y = halves[half + i] * first;
      double u = halves[n + i] * second, v = halves[n + half + i] * second;
      halves[i] = x;
      halves[half + i] = y;
      halves[n + i] = u;
      halves[n + half + i] = v;
      terms[i] *= weights[low] * second;
      terms[half + i] *= weights[low] * second;
      next[i] = mean;
      sum += mean * (x * x + y * y + u * u + v * v);
    }
    return sum / 2;
  }

  /**
   * See {@link WordFolder#bestCorrelation}. The points lie on the axes, and for 8-PSK on the
   * diagonals too.
   */
  double bestCorrelation(double[] word, double[] weights, int order) {
    int n = word.length / 2;
    double upright = upright(order), diagonal = diagonal(order);
    double sum = 0;
    for (int i = 0; i != n; i++) {
      double x = Math.abs(word[i]), y = Math.abs(word[n + i]);
      sum += weights[i] * larger(larger(x, upright * y), diagonal * (x + y));
    }
    return sum;
  }

  /** 1 if the points of some PSK include j, and else 0. */
  static double upright(int order) {
    return order >= 4 ? 1 : 0;
  }

  /** √½ if they include the diagonals, and else 0. */
  static double diagonal(int order) {
    return order >= 8 ? Math.sqrt(0.5) : 0;
  }

  /** Doubles that are not negative compare like their bits, which takes no branch. */
  private static double larger(double a, double b) {
    return Double.longBitsToDouble(
        Math.max(Double.doubleToRawLongBits(a), Double.doubleToRawLongBits(b)));
  }

  /** Adds up terms of so many bits with the sign of each bit, and then without. It uses them up. */
  void sums(double[] terms, int bits, double[] sums) {
    halve(terms, bits, bits, sums);
  }

  /** Goes on with the sums when the higher bits are summed out. */
  static void halve(double[] terms, int bits, int left, double[] sums) {
    int im = 1 << bits;
    for (int bit = left - 1; bit >= 0; bit--) {
      double x = 0, y = 0;
      for (int i = 0, half = 1 << bit; i != half; i++) {
        double a = terms[i], b = terms[half + i], c = terms[im + i], d = terms[im + half + i];
        x += a - b;
        y += c - d;
        terms[i] = a + b;
        terms[im + i] = c + d;
      }
      sums[2 * bit] = x;
      sums[2 * bit + 1] = y;
    }
    sums[2 * bits] = terms[0];
    sums[2 * bits + 1] = terms[im];
  }

  /** word = (r_0 + sign·(cos − j·sin)·r_1)/2. */
  void fold(double[] halves, int mask, double cos, double sin, double[] word) {
    int n = word.length, half = n / 2;
    for (int i = 0; i != half; i++) {
      double sign = sign(i, mask), u = halves[n + i], v = halves[n + half + i];
      word[i] = (halves[i] + sign * (u * cos + v * sin)) / 2;
      word[half + i] = (halves[half + i] + sign * (v * cos - u * sin)) / 2;
    }
  }

  /** −1 to the power of the sum of some bits of i. */
  static double sign(int i, int mask) {
    return Double.longBitsToDouble((long) Integer.bitCount(i & mask) << 63 | 0x3FFL << 52);
  }

  /**
   * Where the signs of the vector from i on are, in a table with those of each mask of its lanes,
   * and then the opposite ones. No method of a vector class is inlined, so this one is here.
   */
  static int signs(int i, int mask, int lanes) {
    return (2 * (mask & (lanes - 1)) + (Integer.bitCount(i & mask) & 1)) * lanes;
  }
}
