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
