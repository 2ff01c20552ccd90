package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.precise.Bisection;
import dev.crest.precise.Resolution;

/**
 * Estimates the power between the points of a grid, and bounds the error of that. The {@link
 * BracketRefiner} uses it to find the top of a peak without measuring the member again.
 *
 * <p>A cell is cut into parts. P at the ends and the middle of a part comes from the polynomial
 * through the nearest points of the grid, and in between it is close to the parabola through those
 * three values. Both steps are linear, so this class works them out once, as a factor for each
 * point, and the loop only multiplies and adds.
 */
final class CellInterpolator {
  /**
   * A parabola through three evenly spaced values magnifies their errors by at most this: its
   * Lebesgue constant.
   */
  private static final double PARABOLA_GAIN = 1.25;

  /**
   * Besides one rounding for each sample that is added: 1 for the factors, and 3 for the top of the
   * parabola.
   */
  private static final int FURTHER_ROUNDINGS = 4;

  /** Of a cell. */
  final int parts;

  /** How many samples it reads on each side of a cell's own. */
  final int reach;

  /** For each sample, its factors in the value, slope and bend of the parabolas: a block each. */
  final float[] taps;

  /** The largest value of each parabola of the last cells. */
  final float[] summits;

  /** Of the method and its own roundings, as a share of the supremum. */
  private final double error;

  /** By so much at most, the factors magnify an error of the samples. */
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
    double parabola = PARABOLA_GAIN * remainder + Bisection.error(2 * parts * base);
    error = parabola + (2 * reach + 1 + FURTHER_ROUNDINGS) * gain * Lanes.ROUNDING;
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
