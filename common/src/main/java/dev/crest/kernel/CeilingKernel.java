package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.precise.Circle;
import dev.crest.precise.Weighing;

/**
 * The powers at a {@link Batch} of points, of a member whose weights come right after the variable
 * at one end. It walks from both ends to a cut at the variable of bit 0. Only that one's factor
 * differs half a period later, and only in sign, so those points come with the batch.
 */
final class CeilingKernel {
  final Weighing weighing;

  /** Of each step: those from the weights' end through the cut, then those from the other end. */
  final int[] bits;

  /** How many steps the former are. */
  final int cut;

  /** −1, or 1 if bit 0 lies before the weights. Then the later points just repeat the others. */
  final float later;

  /** The cosine and the sine of each step's factor at the batch's middle. */
  final float[] factors;

  /** The bound on the rounding error of a power. */
  final double error;

  private final long[] coefficients;

  CeilingKernel(CosetMember member, Weighing weighing) {
    this.weighing = weighing;
    int m = member.space().m();
    int last = 1;
    while (last < m - 1 && member.bit(weighing.position(last)) != 0) {
      last++;
    }
    cut = last + 1;
    bits = new int[m];
    coefficients = new long[m];
    factors = new float[2 * m];
    for (int k = 0; k < m; k++) {
      int position = weighing.position(k < cut ? k : m + last - k);
      bits[k] = member.bit(position);
      coefficients[k] = Circle.phase(member.coefficient(position), member.space().order());
    }
    later = bits[0] == 0 ? 1 : -1;
    error = (6 * m + Stokes.ROUNDINGS) * Lanes.ROUNDING * weighing.gain; // see Rotation.roundings
  }

  /** Stores the powers, and returns the largest. */
  float run(Lanes lanes, Batch batch, long origin, float[] out) {
    Circle z = new Circle();
    long middle = origin + batch.middle;
    for (int k = 0; k < bits.length; k++) {
      factors[2 * k] = (float) z.turnTo((middle << bits[k]) + coefficients[k]).cos;
      factors[2 * k + 1] = (float) z.sin;
    }
    return lanes.path(this, batch, out);
  }
}
