package dev.crest.kernel;

import dev.crest.precise.Resolution;

/**
 * An order of a grid's points as 2^bit equal arcs side by side: the first point of each, then the
 * second of each, and so on. With bit 0 it is the natural order. A short grid repeats.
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
