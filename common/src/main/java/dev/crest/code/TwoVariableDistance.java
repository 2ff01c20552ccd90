package dev.crest.code;

import org.jspecify.annotations.Nullable;

/**
 * A quick test that spares most {@link LeafSearch}es of the commonest kind, with two variables and
 * H = 4. It gives the least distance that the search could find, with no branch for the processor
 * to guess.
 *
 * <p>Once the first variable has its coefficient, each half of the word takes its best quarter turn
 * alone.
 */
final class TwoVariableDistance {
  private TwoVariableDistance() {}

  /** The least distance from a word of four entries to any pattern with any affine phase. */
  static double least(double[] word, double @Nullable [] weights, TableLeaf.Pattern[] patterns) {
    double[] w = weights == null ? word : new double[word.length];
    double energy = 0;
    for (int at = 0; at < word.length; at++) {
      if (weights != null) {
        w[at] = weights[at / 2] * word[at];
      }
      energy += w[at] * word[at];
    }
    // Distances compare like their bits.
    long least = Long.MAX_VALUE;
    for (TableLeaf.Pattern pattern : patterns) {
      double[] p = pattern.parts();
      double x0 = w[0] * p[0] + w[1] * p[1], y0 = w[1] * p[0] - w[0] * p[1];
      double x1 = w[2] * p[2] + w[3] * p[3], y1 = w[3] * p[2] - w[2] * p[3];
      double x2 = w[4] * p[4] + w[5] * p[5], y2 = w[5] * p[4] - w[4] * p[5];
      double x3 = w[6] * p[6] + w[7] * p[7], y3 = w[7] * p[6] - w[6] * p[7];
      double c0 = turned(x0 + x1, y0 + y1) + turned(x2 + x3, y2 + y3);
      double c1 = turned(x0 + y1, y0 - x1) + turned(x2 + y3, y2 - x3);
      double c2 = turned(x0 - x1, y0 - y1) + turned(x2 - x3, y2 - y3);
      double c3 = turned(x0 - y1, y0 + x1) + turned(x2 - y3, y2 + x3);
      double own = weights == null ? pattern.energy() : weightedEnergy(p, weights);
      double distance = energy + own - larger(larger(c0, c1), larger(c2, c3));
      least = Math.min(least, Double.doubleToRawLongBits(distance));
    }
    return Double.longBitsToDouble(least);
  }

  /** Twice the largest real part of x + jy under a quarter turn. */
  private static double turned(double x, double y) {
    return Math.abs(x + y) + Math.abs(x - y);
  }

  private static double larger(double a, double b) {
    return (a + b + Math.abs(a - b)) / 2;
  }

  private static double weightedEnergy(double[] p, double[] weights) {
    return weights[0] * (p[0] * p[0] + p[1] * p[1])
        + weights[1] * (p[2] * p[2] + p[3] * p[3])
        + weights[2] * (p[4] * p[4] + p[5] * p[5])
        + weights[3] * (p[6] * p[6] + p[7] * p[7]);
  }
}
