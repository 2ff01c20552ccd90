package dev.crest.sequence;

import java.util.stream.IntStream;

/**
 * A certain upper bound on the summed envelope powers of some short sequences, such as |a(θ)|² +
 * |b(θ)|².
 *
 * <p>That sum is C(0) + 2·Re Σ C(u)·e^(−juθ), for their summed correlations C. Its second
 * derivative is at most K = 2·Σ u²·|C(u)|, so within an arc of length h it exceeds the higher end
 * by K·h²/8 at most. Arcs are halved until none can be above the best value by more than a share of
 * 1e-13.
 */
public final class SummedPower {
  private static final double SHARE = 1e-13;

  private final Sequence c;
  private final double bend;
  private double best;

  private SummedPower(Sequence correlations) {
    c = correlations;
    bend =
        2
            * IntStream.range(1, c.length())
                .mapToDouble(u -> Math.hypot(c.re(u), c.im(u)) * u * u)
                .sum();
  }

  public static double bound(Correlation correlation) {
    if (correlation.isComplementary()) {
      return correlation.values().re(0);
    }
    SummedPower sum = new SummedPower(correlation.values());
    int arcs = 8 * sum.c.length();
    double[] grid =
        IntStream.rangeClosed(0, arcs).mapToDouble(k -> sum.at((double) k / arcs)).toArray();
    for (int k = 0; k < arcs; k++) {
      sum.search((double) k / arcs, 1.0 / arcs, grid[k], grid[k + 1]);
    }
    return Math.min(correlation.star(), sum.best * (1 + SHARE));
  }

  private double at(double turn) {
    double power = c.re(0);
    for (int u = 1; u < c.length(); u++) {
      power += 2 * (c.re(u) * Turn.cos(u * turn) + c.im(u) * Turn.sin(u * turn));
    }
    best = Math.max(best, power);
    return power;
  }

  private void search(double from, double turns, double left, double right) {
    double angle = 2 * Math.PI * turns;
    if (Math.max(left, right) + bend * angle * angle / 8 > best * (1 + SHARE)) {
      double middle = at(from + turns / 2);
      search(from, turns / 2, left, middle);
      search(from + turns / 2, turns / 2, middle, right);
    }
  }
}
