package dev.crest.sequence;

import dev.crest.InputException;
import java.util.Arrays;

/**
 * The plain reference route to the peak of P(θ) = |Σ A_i·e^(jiθ)|², for any sequence. It knows
 * nothing of families, and every kernel is checked against it. (1, 1, 1, −1) peaks at 7.079…, and
 * at 6.828… on the grid of oversampling 2.
 */
public final class Peak {
  /** The oversampling that stands for the true supremum. */
  public static final int EXACT = 0;

  private static final int LONGEST_TRANSFORM = 1 << 22;
  private static final int SEARCH_OVERSAMPLING = 8;
  private static final double RELATIVE_TOLERANCE = 1e-13;

  /** The barycentric weights (−1)^k·C(31, k) of 32 equally spaced nodes. */
  private static final double[] WEIGHTS = new double[32];

  static {
    WEIGHTS[0] = 1;
    for (int k = 1; k < WEIGHTS.length; k++) {
      WEIGHTS[k] = -WEIGHTS[k - 1] * (WEIGHTS.length - k) / k;
    }
  }

  private Peak() {}

  /** The peak at an oversampling, or the supremum for {@link #EXACT}. */
  public static double of(Sequence a, int oversampling) {
    if (oversampling != EXACT && (oversampling < 0 || Integer.bitCount(oversampling) != 1)) {
      throw new InputException("oversampling must be a power of two, not " + oversampling);
    }
    return oversampling == EXACT ? supremum(a) : onGrid(a, oversampling);
  }

  /** The maximum over θ = 2πt/(Ln). A long grid is covered by shifted copies of a shorter one. */
  private static double onGrid(Sequence a, int oversampling) {
    long points = (long) a.length() * oversampling;
    int copies = 1;
    while (points / copies > LONGEST_TRANSFORM && copies < oversampling) {
      copies *= 2;
    }
    double peak = 0;
    for (int copy = 0; copy < copies; copy++) {
      Sequence shifted = copy == 0 ? a : delayed(a, (double) copy / points);
      peak = Math.max(peak, max(Fourier.powers(shifted, (int) (points / copies))));
    }
    return peak;
  }

  /** A_i·e^(2πj·i·turn), whose envelope is that of A moved by the turn. */
  private static Sequence delayed(Sequence a, double turn) {
    return Sequence.of(
        a.length(),
        i -> a.re[i] * Turn.cos(i * turn) - a.im[i] * Turn.sin(i * turn),
        i -> a.re[i] * Turn.sin(i * turn) + a.im[i] * Turn.cos(i * turn));
  }

  /**
   * Branch and bound. P has degree below n, so by Bernstein's inequality |P''| ≤ n²·D, where D is
   * the largest distance of P from its mean. A point within δ of the summit is therefore at most
   * D·(nδ)²/2 below it. Each round keeps the points that are that close to the best one, and halves
   * the spacing around them.
   */
  private static double supremum(Sequence a) {
    double[] grid = Fourier.powers(a, SEARCH_OVERSAMPLING * Fourier.powerOfTwo(a.length()));
    double mean = a.energy();
    double best = max(grid);
    double distance = best - mean;
    for (double power : grid) {
      distance = mean - power > distance ? mean - power : distance;
    }
    double reach = Math.PI * a.length() / grid.length; // nδ, for half a step of the grid
    double slack = distance / Math.cos(reach) * reach * reach / 2;

    Points points = new Points();
    for (int t = 0; t < grid.length; t++) {
      if (grid[t] >= best - slack) {
        points.add(t, grid[t]);
      }
    }
    for (double step = 0.5; slack > RELATIVE_TOLERANCE * best; step /= 2, slack /= 4) {
      Points finer = new Points();
      for (int k = 0; k < points.size; k++) {
        double at = points.at[k];
        if (points.power[k] >= best - slack) {
          if (finer.size == 0 || finer.at[finer.size - 1] < at - step) {
            finer.add(at - step, between(grid, at - step));
          }
          finer.add(at, points.power[k]);
          finer.add(at + step, between(grid, at + step));
        }
      }
      points = finer;
      best = Math.max(best, max(points.power));
    }
    return best;
  }

  /**
   * P between the points of the search grid, from the polynomial through the 32 nearest. At 8
   * points to the shortest period its error is below (π/8)^32 ≈ 1e-13 of the peak, and unlike the
   * defining sum it costs the same at every n.
   */
  private static double between(double[] grid, double at) {
    int first = (int) Math.floor(at) - WEIGHTS.length / 2 + 1;
    double sum = 0;
    double total = 0;
    for (int k = 0; k < WEIGHTS.length; k++) {
      double weight = WEIGHTS[k] / (at - (first + k));
      sum += weight * grid[(first + k) & (grid.length - 1)];
      total += weight;
    }
    return sum / total;
  }

  private static double max(double[] values) {
    double max = 0;
    for (double value : values) {
      max = value > max ? value : max;
    }
    return max;
  }

  /** Places on the search grid, in increasing order, with their powers. */
  private static final class Points {
    double[] at = new double[16];
    double[] power = new double[16];
    int size;

    void add(double place, double value) {
      if (size == at.length) {
        at = Arrays.copyOf(at, 2 * size);
        power = Arrays.copyOf(power, 2 * size);
      }
      at[size] = place;
      power[size++] = value;
    }
  }
}
