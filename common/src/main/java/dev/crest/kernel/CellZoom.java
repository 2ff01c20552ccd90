package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.precise.Circle;
import dev.crest.precise.Resolution;
import dev.crest.precise.WeightStep;

/**
 * Measures a member at a few points within one cell of a coarse grid. A {@link CeilingSearch} uses
 * it in place of interpolation, for which it lacks the neighbouring points.
 *
 * <p>So few points have no work to share, and one walk from the plain end of the path is quickest.
 */
final class CellZoom {
  /** The grid that the points are spaced as. */
  final Resolution fine;

  /** The oversampling of a grid that has the points. */
  final int level;

  /** The user's points around the cell's own, or else the middles of its equal parts. */
  final PointBatch points;

  private final Lanes lanes;
  private final PathSteps path;
  private float[][] matrix = {};

  CellZoom(Lanes lanes, Resolution coarse) {
    this.lanes = lanes;
    int m = coarse.m();
    int parts = Math.max(8, lanes.width);
    fine = Resolution.upTo(m, parts * coarse.base(), coarse.wanted());
    int apart = fine.isDirect() ? 1 : 2;
    level = apart * fine.base();
    points =
        new PointBatch(
            lanes, m, parts, 0, i -> Circle.phase(apart * (i - parts / 2) + 1, (long) level << m));
    path = new PathSteps(m);
  }

  /** Turns to a member, whose weights look like this from the plain end. */
  void load(CosetMember member, WeightStep plain) {
    for (int k = 0; k < path.rows.length; k++) {
      path.set(k, member, plain.position(k));
    }
    matrix = plain.matrix();
  }

  /** Stores the powers from an index on, and a 0 after them. Returns the largest. */
  float run(long origin, float[] out, int at) {
    path.moveTo(points, origin);
    float peak = 0;
    for (int i = 0; i < points.size; i += lanes.width) {
      peak = Math.max(peak, lanes.paths.through(path, matrix, i, out, at));
    }
    out[at + points.size] = 0;
    return peak;
  }
}
