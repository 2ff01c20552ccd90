package dev.crest.kernel;

import java.util.Arrays;

/**
 * The working values of a {@link PathKernel}'s walk from one end of the path, as far as that has
 * gone.
 *
 * <p>It holds the Stokes vector at each point of a batch. Those repeat until the walk has met the
 * variables of the low bits, so only one period of them is kept.
 */
final class PathEnd {
  /**
   * For each vector of points: d, x and y of their {@link StokesPlanes} vectors, and s once
   * weighed.
   */
  final float[] vectors = PlanePool.large(8 * PointBatch.LARGEST);

  /** After so many points of the batch, d, x and y repeat. */
  int period;

  /** And s after so many. */
  int sums;

  private final float[] first;

  PathEnd(Lanes lanes) {
    first = new float[3 * lanes.width];
    Arrays.fill(first, lanes.width, 2 * lanes.width, 1);
  }

  /** Goes back to (d, x, y) = (0, 1, 0). */
  void restart() {
    System.arraycopy(first, 0, vectors, PlanePool.ALIGNED, first.length);
    period = first.length / 3;
  }

  /** Where the vector of a point begins. */
  int at(int point) {
    return PlanePool.ALIGNED + 4 * (point & (period - 1));
  }
}
