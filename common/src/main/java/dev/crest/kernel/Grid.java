package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

/**
 * The powers of one member at t/points of a turn. A long grid is held as several passes, and pass r
 * has the t that are r modulo the number of passes. A grid shorter than a block repeats to fill it.
 */
final class Grid {
  /** Room on each side of a pass for the samples that interpolation reads past its ends. */
  private static final int MARGIN = BLOCK;

  final int points;
  final int passes;
  final int passPoints;
  private final int stride;
  private final int address;

  Grid(Arena arena, int points, int passes) {
    this.points = points;
    this.passes = passes;
    passPoints = points / passes;
    stride = stride(passPoints);
    address = arena.allocate(passes * stride) + MARGIN;
  }

  /** How far apart grids of one pass lie when they are made one after another. */
  static int stride(int passPoints) {
    return Math.max(passPoints, 4 * BLOCK) + 2 * MARGIN + BLOCK;
  }

  int pass(int r) {
    return address + r * stride;
  }

  /** The address of point t, for any t. */
  int at(int t) {
    int wrapped = t & (points - 1);
    return pass(wrapped & (passes - 1)) + (wrapped >> Integer.numberOfTrailingZeros(passes));
  }

  /** Continues a grid of one pass periodically, for some points on each side. */
  void wrap(float[] f, int reach) {
    for (int k = 1; k <= reach; k++) {
      f[address - k] = f[address + (-k & (points - 1))];
      f[address + points - 1 + k] = f[address + ((k - 1) & (points - 1))];
    }
  }
}
