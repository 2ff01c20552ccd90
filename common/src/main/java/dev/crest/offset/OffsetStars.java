package dev.crest.offset;

import dev.crest.sequence.Sequence;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The star of an offset: Σ|C_A(u) + C_B(u)| over the shifts u in {−1, 0, 1}^m of the 2×…×2 array
 * A(y), for its mate B = A·(−1)^y_1 or A·(−1)^y_m. It bounds the star and the peak of every member.
 *
 * <p>Let D be the positions with u_k ≠ 0. The mate doubles the terms whose end is outside D and
 * cancels the others. A position outside D brings the sign (−1)^(ν·y_k), where ν is the number of
 * its neighbours in D. So a position that the offset does not use gives a factor 0 if it is outside
 * D with odd ν, and otherwise 2. What remains is a small sum over the offset's own variables, times
 * the number of sets D that look alike from there.
 */
final class OffsetStars {
  /**
   * An offset's star.
   *
   * @param power the star, not normalized
   * @param golay whether only the zero shift contributes
   */
  record StarValue(double power, boolean golay) {}

  /** A set D as the offset's slots see it, and the last two positions passed, as bits. */
  private record View(int shifted, int odd, int recent) {}

  /** A smaller sidelobe is the rounding of roots of unity. */
  private static final double ZERO = 1e-9;

  /** The positions of an offset, and a mask of those at which a set's signs are flipped. */
  private record Flips(List<Integer> positions, long flipped) {}

  private static final StarValue NONE = new StarValue(Double.POSITIVE_INFINITY, false);

  private final int m;
  private final Map<Flips, Map<View, Long>> views = new ConcurrentHashMap<>();

  OffsetStars(int m) {
    this.m = m;
  }

  StarValue of(Offset offset) {
    if (!offset.isTabled()) {
      return NONE;
    }
    Sequence w = offset.weights();
    StarValue first = of(offset, w, 1);
    StarValue last = of(offset, w, 1L << (m - 1));
    return first.power <= last.power ? first : last;
  }

  /**
   * The bound from a complementary set of 4 or 8, by the signs of an end and of the offset's own
   * variables. It is infinite if there is none.
   */
  double ofSets(Offset offset) {
    Sequence w = offset.weights();
    double least = Double.POSITIVE_INFINITY;
    for (long end : new long[] {1, 1L << (m - 1)}) {
      for (int slots = 1; slots < 1 << offset.positions().length; slots++) {
        if (Integer.bitCount(slots) <= 2) {
          long flipped = end | Polynomial.spread(slots, offset.positions());
          least = flipped == end ? least : Math.min(least, of(offset, w, flipped).power);
        }
      }
    }
    return least;
  }

  /** The star of a pair, or that of a larger set if it is complementary. */
  private StarValue of(Offset offset, Sequence w, long flipped) {
    int[] positions = offset.positions();
    Flips layout = new Flips(Arrays.stream(positions).boxed().toList(), flipped);
    // The weights of PSK are rounded, but the energy is a whole number.
    double energy = Math.rint(w.energy());
    double sum = 0;
    boolean golay = true;
    for (Map.Entry<View, Long> view :
        views.computeIfAbsent(layout, key -> views(positions, flipped)).entrySet()) {
      sum += view.getValue() * terms(w, view.getKey());
      golay = sum < energy * (1 + 1e-13) + ZERO;
      if (!golay && Long.bitCount(flipped) > 1) {
        return NONE;
      }
    }
    int doublings = m + Long.bitCount(flipped) - positions.length;
    return new StarValue(Math.scalb(golay ? energy : sum, doublings), golay);
  }

  /** Counts the sets D that contribute, position by position along the path. */
  private Map<View, Long> views(int[] positions, long flipped) {
    Map<View, Long> counts = Map.of(new View(0, 0, 0), 1L);
    for (int k = 0; k <= m; k++) {
      int slot = Arrays.binarySearch(positions, k - 1);
      Map<View, Long> next = new LinkedHashMap<>();
      for (Map.Entry<View, Long> entry : counts.entrySet()) {
        View view = entry.getKey();
        for (int in = 0; in <= (((flipped >> k) & 1) != 0 || k == m ? 0 : 1); in++) {
          int previous = view.recent & 1;
          int odd = k > 0 && previous == 0 ? in ^ (view.recent >> 1) : 0;
          int recent = k == m ? 0 : previous << 1 | in;
          if (slot >= 0) {
            next.merge(
                new View(view.shifted | previous << slot, view.odd | odd << slot, recent),
                entry.getValue(),
                Long::sum);
          } else if (odd == 0) {
            next.merge(new View(view.shifted, view.odd, recent), entry.getValue(), Long::sum);
          }
        }
      }
      counts = next;
    }
    return counts;
  }

  /** Σ|Σ_y ±w(y)·conj(w(y + u))| over the shifts u of the offset's variables that fit the view. */
  private static double terms(Sequence w, View view) {
    double[] re = new double[w.length()];
    double[] im = new double[w.length()];
    for (int y = 0; y < w.length(); y++) {
      int to = y ^ view.shifted;
      int sign = 1 - 2 * (Integer.bitCount(y & view.odd) & 1);
      re[y & view.shifted] += sign * (w.re(y) * w.re(to) + w.im(y) * w.im(to));
      im[y & view.shifted] += sign * (w.im(y) * w.re(to) - w.re(y) * w.im(to));
    }
    double sum = 0;
    for (int u = 0; u < re.length; u++) {
      double size = Math.sqrt(re[u] * re[u] + im[u] * im[u]);
      sum += size < ZERO ? 0 : size;
    }
    return sum;
  }
}
