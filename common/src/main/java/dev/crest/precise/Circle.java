package dev.crest.precise;

import dev.crest.family.CosetMember;
import dev.crest.sequence.Turn;

/**
 * Gives the cosine and the sine of an angle quickly, and alike on every machine. One object is
 * turned again and again, so that nothing is allocated.
 *
 * <p>An angle is a <b>phase</b>: a long in units of 2^−64 turns, so that sums and multiples wrap by
 * themselves. Its first 40 bits count. Each ten of them choose a point from a table, and the result
 * is the product of those four.
 */
public final class Circle {
  /** For each ten bits of a phase: the cosine and the sine of each of their values. */
  private static final double[] TABLE = new double[4 * 2048];

  static {
    for (int k = 0; k < 4 * 1024; k++) {
      double turn = Math.scalb(k % 1024.0, -10 * (k / 1024 + 1));
      TABLE[2 * k] = Turn.cos(turn);
      TABLE[2 * k + 1] = Turn.sin(turn);
    }
  }

  private double cos;
  private double sin;

  public double cos() {
    return cos;
  }

  public double sin() {
    return sin;
  }

  /** The phase of k/parts of a turn, for a power of two. */
  public static long phase(long k, long parts) {
    return k << (Long.numberOfLeadingZeros(parts) + 1);
  }

  public Circle turnTo(long phase) {
    cos = TABLE[2 * (int) (phase >>> 54)];
    sin = TABLE[2 * (int) (phase >>> 54) + 1];
    turnBy(1, phase);
    if (phase << 20 != 0) {
      turnBy(2, phase);
      turnBy(3, phase);
    }
    return this;
  }

  /** Goes to the factor ξ^c·e^(jθ·2^b) of the variable at a position of the path. */
  public Circle turnToFactor(CosetMember member, int position, long phase) {
    long coefficient = phase(member.coefficient(position), member.space().order());
    return turnTo((phase << member.bit(position)) + coefficient);
  }

  private void turnBy(int digit, long phase) {
    int at = 2048 * digit + 2 * (int) ((phase << (10 * digit)) >>> 54);
    double turned = cos * TABLE[at] - sin * TABLE[at + 1];
    sin = cos * TABLE[at + 1] + sin * TABLE[at];
    cos = turned;
  }
}
