package dev.crest.search;

import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;

/**
 * Lets the {@link Sieve} skip most tables of three variables without looking at them. Given one
 * half of a table, it lists the other halves that could complete it.
 *
 * <p>A low bound needs the two rows of W_0 + z·W_1 to be nearly orthogonal at every z. Over z their
 * inner product has the sum of W_0's and W_1's as its mean, so those two must nearly cancel. This
 * index therefore has every W_1 of a constellation, sorted by the cell of the complex plane that
 * its inner product lies in.
 */
final class PartnerIndex {
  /** Along each axis. At 64-QAM every inner product has a cell to itself. */
  private static final int CELLS = 256;

  /** 256-QAM would have a billion. */
  static final int MOST_BITS = 6;

  private static final Map<Constellation, PartnerIndex> KNOWN = new ConcurrentHashMap<>();

  private final double reach;

  /** Where each cell begins among the codes. */
  private final int[] starts = new int[CELLS * CELLS + 1];

  private final int[] codes;

  static PartnerIndex of(Constellation constellation) {
    return KNOWN.computeIfAbsent(constellation, PartnerIndex::new);
  }

  /** The least |point|². */
  static double leastEnergy(Constellation constellation) {
    return constellation.points().pick(new int[1]).energy();
  }

  /** The largest |point|². */
  static double peakEnergy(Constellation constellation) {
    Sequence points = constellation.points();
    return Math.rint(points.pick(new int[] {points.length() - 1}).energy());
  }

  static HalfTable half(Constellation constellation) {
    return new HalfTable(constellation, 1, -1, -1, 1);
  }

  /** The first point of each has phase 0, since z takes up any other. */
  private PartnerIndex(Constellation constellation) {
    reach = 2 * peakEnergy(constellation);
    int order = constellation.order();
    HalfTable half = half(constellation);
    codes = new int[(1 << (4 * constellation.bits())) / order];
    int[] cells = new int[codes.length];
    for (int k = 0; k < codes.length; k++) {
      half.load((long) k * order);
      cells[k] = cell(half.x()) * CELLS + cell(half.y());
      starts[cells[k]]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    for (int k = 0; k < codes.length; k++) {
      codes[--starts[cells[k]]] = k * order;
    }
  }

  private int cell(double part) {
    return (int) Math.max(0, Math.min(CELLS - 1, (part + reach) / (2 * reach) * CELLS));
  }

  /** Every step-th code of those whose inner product is within a distance of x + jy, or nearly. */
  void forEachNear(double x, double y, double distance, int step, IntConsumer action) {
    for (int row = cell(x - distance), at = 0, to = 0; row <= cell(x + distance); row++) {
      at += starts[row * CELLS + cell(y - distance)] - to;
      to = starts[row * CELLS + cell(y + distance) + 1];
      for (; at < to; at += step) {
        action.accept(codes[at]);
      }
    }
  }
}
