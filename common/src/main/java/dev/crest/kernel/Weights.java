package dev.crest.kernel;

import dev.crest.family.Offset;

/**
 * A local offset as a 2×2 matrix. A member is the product E_0·Z_0·E_1·…·Z_(m−1)·E_m, where Z_k =
 * diag(1, ξ^c·e^(jθ·2^b)) for the coefficient c and the bit b at position k of the path. Each E is
 * [1 1; 1 −1], of which only the first row of E_0 and the first column of E_m count. One of them
 * also carries the weights w.
 */
final class Weights {
  /** Which E that is. */
  final int place;

  // Its entries, row by row.
  final double[] re = new double[4];
  final double[] im = new double[4];

  Weights(Offset offset) {
    int[] positions = offset.positions();
    place = positions.length == 0 ? 0 : positions[positions.length - 1];
    for (int k = 0; k < 4; k++) {
      int entry = offset.entry(((2 * (k % 2) + k / 2) << place) >> 1);
      re[k] = (k == 3 ? -1 : 1) * offset.weights().re(entry);
      im[k] = (k == 3 ? -1 : 1) * offset.weights().im(entry);
    }
  }

  /**
   * The 4×4 matrix that takes the {@link Stokes} vector of v·[1 1; 1 −1] to that of v·E, times a
   * scale. A walk from the right end of the path meets E transposed.
   */
  double[][] stokesMatrix(boolean transposed, double scale) {
    // These four v stand for (2, 0, 2, 0), (2, 0, −2, 0), (4, 4, 0, 0) and (4, 0, 0, −4).
    double[] a = stokes(transposed, 1, 0, 0);
    double[] b = stokes(transposed, 0, 1, 0);
    double[] c = stokes(transposed, 1, 1, 0);
    double[] d = stokes(transposed, 1, 0, 1);
    double[][] matrix = new double[4][];
    double f = scale / 4;
    for (int k = 0; k < 4; k++) {
      double s = a[k] + b[k];
      matrix[k] = new double[] {f * s, f * (c[k] - s), f * (a[k] - b[k]), f * (s - d[k])};
    }
    return matrix;
  }

  /** The Stokes vector of (p, q + jr)·E. */
  private double[] stokes(boolean transposed, int p, int q, int r) {
    int beside = transposed ? 2 : 1;
    int below = 3 - beside;
    double ar = p * re[0] + q * re[below] - r * im[below];
    double ai = p * im[0] + q * im[below] + r * re[below];
    double br = p * re[beside] + q * re[3] - r * im[3];
    double bi = p * im[beside] + q * im[3] + r * re[3];
    double a = ar * ar + ai * ai;
    double b = br * br + bi * bi;
    return new double[] {a + b, a - b, 2 * (br * ar + bi * ai), 2 * (bi * ar - br * ai)};
  }

  /** The largest s that the matrix makes of a vector with s = 1. */
  static double gain(double[][] matrix) {
    double[] row = matrix[0];
    return row[0] + Math.sqrt(row[1] * row[1] + row[2] * row[2] + row[3] * row[3]);
  }
}
