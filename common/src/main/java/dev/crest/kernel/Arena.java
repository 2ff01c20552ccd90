package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.sequence.Turn;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The one float array that a thread's kernels work in, handed out by address. */
final class Arena {
  /**
   * The collector puts an array this large at the start of a region, so its data begin 16 bytes
   * into a cache line. Starting 12 floats later keeps each vector within one line. Only speed
   * depends on it.
   */
  private static final int LARGE = 1 << 20;

  private static final int FIRST = 12;

  final Lanes lanes;

  /** Replaced when it grows: read it again after {@link #allocate}. */
  float[] data = new float[LARGE];

  private final int[] twiddles = new int[Integer.SIZE];
  private int used = FIRST;

  Arena(Lanes lanes) {
    this.lanes = lanes;
  }

  /** Room for some floats, a multiple of a block. */
  int allocate(int floats) {
    int address = used;
    used += floats;
    if (used > data.length) {
      data = Arrays.copyOf(data, used + used / 4);
    }
    return address;
  }

  /** The length in floats of a complex table with this period. */
  static int floats(int period) {
    return 2 * Math.max(period, BLOCK);
  }

  /** The table of e^(2πj·t/period), for a power of two. */
  int twiddles(int period) {
    int level = Integer.numberOfTrailingZeros(period);
    if (twiddles[level] == 0) {
      twiddles[level] = table(Math.max(period, BLOCK), t -> (double) t / period);
    }
    return twiddles[level];
  }

  /** A new complex table of points on the unit circle. */
  int table(int points, IntToDoubleFunction turn) {
    int address = allocate(2 * points);
    for (int t = 0; t < points; t++) {
      int at = address + t + (t & -BLOCK);
      data[at] = (float) Turn.cos(turn.applyAsDouble(t));
      data[at + BLOCK] = (float) Turn.sin(turn.applyAsDouble(t));
    }
    return address;
  }

  /** Makes one block a constant. */
  void fill(int address, double re, double im) {
    Arrays.fill(data, address, address + BLOCK, (float) re);
    Arrays.fill(data, address + BLOCK, address + 2 * BLOCK, (float) im);
  }
}
