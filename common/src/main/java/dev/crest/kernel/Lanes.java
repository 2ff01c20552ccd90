package dev.crest.kernel;

import static dev.crest.kernel.PlanePool.ALIGNED;

import dev.crest.kernel.ComplexPlanes.Rotation;
import dev.crest.precise.Bisection;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The inner loops. This class holds the scalar ones, which define what {@code VectorLanes} must
 * compute, and is free of incubator types. Every range of points is whole blocks.
 */
public class Lanes {
  /** Points to a block: the lanes of the widest vector. */
  static final int BLOCK = 16;

  /** Half a unit in the last place of a float: the relative error of one rounding. */
  static final double ROUNDING = 0x1p-24;

  private static final String MODULE = "jdk.incubator.vector";
  private static final Lanes BEST = load();

  final int width;
  private final String description;

  Lanes(String description, int width) {
    this.width = width;
    this.description = description;
  }

  /** The Vector API if this JVM has it, and scalar code otherwise. */
  public static Lanes best() {
    return BEST;
  }

  public static Lanes scalar() {
    return new Lanes("scalar", 1);
  }

  private static Lanes load() {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      return new Lanes("scalar (the JVM was started without --add-modules=" + MODULE + ")", 1);
    }
    try {
      return Class.forName(Lanes.class.getPackageName() + ".VectorLanes")
          .asSubclass(Lanes.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      return new Lanes("scalar (the Vector API is unusable: " + cause + ")", 1);
    }
  }

  /** Such as {@code vector, 512 bits}, or {@code scalar} and the reason. */
  public final String description() {
    return description;
  }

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

  /**
   * Takes an end through some steps, at each point of a half and at the point a half later. They
   * have the same factors, but for a sign in the first step.
   */
  void steps(PathSteps path, PathEnd end, int from, int to, int half, float sign) {
    float[] v = end.vectors;
    for (int i = 2 * half - 1; i >= 0; i--) {
      int in = end.at(i), out = ALIGNED + 4 * i;
      v[out] = v[in];
      v[out + 1] = v[in + 1] * (i < half ? 1 : sign);
      v[out + 2] = v[in + 2] * (i < half ? 1 : sign);
      for (int k = from; k < to; k++) {
        step(path, k, i & (half - 1), v, out);
      }
    }
  }

  /** Turns x + jy by the factor at a point, and takes (x, d, −y). */
  private static void step(PathSteps path, int k, int point, float[] v, int at) {
    float wr = path.twiddles[path.rows[k] + 2 * point];
    float wi = path.twiddles[path.rows[k] + 2 * point + 1];
    float zr = wr * path.factors[k] - wi * path.factors[PathSteps.SINES + k];
    float zi = wr * path.factors[PathSteps.SINES + k] + wi * path.factors[k];
    float re = v[at + 1] * zr + v[at + 2] * zi;
    v[at + 2] = v[at + 1] * zi - v[at + 2] * zr;
    v[at + 1] = v[at];
    v[at] = re;
  }

  /** Multiplies each (1, d, x, y) of an end by a matrix. The new s is stored last. */
  void weigh(PathEnd end, float[][] matrix) {
    for (int i = 0; i < end.period; i++) {
      weigh(matrix, end.vectors, end.at(i));
    }
  }

  private static void weigh(float[][] matrix, float[] v, int at) {
    float d = v[at], x = v[at + 1], y = v[at + 2];
    for (int k = 0; k < 4; k++) {
      float[] w = matrix[(k + 1) % 4];
      v[at + k] = (w[0] + d * w[1]) + (x * w[2] + y * w[3]);
    }
  }

  /**
   * Takes the near end through its steps from one on, over half a period, and joins it to the far
   * one as a pair, by the last factor. Stores the powers of all four quarters, and returns the
   * largest.
   */
  float join(
      PathSteps path,
      PathEnd near,
      PathEnd far,
      PathEnd weighed,
      int from,
      float[] out,
      int start) {
    int size = path.points;
    steps(path, near, from, path.rows.length - 1, size, path.bits[from] == 1 ? -1 : 1);
    float[] a = near.vectors, b = new float[3];
    float peak = 0;
    for (int i = 0; i < 2 * size; i++) {
      System.arraycopy(far.vectors, far.at(i), b, 0, 3);
      step(path, path.rows.length - 1, i & (size - 1), b, 0);
      int at = ALIGNED + 4 * i;
      float mean = weighed.vectors[ALIGNED + 4 * (i & (weighed.sums - 1)) + 3] + a[at] * b[1];
      float swing =
          i < size ? a[at + 1] * b[0] + a[at + 2] * b[2] : a[at + 1] * b[2] - a[at + 2] * b[0];
      out[start + i] = mean + swing;
      out[start + 2 * size + i] = mean - swing;
      peak = larger(peak, mean + Math.abs(swing));
    }
    return peak;
  }

  /**
   * Walks a whole path, with the weights before its last step. Stores the powers at one vector of
   * points, and returns the largest.
   */
  float through(PathSteps path, float[][] matrix, int point, float[] out, int at) {
    float[] v = {0, 1, 0, 1};
    for (int k = 0; k < path.rows.length; k++) {
      if (k == path.rows.length - 1) {
        weigh(matrix, v, 0);
      }
      step(path, k, point, v, 0);
    }
    out[at + point] = v[3] + v[0];
    return out[at + point];
  }

  /**
   * Adds four terms, from one on, to a vector of points of every leaf, and to those half a leaf
   * later, where the odd terms are negated. Their factors begin at z. The first term of all
   * replaces what was there.
   */
  void leaves(Transform t, int point, int term, int z) {
    float[] sums = new float[4];
    for (int k = 0; k < t.starts.length; k++) {
      Arrays.fill(sums, 0);
      for (int r = 0; r < 4; r++) {
        int letter = t.letters[k + (term + r) * t.starts.length];
        float cos = t.data[z + 2 * r], sin = t.data[z + 2 * r + 1];
        sums[r % 2 * 2] += t.re[letter] * cos - t.im[letter] * sin;
        sums[r % 2 * 2 + 1] += t.re[letter] * sin + t.im[letter] * cos;
      }
      for (int part = 0, at = ALIGNED + 2 * (t.starts[k] + point); part < 2; part++, at++) {
        float plus = (term == 0 ? 0 : t.data[at]) + (sums[part] + sums[part + 2]);
        t.data[at + 2 * t.half] =
            (term == 0 ? 0 : t.data[at + 2 * t.half]) + (sums[part] - sums[part + 2]);
        t.data[at] = plus;
      }
    }
  }

  /**
   * In each run of a {@link Transform}'s points, the quarters a_r become Σ (j^q·z)^r·a_r for q =
   * 0..3. The factors z, z² and z³ begin at an index.
   */
  void merge(float[] data, int from, int to, int quarter, int z) {
    float[] v = new float[8];
    for (int k = 0; k < (to - from) / 4; k++) {
      int i = k & (quarter - 1);
      int at = ALIGNED + 2 * (from + 4 * k - 3 * i);
      for (int r = 0, a = at, w = z + 6 * i - 2; r < 4; r++, a += 2 * quarter, w += 2) {
        v[r] = r == 0 ? data[a] : data[a] * data[w] - data[a + 1] * data[w + 1];
        v[r + 4] = r == 0 ? data[a + 1] : data[a] * data[w + 1] + data[a + 1] * data[w];
      }
      for (int q = 0, sign = 1; q < 2; q++, sign = -1, at += 4 * quarter) {
        data[at] = (v[0] + v[2]) + sign * (v[1] + v[3]);
        data[at + 1] = (v[4] + v[6]) + sign * (v[5] + v[7]);
        data[at + 2 * quarter] = (v[0] - v[2]) + sign * (v[7] - v[5]);
        data[at + 2 * quarter + 1] = (v[4] - v[6]) + sign * (v[1] - v[3]);
      }
    }
  }

  /** Stores |A|² from an index on, and A too if asked. Returns the largest. */
  float power(Transform t, float[] out, int at, @Nullable ComplexPlanes a) {
    float peak = 0;
    for (int i = 0; i < t.points; i++) {
      float re = t.data[ALIGNED + 2 * i];
      float im = t.data[ALIGNED + 2 * i + 1];
      out[at + i] = re * re + im * im;
      peak = larger(peak, out[at + i]);
      if (a != null) {
        a.re()[i] = re;
        a.im()[i] = im;
      }
    }
    return peak;
  }

  /**
   * Lists the indices whose values exceed a threshold, and are less than a drop below those a
   * stride away. Returns how many; they are in any order. The last block of {@code found} is
   * working space.
   */
  int above(float[] values, int from, int to, float least, int stride, float drop, int[] found) {
    int count = 0;
    for (int i = from; i < to; i++) {
      if (values[i] > larger(least, larger(values[i - stride], values[i + stride]) - drop)) {
        found[count++] = i;
      }
    }
    return count;
  }

  /** Stores the {@link Bisection#summit} of each part of each cell, and returns the largest. */
  float summits(float[] samples, int stride, int[] indices, int count, CellInterpolator in) {
    float peak = 0;
    for (int i = 0; i < count * in.parts; i++) {
      float value = 0;
      float slope = 0;
      float bend = 0;
      for (int k = -in.reach, at = i % in.parts; k <= in.reach; k++, at += 3 * BLOCK) {
        float sample = samples[indices[i / in.parts] + k * stride];
        value += sample * in.taps[at];
        slope += sample * in.taps[at + BLOCK];
        bend += sample * in.taps[at + 2 * BLOCK];
      }
      in.summits[i] = (float) Bisection.summit(value, slope, bend);
      peak = larger(peak, in.summits[i]);
    }
    return peak;
  }

  /**
   * Splits a word of {@link WordFolder} by a bit, and gives the second half the {@link #sign} of a
   * mask. The terms are conj(r_0)·r_1, laid out like a half.
   */
  void split(double[] word, int bit, int mask, double[] halves, double[] terms) {
    int n = word.length / 2, half = n / 2;
    for (int i = 0; i != half; i++) {
      int low = (i & bit) == 0 ? i : i + half - bit;
      double sign = sign(i, mask);
      double x = word[low], y = word[n + low];
      double u = sign * word[low + bit], v = sign * word[n + low + bit];
      halves[i] = x;
      halves[half + i] = y;
      halves[n + i] = u;
      halves[n + half + i] = v;
      terms[i] = x * u + y * v;
      terms[half + i] = x * v - y * u;
    }
  }

  /** Adds up terms of so many bits with the sign of each bit, and then without. It uses them up. */
  void sums(double[] terms, int bits, double[] sums) {
    halve(terms, bits, bits, sums);
  }

  /** Goes on with the sums when the higher bits are summed out. */
  static void halve(double[] terms, int bits, int left, double[] sums) {
    int im = 1 << bits;
    for (int bit = left - 1; bit >= 0; bit--) {
      double x = 0, y = 0;
      for (int i = 0, half = 1 << bit; i != half; i++) {
        double a = terms[i], b = terms[half + i], c = terms[im + i], d = terms[im + half + i];
        x += a - b;
        y += c - d;
        terms[i] = a + b;
        terms[im + i] = c + d;
      }
      sums[2 * bit] = x;
      sums[2 * bit + 1] = y;
    }
    sums[2 * bits] = terms[0];
    sums[2 * bits + 1] = terms[im];
  }

  /** word = (r_0 + sign·(cos − j·sin)·r_1)/2. */
  void fold(double[] halves, int mask, double cos, double sin, double[] word) {
    int n = word.length, half = n / 2;
    for (int i = 0; i != half; i++) {
      double sign = sign(i, mask), u = halves[n + i], v = halves[n + half + i];
      word[i] = (halves[i] + sign * (u * cos + v * sin)) / 2;
      word[half + i] = (halves[half + i] + sign * (v * cos - u * sin)) / 2;
    }
  }

  /** −1 to the power of the sum of some bits of i. */
  static double sign(int i, int mask) {
    return Double.longBitsToDouble((long) Integer.bitCount(i & mask) << 63 | 0x3FFL << 52);
  }

  /**
   * Where the signs of the vector from i on are, in a table with those of each mask of its lanes,
   * and then the opposite ones. No method of {@code VectorLanes} is inlined, so this one is here.
   */
  static int signs(int i, int mask, int lanes) {
    return (2 * (mask & (lanes - 1)) + (Integer.bitCount(i & mask) & 1)) * lanes;
  }

  private static float re(Rotation z, int i) {
    return z.z().re()[i] * z.cos() - z.z().im()[i] * z.sin();
  }

  private static float im(Rotation z, int i) {
    return z.z().re()[i] * z.sin() + z.z().im()[i] * z.cos();
  }

  private static float larger(float a, float b) {
    return b > a ? b : a;
  }
}
