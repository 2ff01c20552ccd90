package dev.crest.kernel;

import static dev.crest.kernel.Lanes.larger;
import static dev.crest.kernel.PlanePool.ALIGNED;

/**
 * The inner loops of a {@link PathKernel} and a {@link CellZoom}, which take one member along its
 * path, one variable at each step.
 *
 * <p>These are the scalar loops, which define what {@code VectorPathLoops} must compute.
 */
class PathLoops {
  /**
   * Takes an end through some steps, at each point of a half and at the point a half later. They
   * have the same factors, but for a sign in the first step.
   */
  void steps(PathSteps path, PathEnd end, int from, int to, int half, float sign) {
    float[] v = end.vectors;
    for (int i = 2 * half - 1; i >= 0; i--) {
      int in = end.at(i), out = ALIGNED + 4 * i;
      v[out] = v[in];
      v[out + 1] = v[in + 1] * (i < half ? 1 : sign);
      v[out + 2] = v[in + 2] * (i < half ? 1 : sign);
      for (int k = from; k < to; k++) {
        step(path, k, i & (half - 1), v, out);
      }
    }
  }

  /** Turns x + jy by the factor at a point, and takes (x, d, −y). */
  private static void step(PathSteps path, int k, int point, float[] v, int at) {
    float wr = path.twiddles[path.rows[k] + 2 * point];
    float wi = path.twiddles[path.rows[k] + 2 * point + 1];
    float zr = wr * path.factors[k] - wi * path.factors[PathSteps.SINES + k];
    float zi = wr * path.factors[PathSteps.SINES + k] + wi * path.factors[k];
    float re = v[at + 1] * zr + v[at + 2] * zi;
    v[at + 2] = v[at + 1] * zi - v[at + 2] * zr;
    v[at + 1] = v[at];
    v[at] = re;
  }

  /** Multiplies each (1, d, x, y) of an end by a matrix. The new s is stored last. */
  void weigh(PathEnd end, float[][] matrix) {
    for (int i = 0; i < end.period; i++) {
      weigh(matrix, end.vectors, end.at(i));
    }
  }

  private static void weigh(float[][] matrix, float[] v, int at) {
    float d = v[at], x = v[at + 1], y = v[at + 2];
    for (int k = 0; k < 4; k++) {
      float[] w = matrix[(k + 1) % 4];
      v[at + k] = (w[0] + d * w[1]) + (x * w[2] + y * w[3]);
    }
  }

  /**
   * Takes the near end through its steps from one on, over half a period, and joins it to the far
   * one as a pair, by the last factor. Stores the powers of all four quarters, and returns the
   * largest.
   */
  float join(
      PathSteps path,
      PathEnd near,
      PathEnd far,
      PathEnd weighed,
      int from,
      float[] out,
      int start) {
    int size = path.points;
    steps(path, near, from, path.rows.length - 1, size, path.bits[from] == 1 ? -1 : 1);
    float[] a = near.vectors, b = new float[3];
    float peak = 0;
    for (int i = 0; i < 2 * size; i++) {
      System.arraycopy(far.vectors, far.at(i), b, 0, 3);
      step(path, path.rows.length - 1, i & (size - 1), b, 0);
      int at = ALIGNED + 4 * i;
      float mean = weighed.vectors[ALIGNED + 4 * (i & (weighed.sums - 1)) + 3] + a[at] * b[1];
      float swing =
          i < size ? a[at + 1] * b[0] + a[at + 2] * b[2] : a[at + 1] * b[2] - a[at + 2] * b[0];
      out[start + i] = mean + swing;
      out[start + 2 * size + i] = mean - swing;
      peak = larger(peak, mean + Math.abs(swing));
    }
    return peak;
  }

  /**
   * Walks a whole path, with the weights before its last step. Stores the powers at one vector of
   * points, and returns the largest.
   */
  float through(PathSteps path, float[][] matrix, int point, float[] out, int at) {
    float[] v = {0, 1, 0, 1};
    for (int k = 0; k < path.rows.length; k++) {
      if (k == path.rows.length - 1) {
        weigh(matrix, v, 0);
      }
      step(path, k, point, v, 0);
    }
    out[at + point] = v[3] + v[0];
    return out[at + point];
  }
}
