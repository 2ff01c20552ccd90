package dev.crest.channel;

/**
 * The gain (1 + u^p)^(−1/2p) of Rapp's amplifier at a load u = |x|²/P_sat, to the last digits of a
 * double. Two calls of {@code pow} for each sample would take longer than the word's transforms. So
 * a whole p is multiplied out, and the root comes from a table and a short binomial series.
 */
final class RappGain {
  /** The table divides the numbers from 1 to 2 into so many steps. */
  private static final int STEPS = 256;

  /**
   * Adding this rounds to a step, whose number is then in the lowest bits. That is quicker than
   * converting.
   */
  private static final double ROUNDER = 0x1p52 / STEPS;

  /** Within half a step, the next term is below 1e-16 for any p from 0.1 on. */
  private static final int DEGREE = 6;

  private final double smoothness;

  /** p if that is whole, and else 0. */
  private final int whole;

  /**
   * For each step: the coefficients of the root's series in the distance from there, from the
   * highest on.
   */
  private final double[] series = new double[(STEPS + 1) * (DEGREE + 1)];

  RappGain(double smoothness) {
    this.smoothness = smoothness;
    whole = smoothness == Math.rint(smoothness) ? (int) smoothness : 0;
    double exponent = -0.5 / smoothness;
    for (int step = 0; step <= STEPS; step++) {
      double base = 1 + (double) step / STEPS;
      double term = StrictMath.pow(base, exponent);
      for (int k = 0; k <= DEGREE; k++) {
        series[step * (DEGREE + 1) + DEGREE - k] = term;
        term *= (exponent - k) / (k + 1) / base;
      }
    }
  }

  /**
   * Stores the gain at each load, and uses the loads up. Above 1 it is the gain at 1/u, over √u, so
   * no power overflows, however large p is. Each step is a loop of its own, so that the processor
   * takes many loads at once.
   */
  void at(double[] loads, double[] gains) {
    for (int k = 0; k < loads.length; k++) {
      gains[k] = 1;
      if (loads[k] > 1) {
        loads[k] = 1 / loads[k];
        gains[k] = Math.sqrt(loads[k]);
      }
    }
    for (int k = 0; k < loads.length; k++) {
      loads[k] = power(loads[k]);
    }
    for (int k = 0; k < loads.length; k++) {
      gains[k] *= root(loads[k]);
    }
  }

  private double power(double load) {
    if (whole == 0) {
      return Math.pow(load, smoothness);
    }
    double power = 1;
    double square = load;
    for (int rest = whole; rest > 1; rest >>= 1) {
      power *= (rest & 1) == 0 ? 1 : square;
      square *= square;
    }
    return power * square;
  }

  /** (1 + x)^(−1/2p), for x from 0 to 1. */
  private double root(double x) {
    double rounded = x + ROUNDER;
    int step = (int) Double.doubleToRawLongBits(rounded);
    double distance = x - (rounded - ROUNDER);
    double sum = 0;
    for (int k = 0; k <= DEGREE; k++) {
      sum = sum * distance + series[step * (DEGREE + 1) + k];
    }
    return sum;
  }
}
