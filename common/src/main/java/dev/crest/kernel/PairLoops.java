package dev.crest.kernel;

import static dev.crest.kernel.Lanes.larger;

import dev.crest.kernel.ComplexPlanes.Rotation;
import org.jspecify.annotations.Nullable;

/**
 * The inner loops of a {@link PairKernel}: those that make the sides of its members, and the one
 * that pairs two sides.
 *
 * <p>These are the scalar loops, which define what {@code VectorPairLoops} must compute. Each works
 * on planes, over a range of points that is whole blocks.
 */
class PairLoops {
  /** quarters[q] = Re(j^q·z·in), for two or four planes. They may be the input. */
  void rotate(ComplexPlanes in, Rotation z, float[][] quarters, int from, int to) {
    for (int i = from; i < to; i++) {
      float re = in.re()[i] * re(z, i) - in.im()[i] * im(z, i);
      float im = in.re()[i] * im(z, i) + in.im()[i] * re(z, i);
      quarters[0][i] = re;
      quarters[1][i] = -im;
      if (quarters.length > 2) {
        quarters[2][i] = -re;
        quarters[3][i] = im;
      }
    }
  }

  /** out = row·(s, d, x, y): one row of a 4×4 matrix. */
  void mix(StokesPlanes in, float[] row, float[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] =
          (in.s()[i] * row[0] + in.d()[i] * row[1]) + (in.x()[i] * row[2] + in.y()[i] * row[3]);
    }
  }

  /** plus, minus = a ± z·b. The outputs may be the inputs. */
  void butterfly(
      ComplexPlanes a,
      ComplexPlanes b,
      Rotation z,
      ComplexPlanes plus,
      ComplexPlanes minus,
      int points) {
    for (int i = 0; i < points; i++) {
      float re = b.re()[i] * re(z, i) - b.im()[i] * im(z, i);
      float im = b.re()[i] * im(z, i) + b.im()[i] * re(z, i);
      minus.re()[i] = a.re()[i] - re;
      minus.im()[i] = a.im()[i] - im;
      plus.re()[i] = a.re()[i] + re;
      plus.im()[i] = a.im()[i] + im;
    }
  }

  /** The Stokes vector of (a, b), times a scale. */
  void stokes(ComplexPlanes a, ComplexPlanes b, float scale, StokesPlanes out, int points) {
    for (int i = 0; i < points; i++) {
      float first = a.re()[i] * a.re()[i] + a.im()[i] * a.im()[i];
      float second = b.re()[i] * b.re()[i] + b.im()[i] * b.im()[i];
      out.s()[i] = scale * (first + second);
      out.d()[i] = scale * (first - second);
      out.x()[i] = 2 * scale * (b.re()[i] * a.re()[i] + b.im()[i] * a.im()[i]);
      out.y()[i] = 2 * scale * (b.im()[i] * a.re()[i] - b.re()[i] * a.im()[i]);
    }
  }

  /**
   * Raises peaks[q] to the largest P = s + d·d' + Re(j^q·(x + jy)·(x' + jy')) for q = 0..3, and
   * stores P in the rows of a {@link PairScan}, if given. With eight peaks, s must be constant, and
   * the last four are those of 2s − P.
   */
  void pair(
      StokesPlanes a,
      StokesPlanes plain,
      int from,
      int to,
      float[] peaks,
      float @Nullable [] rows) {
    for (int i = from; i < to; i++) {
      float mean = a.s()[i] + a.d()[i] * plain.d()[i];
      float re = a.x()[i] * plain.x()[i] - a.y()[i] * plain.y()[i];
      float im = a.x()[i] * plain.y()[i] + a.y()[i] * plain.x()[i];
      for (int q = 0; q < 4; q++) {
        float power = mean + (q == 0 ? re : q == 1 ? -im : q == 2 ? -re : im);
        peaks[q] = larger(peaks[q], power);
        if (peaks.length > 4) {
          peaks[q + 4] = larger(peaks[q + 4], 2 * a.s()[i] - power);
        }
        if (rows != null) {
          rows[PairScan.FIRST + q * PairScan.ROW + i] = power;
        }
      }
    }
  }

  private static float re(Rotation z, int i) {
    return z.z().re()[i] * z.cos() - z.z().im()[i] * z.sin();
  }

  private static float im(Rotation z, int i) {
    return z.z().re()[i] * z.sin() + z.z().im()[i] * z.cos();
  }
}
