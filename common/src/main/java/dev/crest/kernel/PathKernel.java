package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.precise.Circle;
import dev.crest.precise.Product;
import dev.crest.precise.Weighing;

/**
 * The powers of one {@link Product} at a {@link Batch} of points. It walks from both ends to a cut
 * at the variable of bit 0. Only that one's factor differs half a period later, and only in sign,
 * so those points come with the batch.
 */
final class PathKernel {
  /** From the end whose walk meets the weights before the cut. */
  final Weighing weighing;

  /** Of each step: those from that end through the cut, then those from the other end. */
  final int[] bits;

  /** How many steps the former are. */
  final int cut;

  /** The cosine and the sine of each step's factor at the batch's middle. */
  final float[] factors;

  /** The bound on the rounding error of a power. */
  final double error;

  private final long[] coefficients;

  PathKernel(CosetMember member, Weighing left, Weighing right) {
    int m = member.space().m();
    int middle = 0;
    while (member.bit(middle) != 0) {
      middle++;
    }
    weighing = left.before <= middle ? left : right;
    cut = weighing.position(middle) + 1;
    bits = new int[m];
    coefficients = new long[m];
    factors = new float[2 * m];
    for (int k = 0; k < m; k++) {
      int position = weighing.position(k < cut ? k : m - 1 + cut - k);
      bits[k] = member.bit(position);
      coefficients[k] = Circle.phase(member.coefficient(position), member.space().order());
    }
    error = (6 * m + Stokes.ROUNDINGS) * Lanes.ROUNDING * weighing.gain; // see Rotation.roundings
  }

  /** Stores the powers from an index on, and returns the largest. */
  float run(Lanes lanes, Batch batch, long origin, float[] out, int at) {
    Circle z = new Circle();
    long middle = origin + batch.middle;
    for (int k = 0; k < bits.length; k++) {
      factors[2 * k] = (float) z.turnTo((middle << bits[k]) + coefficients[k]).cos;
      factors[2 * k + 1] = (float) z.sin;
    }
    return lanes.path(this, batch, out, at);
  }
}
