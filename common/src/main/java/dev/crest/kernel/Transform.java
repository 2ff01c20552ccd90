package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.sequence.Sequence;
import java.util.Arrays;

/**
 * The envelope of any sequence on a grid, by decimation in time: A(z) = E(z²) + z·O(z²) for its
 * even and odd symbols. The recursion ends at a block of points, so no lanes are ever shuffled, and
 * the zeros of the padding are never touched.
 */
final class Transform {
  private static final int CACHED = 2048;

  /**
   * The one-block transforms that make up a cached one. Each has some terms: symbols that lie a
   * stride apart from its start on, times the blocks of z. The starts are in bit-reversed order.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Leaves(Complex symbols, int[] starts, int stride, int terms, Complex z) {}

  private final Lanes lanes;
  private final int points;
  private final Leaves leaves;

  /** By the logarithm of a period: the first half of the circle in that many steps. */
  private final Complex[] twiddles;

  Transform(Lanes lanes, Resolution resolution) {
    this.lanes = lanes;
    points = resolution.points();
    int leafPoints = Math.min(points, BLOCK);
    int terms = Math.max(1, leafPoints / resolution.base()); // past the last symbol come zeros
    int apart = Math.max(1, points / CACHED);
    int[] starts = new int[Math.min(points, CACHED) / leafPoints];
    int shift = Integer.numberOfLeadingZeros(starts.length) + 1;
    Arrays.setAll(starts, k -> apart * (Integer.reverse(k) >>> shift));
    Complex z = Complex.circle(terms * BLOCK, i -> (double) (i % BLOCK * (i / BLOCK)) / leafPoints);
    Complex symbols = new Complex(points / leafPoints * terms);
    leaves = new Leaves(symbols, starts, apart * starts.length, terms, z);
    twiddles = new Complex[Integer.numberOfTrailingZeros(points) + 1];
    Arrays.setAll(twiddles, k -> Complex.circle((1 << k) / 2, t -> (double) t / (1 << k)));
  }

  /** Transforms scale·A, and returns a bound on the error of each amplitude. */
  double apply(Sequence a, double scale, Complex out) {
    double size = 0;
    for (int i = 0; i < a.length(); i++) {
      double re = scale * a.re(i);
      double im = scale * a.im(i);
      leaves.symbols.re()[i] = (float) re;
      leaves.symbols.im()[i] = (float) im;
      size += re * re + im * im;
    }
    transform(out, 0, points, 0);
    // At each level a symbol's term is rounded once, and three times more if it is turned, as half
    // of them are. Cauchy's inequality sums that over the symbols.
    int levels = Integer.numberOfTrailingZeros(Math.max(1, points / BLOCK));
    return (2.5 * levels + leaves.terms + 6) * Lanes.ROUNDING * Math.sqrt(a.length() * size);
  }

  /** Recurses until a transform fits the cache, and takes that level by level. */
  private void transform(Complex out, int at, int period, int first) {
    if (period > CACHED) {
      transform(out, at, period / 2, first);
      transform(out, at + period / 2, period / 2, first + points / period);
    } else {
      lanes.leaves(leaves, first, out, at);
    }
    for (int half = period > CACHED ? period / 2 : BLOCK; half < period; half *= 2) {
      lanes.merge(out, twiddles[Integer.numberOfTrailingZeros(2 * half)], half, at, at + period);
    }
  }
}
