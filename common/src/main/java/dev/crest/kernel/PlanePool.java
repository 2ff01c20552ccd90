package dev.crest.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The planes of one {@link PairKernel}. It needs hundreds for each block of members, so they are
 * handed out again and again instead of being allocated.
 *
 * <p>This class also knows how an array must be laid out for the vector loops to run at full speed.
 */
final class PlanePool {
  /**
   * From this index on, the blocks of a {@link #large} array lie within cache lines. The array
   * starts on a line of 64 bytes, its header takes 16 of them, and 12 floats fill the rest.
   */
  static final int ALIGNED = 12;

  /**
   * Floats beyond a plane's points. With the header they make five cache lines. Most planes have a
   * power of two of points, and would otherwise all compete for the same sets of the cache.
   */
  private static final int PADDING = ALIGNED + 4 * Lanes.BLOCK;

  /**
   * Floats in 4 MB. The usual collector gives an array of half a region or more a region of its
   * own.
   */
  private static final int LARGE = 1 << 20;

  final int length;
  final float[] zeros;
  final float[] ones;
  final float[] unused;

  /** How many are handed out. Lowering it takes the later ones back. */
  int used;

  private final List<float[]> made = new ArrayList<>();

  PlanePool(int points) {
    length = Math.max(points, Lanes.BLOCK);
    zeros = create(length);
    ones = create(length);
    unused = create(length);
    Arrays.fill(ones, 1);
  }

  /** A plane, with room for at least a block beyond its points. */
  static float[] create(int points) {
    return new float[points + PADDING];
  }

  /** An array so large that the collector puts it at the start of a region, which helps speed. */
  static float[] large(int points) {
    return create(Math.max(points, LARGE));
  }

  float[] next() {
    if (used == made.size()) {
      made.add(create(length));
    }
    return made.get(used++);
  }

  ComplexPlanes complex() {
    return new ComplexPlanes(next(), next());
  }

  StokesPlanes stokes() {
    return new StokesPlanes(next(), next(), next(), next());
  }
}
