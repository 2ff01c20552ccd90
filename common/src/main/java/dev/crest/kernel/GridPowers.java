package dev.crest.kernel;

import dev.crest.precise.Circle;

/**
 * The powers of one member on a grid, as a kernel hands them to the {@link BracketRefiner}.
 *
 * @param start where place 0 is among the values, with room for {@link #wrap} on each side
 * @param origin the point that those of the arcs are counted from
 * @param covered the peak lies in the cell of one of these places
 * @param error no value errs by more than this
 */
@SuppressWarnings("ArrayRecordComponent")
record GridPowers(
    float[] values, int start, ArcOrder arcs, int origin, PlaceRange covered, double error) {
  /** The phase of the point whose power lies at an index of the values. */
  long phase(int index) {
    return Circle.phase(origin + arcs.point(index - start), arcs.points());
  }

  /** Continues the arcs of a whole grid into each other, for some steps past both their ends. */
  void wrap(int steps) {
    int size = 1 << arcs.bit();
    for (int k = -steps; k < steps; k++) {
      int to = k < 0 ? k * size : arcs.points() + k * size;
      int from = arcs.place(arcs.point(to));
      if (size == 1) {
        values[start + to] = values[start + from];
      } else {
        int turned = from & (size - 1);
        System.arraycopy(values, start + from, values, start + to, size - turned);
        System.arraycopy(values, start + from - turned, values, start + to + size - turned, turned);
      }
    }
  }
}
