package dev.crest.kernel;

import dev.crest.stats.Draws;

/**
 * A string of random bits for each lane of a {@link WordBatch}, with so many for each symbol. They
 * are stored 32 at a time, with the lanes side by side, so that one vector has a symbol's bits for
 * all of them.
 */
final class LaneBits {
  /** Bit b of a lane is bit b % 32 of the int at (b / 32)·lanes + lane. */
  final int[] ints;

  /** The bits of a symbol: a power of two. */
  final int each;

  private final int lanes;

  LaneBits(int symbols, int each, int lanes) {
    this.each = each;
    this.lanes = lanes;
    ints = new int[(symbols * each + Long.SIZE - 1) / Long.SIZE * 2 * lanes];
  }

  /** Fills a lane with the bits of some draws, from the lowest of each on. */
  void fill(int lane, Draws draws) {
    for (int at = lane; at < ints.length; at += 2 * lanes) {
      long bits = draws.bits();
      ints[at] = (int) bits;
      ints[at + lanes] = (int) (bits >>> Integer.SIZE);
    }
  }
}
