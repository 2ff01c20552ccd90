package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.family.Space;
import dev.crest.precise.Circle;

/**
 * One member in the form that the {@link PathLoops} read: its variables in the order in which they
 * are walked, each with its factor at the origin of a batch.
 *
 * <p>A variable's factor at a point is this factor times a twiddle of the batch, so moving the
 * batch costs one sine and cosine for each variable.
 */
final class PathSteps {
  /** Where the sines begin among the factors. */
  static final int SINES = Space.MAX_M;

  /** The cosines and the sines of the steps' factors at the origin, conjugated as twiddles are. */
  final float[] factors = new float[2 * SINES];

  // Of each step: the bit of its variable, and where its twiddles begin.
  final int[] bits;
  final int[] rows;

  // Of the batch.
  float[] twiddles = {};
  int points;

  private final long[] coefficients;

  PathSteps(int m) {
    rows = new int[m];
    bits = new int[m];
    coefficients = new long[m];
  }

  /** Gives a step the variable at a position. */
  void set(int step, CosetMember member, int position) {
    bits[step] = member.bit(position);
    rows[step] = PointBatch.ROW * bits[step];
    coefficients[step] = Circle.phase(member.coefficient(position), member.space().order());
  }

  void moveTo(PointBatch batch, long origin) {
    twiddles = batch.twiddles;
    points = batch.size;
    Circle z = new Circle();
    for (int k = 0; k < bits.length; k++) {
      factors[k] = (float) z.turnTo(-(origin << bits[k]) - coefficients[k]).cos();
      factors[SINES + k] = (float) z.sin();
    }
  }
}
