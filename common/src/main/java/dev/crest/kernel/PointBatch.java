package dev.crest.kernel;

import dev.crest.precise.Circle;
import java.util.function.IntToLongFunction;

/**
 * Some points at which a {@link PathKernel} measures a member in one go, with the sines and cosines
 * that it needs there. Those are worked out once, and serve every member.
 *
 * <p>The points are phases from an origin, so that a batch can be moved anywhere. They are the same
 * ones in each of 2^bit equal arcs of a quarter period.
 */
final class PointBatch {
  static final int LARGEST = 256;

  /** The twiddles of one bit, and room to keep them out of the next one's sets of the cache. */
  static final int ROW = 2 * LARGEST + Lanes.BLOCK;

  final int size;
  final int bit;

  /** The points of each arc. */
  final int width;

  /** By b and by vector of points: the cosines, then the sines, of −2^b·phase. */
  final float[] twiddles;

  private final IntToLongFunction inArc;

  PointBatch(Lanes lanes, int m, int size, int bit, IntToLongFunction inArc) {
    this.size = size;
    this.bit = bit;
    width = size >> bit;
    this.inArc = inArc;
    twiddles = new float[m * ROW];
    Circle z = new Circle();
    for (int i = 0; i < size; i++) {
      int at = 2 * (i & -lanes.width) + i % lanes.width;
      for (int b = 0; b < m; b++, at += ROW) {
        twiddles[at] = (float) z.turnTo(-phase(i) << b).cos();
        twiddles[at + lanes.width] = (float) z.sin();
      }
    }
  }

  /** The numbers from the size on are those of the later quarters. */
  long phase(int point) {
    return inArc.applyAsLong(point & (width - 1)) + Circle.phase(point & -width, 4L * size);
  }
}
