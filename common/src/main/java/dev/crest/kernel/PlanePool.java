package dev.crest.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Planes of one length, which are handed out again and again. */
final class PlanePool {
  /** From this index on, the blocks of a {@link #large} array lie within cache lines. */
  static final int ALIGNED = 12;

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

  /** The padding fills a block, and keeps planes out of each other's sets of the cache. */
  static float[] create(int points) {
    return new float[points + 76];
  }

  /** An array so large that the collector puts it at the start of a region, which helps speed. */
  static float[] large(int points) {
    return create(Math.max(points, 1 << 20));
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
