package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.family.CosetMember;
import dev.crest.precise.Bracket;
import dev.crest.precise.Circle;
import dev.crest.precise.Envelope;
import dev.crest.precise.Resolution;

/**
 * Finds the peak of one member by looking at every point of the grid. {@link MemberKernel} uses it
 * where the member's ceiling is flat, as for Golay sequences, so that no point can be ruled out
 * beforehand.
 *
 * <p>A long grid is taken in passes of one batch each, spread over the whole period: pass r has the
 * r-th point of every arc. One high point from an early pass is often all that the caller needs.
 */
final class GridSearch {
  private final ArcOrder arcs;
  private final PointBatch batch;
  private final int margin;
  private final float[] powers;
  private final BracketRefiner refiner;

  GridSearch(Lanes lanes, Resolution resolution) {
    int points = resolution.points();
    int pass = Math.min(points, 4 * PointBatch.LARGEST);
    arcs = new ArcOrder(points, points == pass ? 0 : Integer.numberOfTrailingZeros(pass));
    // A grid too short for a block in each quarter lies wholly in the first.
    int size = pass < 4 * BLOCK ? 2 * BLOCK : pass / 4;
    int bit = pass < 4 * BLOCK ? 0 : Integer.numberOfTrailingZeros(size);
    batch = new PointBatch(lanes, resolution.m(), size, bit, i -> Circle.phase(i, pass));
    margin = arcs.margin(resolution);
    powers = PlanePool.create(Math.max(points, 4 * size) + 2 * margin);
    refiner = new BracketRefiner(lanes, resolution);
  }

  /** Stops early if the goal is met whatever the other passes hold. */
  Bracket measure(CosetMember member, PathKernel kernel, Bracket.Goal goal) {
    float peak = 0;
    for (int place = 0; place < arcs.points(); place += 4 * batch.size) {
      if (place > 0 && goal.isMet(peak - kernel.error, Double.POSITIVE_INFINITY)) {
        return new Bracket(peak - kernel.error, Double.POSITIVE_INFINITY);
      }
      long origin = Circle.phase(arcs.point(place), arcs.points());
      peak = Math.max(peak, kernel.run(batch, origin, powers, margin + place));
    }
    GridPowers grid = new GridPowers(powers, margin, arcs, 0, arcs.all(), kernel.error);
    return refiner.start(grid, peak, () -> Envelope.of(member));
  }
}
