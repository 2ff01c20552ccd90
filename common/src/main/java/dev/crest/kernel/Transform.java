package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.sequence.Sequence;
import java.util.stream.IntStream;

/**
 * The envelope of any sequence on a grid, by decimation in time: A(z) = E(z²) + z·O(z²) for its
 * even and odd symbols. The recursion ends at a block of points, so no lanes are ever shuffled, and
 * the zeros of the padding are never touched.
 */
final class Transform {
  private static final int CACHED = 2048;

  /** The complex table that {@link #apply} fills. */
  final int envelope;

  private final Arena arena;
  private final int points;
  private final int symbols;
  private final int leafSymbols;
  private final int leafTwiddles;

  /** Where the symbols of each leaf of a cached transform begin: in bit-reversed order. */
  private final int[] starts;

  private final int[] twiddles = new int[Integer.SIZE];

  Transform(Arena arena, Resolution resolution) {
    this.arena = arena;
    points = resolution.points();
    int n = 1 << resolution.m();
    int leafPoints = Math.min(points, BLOCK);
    leafSymbols = leafPoints / resolution.base();
    leafTwiddles =
        arena.table(leafSymbols * BLOCK, at -> (double) (at % BLOCK * (at / BLOCK)) / leafPoints);
    int leaves = Math.max(1, Math.min(points, CACHED) / BLOCK);
    int stride = 2 * Math.max(1, points / CACHED);
    starts =
        IntStream.range(0, leaves)
            .map(
                leaf ->
                    stride * (int) ((Integer.toUnsignedLong(Integer.reverse(leaf)) * leaves) >> 32))
            .toArray();
    symbols = arena.allocate(Arena.floats(n));
    envelope = arena.allocate(Arena.floats(points));
    for (int period = 2 * BLOCK; period <= points; period *= 2) {
      twiddles[Integer.numberOfTrailingZeros(period)] = arena.twiddles(period);
    }
  }

  /** Transforms scale·A, and returns a bound on the error of each amplitude. */
  double apply(Sequence a, double scale) {
    float[] f = arena.data;
    double size = 0;
    for (int i = 0; i < a.length(); i++) {
      double re = scale * a.re(i);
      double im = scale * a.im(i);
      f[symbols + 2 * i] = (float) re;
      f[symbols + 2 * i + 1] = (float) im;
      size += re * re + im * im;
    }
    transform(envelope, points, symbols, 2);
    // No partial sum exceeds Σ|A_i| ≤ √(n·energy), and each level rounds under five times.
    int roundings =
        5 * Integer.numberOfTrailingZeros(Math.max(1, points / BLOCK)) + leafSymbols + 5;
    return roundings * Lanes.ROUNDING * Math.sqrt(a.length() * size);
  }

  /** Recurses until a transform fits the cache, and takes that level by level. */
  private void transform(int out, int period, int first, int stride) {
    if (period > CACHED) {
      transform(out, period / 2, first, 2 * stride);
      transform(out + period, period / 2, first + stride, 2 * stride);
      merge(out, period, 1);
      return;
    }
    arena.lanes.combine(
        arena.data, out, first, starts, stride * starts.length, leafSymbols, leafTwiddles);
    for (int merged = 2 * BLOCK; merged <= period; merged *= 2) {
      merge(out, merged, period / merged);
    }
  }

  /** Makes transforms of this period from pairs of neighbours with half of it. */
  private void merge(int at, int period, int count) {
    int z = twiddles[Integer.numberOfTrailingZeros(period)];
    arena.lanes.butterflies(
        arena.data,
        count,
        period,
        at,
        at + period,
        2 * period,
        at,
        at + period,
        2 * period,
        -1,
        z,
        -1,
        1,
        0);
  }
}
