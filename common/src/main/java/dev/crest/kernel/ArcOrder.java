package dev.crest.kernel;

import dev.crest.precise.Resolution;

/**
 * Says at which place of a plane each point of a grid is kept. The kernels want the points that
 * they visit together to lie side by side, and with a ceiling those are the points near any of its
 * 2^bit crests.
 *
 * <p>So the grid is cut into 2^bit equal arcs, and the order is the first point of each arc, then
 * the second of each, and so on. With 8 points and bit 1 that is 0, 4, 1, 5, 2, 6, 3, 7. With bit 0
 * it is the natural order. A grid that is shorter than a block repeats to fill one.
 */
record ArcOrder(int points, int bit) {
  PlaceRange all() {
    return new PlaceRange(0, Math.max(points, Lanes.BLOCK));
  }

  /** How many places interpolation reads on each side of its own, in whole blocks. */
  int margin(Resolution resolution) {
    return ((resolution.reach() << bit) + Lanes.BLOCK - 1) & -Lanes.BLOCK;
  }

  int point(int place) {
    return ((place >> bit) + place * (points >> bit)) & (points - 1);
  }

  int place(int point) {
    int arc = (point & (points - 1)) >> Integer.numberOfTrailingZeros(points >> bit);
    return ((point << bit) + arc) & (points - 1);
  }
}
