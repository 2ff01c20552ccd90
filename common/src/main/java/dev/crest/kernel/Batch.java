package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.precise.Circle;
import java.util.function.IntToLongFunction;

/**
 * Points that a {@link PathKernel} measures together, as phases from an origin: the same ones in
 * each of 2^bit equal arcs of half a period. They are evenly spaced within an arc, so the second
 * half can be the mirror images of the first, whose twiddles are the conjugates.
 */
final class Batch {
  static final int LARGEST = 256;

  final int size;
  final int bit;

  /** The phase of the mirror. */
  final long middle;

  /** The points of each arc. */
  final int width;

  /** By block of the first half and by b: cosines, then sines, of 2^b·(phase − middle). */
  final float[] twiddles;

  private final IntToLongFunction inArc;

  Batch(int m, int size, int bit, IntToLongFunction inArc) {
    this.size = size;
    this.bit = bit;
    width = size >> bit;
    this.inArc = inArc;
    twiddles = new float[m * size];
    middle = (phase(0) + phase(size - 1)) >> 1;
    Circle z = new Circle();
    for (int i = 0; i < size / 2; i++) {
      for (int b = 0, at = start(i, m); b < m; b++, at += 2 * BLOCK) {
        twiddles[at] = (float) z.turnTo((phase(i) - middle) << b).cos;
        twiddles[at + BLOCK] = (float) z.sin;
      }
    }
  }

  /** Where the twiddles of a point begin. */
  static int start(int point, int m) {
    return 2 * m * (point & -BLOCK) + (point & (BLOCK - 1));
  }

  /** The numbers from the size on are those of the points half a period later. */
  long phase(int point) {
    return inArc.applyAsLong(point & (width - 1)) + Circle.phase(point & -width, 2L * size);
  }
}
