package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.precise.Bisection;
import dev.crest.precise.Resolution;

/**
 * The power between the points of a grid. A cell is cut into parts. P at the ends and the middle of
 * a part comes from the polynomial through the nearest samples, and in between it is close to their
 * parabola.
 */
final class CellInterpolator {
  final int parts;
  final int reach;

  /** For each sample, its factors in the value, slope and bend of the parabolas: a block each. */
  final float[] taps;

  /** The largest value of each parabola of the last cells. */
  final float[] summits;

  private final double error;
  private double gain;

  CellInterpolator(Lanes lanes, Resolution resolution) {
    int base = resolution.base();
    parts = Math.max(8, lanes.width);
    reach = resolution.reach();
    taps = new float[(2 * reach + 1) * 3 * BLOCK];
    summits = new float[BracketRefiner.ROW * parts];
    for (int part = 0; part < parts; part++) {
      double sum = 0;
      for (int k = -reach; k <= reach; k++) {
        double before = lagrange((double) part / parts - 0.5, k);
        double middle = lagrange((part + 0.5) / parts - 0.5, k);
        double after = lagrange((part + 1.0) / parts - 0.5, k);
        double[] rows = {middle, (after - before) / 2, 2 * middle - before - after};
        for (int row = 0; row < 3; row++) {
          taps[((k + reach) * 3 + row) * BLOCK + part] = (float) rows[row];
          sum += Math.abs(rows[row]);
        }
      }
      gain = Math.max(gain, sum);
    }
    // Lagrange's remainder has the factor Π(x − k)/taps!, which is largest at the ends of a cell.
    double remainder = Resolution.derivative(2 * reach + 1, base);
    for (int k = -reach; k <= reach; k++) {
      remainder *= Math.abs(0.5 - k) / (k + reach + 1);
    }
    // A parabola magnifies the errors of its three values by 5/4 at most.
    double parabola = 1.25 * remainder + Bisection.error(2 * parts * base);
    error = parabola + (2 * reach + 5) * gain * Lanes.ROUNDING;
  }

  /** How far P may be from a parabola. */
  double slack(double supremum, double gridError) {
    return error * supremum + gain * gridError;
  }

  private double lagrange(double x, int k) {
    double tap = 1;
    for (int i = -reach; i <= reach; i++) {
      tap *= i == k ? 1 : (x - i) / (k - i);
    }
    return tap;
  }
}
