package dev.crest.kernel;

import org.jspecify.annotations.Nullable;

/**
 * One side of some members: what their path gives from one end up to the cut, as a Stokes vector at
 * each point of a route.
 *
 * <p>Most scans stop early, so a side is worked out lazily, from the side that is one variable
 * shorter, and no further than a scan has gone. Sides that differ by a quarter turn of their last
 * coefficient share their planes and their work.
 *
 * @param work null if the planes are complete
 */
record Side(StokesPlanes stokes, @Nullable Recipe work) {
  /** Fills planes at the places from one up to another. */
  interface Fill {
    void run(int from, int to);
  }

  /** What makes the planes of some sides from those of a shorter side. */
  static final class Recipe {
    private final Side source;
    private final Fill fill;
    private int from;
    private int to;

    Recipe(Side source, Fill fill) {
      this.source = source;
      this.fill = fill;
    }

    private void extend(PlaceRange range) {
      source.over(range);
      if (from < to) {
        fill.run(range.from(), from);
      }
      fill.run(from < to ? to : range.from(), range.to());
      from = range.from();
      to = range.to();
    }
  }

  /** The planes, filled over a range. Of any two ranges, one must hold the other. */
  StokesPlanes over(PlaceRange range) {
    if (work != null && work.to - work.from < range.size()) {
      work.extend(range);
    }
    return stokes;
  }
}
