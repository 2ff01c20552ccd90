package dev.crest.search;

import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;

/**
 * Four entries of a table of weights, on which the {@link Sieve} runs its quick tests. It is a
 * whole table of two variables, or half of a table of three. One object is loaded again and again,
 * since the sieve tests billions.
 *
 * <p>The entries form a 2×2 matrix with the path's signs, where entry a + 2b is in row a. That is
 * the W of docs/bounds.md, or one of W_0 and W_1 in W_0 + z·W_1.
 */
final class HalfTable {
  /** Spread so that the first few of them fail most tables. */
  private static final Sequence CIRCLE =
      Sequence.of(32, k -> Turn.cos(turn(k)), k -> Turn.sin(turn(k)));

  private final Sequence points;
  private final int bits;
  private final int[] signs;
  private final double[] re = new double[4];
  private final double[] im = new double[4];

  /** Σ|entry|². */
  double energy;

  /** The digits of the four points' numbers, from the lowest. */
  long code;

  HalfTable(Constellation constellation, int... signs) {
    points = constellation.points();
    bits = constellation.bits();
    this.signs = signs;
  }

  private static double turn(int k) {
    return (Integer.reverse(k) >>> 27) / 32.0;
  }

  HalfTable load(long digits) {
    code = digits;
    energy = 0;
    for (int k = 0; k < 4; k++) {
      re[k] = signs[k] * points.re(point(k));
      im[k] = signs[k] * points.im(point(k));
      energy += re[k] * re[k] + im[k] * im[k];
    }
    return this;
  }

  int point(int entry) {
    return (int) (code >> (bits * entry)) & ((1 << bits) - 1);
  }

  /** The real part of the inner product of the rows. */
  double x() {
    return re[0] * re[1] + im[0] * im[1] + re[2] * re[3] + im[2] * im[3];
  }

  /** Its imaginary part. */
  double y() {
    return re[0] * im[1] - im[0] * re[1] + re[2] * im[3] - im[2] * re[3];
  }

  /** Whether s + |(d, x, y)|, in the terms of {@link Window}, is within a limit. */
  boolean isWithin(double limit, boolean inner) {
    double d =
        inner ? 2 * (re[0] * re[0] + im[0] * im[0] + re[2] * re[2] + im[2] * im[2]) - energy : 0;
    double room = limit - energy;
    return room >= 0 && d * d + 4 * (x() * x() + y() * y()) <= room * room;
  }

  /** Becomes W_0 + z·W_1 for some z in turn, and says whether all of those are within a limit. */
  boolean sumsAreWithin(HalfTable w0, HalfTable w1, double limit, boolean inner) {
    for (int z = 0; z < CIRCLE.length(); z++) {
      energy = 0;
      for (int k = 0; k < 4; k++) {
        re[k] = w0.re[k] + w1.re[k] * CIRCLE.re(z) - w1.im[k] * CIRCLE.im(z);
        im[k] = w0.im[k] + w1.re[k] * CIRCLE.im(z) + w1.im[k] * CIRCLE.re(z);
        energy += re[k] * re[k] + im[k] * im[k];
      }
      if (!isWithin(limit, inner)) {
        return false;
      }
    }
    return true;
  }
}
