package dev.crest.kernel;

import java.util.List;
import java.util.Objects;

/**
 * The inner loops, over tables in one float array. This class holds the scalar ones, which define
 * what {@code VectorLanes} must compute, and is free of incubator types.
 *
 * <p>A table holds blocks of 16 points: their real parts and then their imaginary parts, or four
 * reals for each in the same way. A table with a short period is read through a mask, which is its
 * length in floats less one.
 */
public class Lanes {
  /**
   * The options that make a JVM run the vector loops at full speed. A loop that is inlined into a
   * large caller can exceed the compiler's limits, and then puts its vectors on the heap.
   */
  public static final List<String> JVM_OPTIONS =
      List.of(
          "--add-modules=jdk.incubator.vector",
          "-XX:CompileCommand=quiet",
          "-XX:CompileCommand=dontinline,dev.crest.kernel.VectorLanes::*");

  /** Points to a block. */
  static final int BLOCK = 16;

  static final int COARSE_TAPS = 13;
  static final int FINE_TAPS = 21;

  /** Half a unit in the last place of a float: the relative error of one rounding. */
  static final double ROUNDING = 0x1p-24;

  private static final Lanes BEST = load();

  private final String description;

  Lanes(String description) {
    this.description = description;
  }

  /** The Vector API if this JVM has it, and scalar code otherwise. */
  public static Lanes best() {
    return BEST;
  }

  public static Lanes scalar() {
    return new Lanes("scalar");
  }

  private static Lanes load() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return new Lanes("scalar (the JVM was started without --add-modules=jdk.incubator.vector)");
    }
    try {
      return Class.forName(Lanes.class.getPackageName() + ".VectorLanes")
          .asSubclass(Lanes.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      return new Lanes(
          "scalar (the Vector API is unusable: "
              + Objects.requireNonNullElse(e.getCause(), e)
              + ")");
    }
  }

  /** Such as {@code vector, 512 bits}, or {@code scalar} and the reason. */
  public final String description() {
    return description;
  }

  /**
   * plus, minus = a ± (cos + j·sin)·z·b, for several groups of tables that lie {@code outStep} and
   * {@code inStep} apart. The outputs may be the inputs.
   */
  void butterflies(
      float[] f,
      int groups,
      int floats,
      int plus,
      int minus,
      int outStep,
      int a,
      int b,
      int inStep,
      int mask,
      int z,
      int zMask,
      float cos,
      float sin) {
    for (int group = 0; group < groups; group++) {
      for (int block = 0; block < floats; block += 2 * BLOCK) {
        for (int i = block; i < block + BLOCK; i++) {
          int in = group * inStep + (i & mask);
          int out = group * outStep + i;
          float zr = productRe(f, z + (i & zMask), cos, sin);
          float zi = productIm(f, z + (i & zMask), cos, sin);
          float tr = productRe(f, b + in, zr, zi);
          float ti = productIm(f, b + in, zr, zi);
          float ar = f[a + in];
          float ai = f[a + in + BLOCK];
          f[plus + out] = ar + tr;
          f[plus + out + BLOCK] = ai + ti;
          f[minus + out] = ar - tr;
          f[minus + out + BLOCK] = ai - ti;
        }
      }
    }
  }

  /**
   * Takes a table (s, d, x, y) through some steps, over an even number of blocks. Each step turns x
   * + jy by a table and then maps (d, x, y) to (x, d, −y). The output must not be the input.
   *
   * @param steps the address and the mask of each step's table, between {@code from} and {@code to}
   */
  void walk(float[] f, int out, int points, int in, int mask, int[] steps, int from, int to) {
    for (int block = 0; block < points; block += BLOCK) {
      System.arraycopy(f, in + ((4 * block) & mask), f, out + 4 * block, 4 * BLOCK);
      for (int step = from; step < to; step += 2) {
        int turn = steps[step] + ((2 * block) & steps[step + 1]);
        for (int i = 0; i < BLOCK; i++) {
          int at = out + 4 * block + i;
          float x = f[at + 2 * BLOCK];
          float y = f[at + 3 * BLOCK];
          f[at + 2 * BLOCK] = f[at + BLOCK];
          f[at + BLOCK] = productRe(f, turn + i, x, y);
          f[at + 3 * BLOCK] = -productIm(f, turn + i, x, y);
        }
      }
    }
  }

  /** Multiplies the four reals of each point by a 4×4 matrix, given row by row, in place. */
  void mix(float[] f, int table, int points, float[] matrix) {
    for (int block = table; block < table + 4 * points; block += 4 * BLOCK) {
      for (int at = block; at < block + BLOCK; at++) {
        float s = f[at];
        float d = f[at + BLOCK];
        float x = f[at + 2 * BLOCK];
        float y = f[at + 3 * BLOCK];
        for (int row = 0; row < 4; row++) {
          f[at + row * BLOCK] =
              s * matrix[4 * row]
                  + d * matrix[4 * row + 1]
                  + x * matrix[4 * row + 2]
                  + y * matrix[4 * row + 3];
        }
      }
    }
  }

  /**
   * Takes one table through its last steps as {@link #walk} does, and joins it with another: s·s' +
   * d·d' ± Re(z·(x + jy)·(x' + jy')). Stores the sums and then the differences, and returns the
   * largest.
   */
  float meet(
      float[] f,
      int out,
      int points,
      int in,
      int mask,
      int[] steps,
      int from,
      int to,
      int other,
      int otherMask,
      int z) {
    float peak = 0;
    for (int block = 0; block < points; block += BLOCK) {
      for (int i = 0; i < BLOCK; i++) {
        int at = in + ((4 * block) & mask) + i;
        float d = f[at + BLOCK];
        float x = f[at + 2 * BLOCK];
        float y = f[at + 3 * BLOCK];
        for (int step = from; step < to; step += 2) {
          int turn = steps[step] + ((2 * block) & steps[step + 1]) + i;
          float turned = productRe(f, turn, x, y);
          y = -productIm(f, turn, x, y);
          x = d;
          d = turned;
        }
        int r = other + ((4 * block) & otherMask) + i;
        float mean = f[at] * f[r] + d * f[r + BLOCK];
        float swing =
            productRe(
                f,
                z + 2 * block + i,
                productRe(f, r + 2 * BLOCK, x, y),
                productIm(f, r + 2 * BLOCK, x, y));
        peak = larger(peak, mean + Math.abs(swing));
        f[out + block + i] = mean + swing;
        f[out + points + block + i] = mean - swing;
      }
    }
    return peak;
  }

  /** One side of a pair: blocks of |a|², |b|² and the two parts of (cos + j·sin)·z·b·conj(a). */
  void side(
      float[] f,
      int out,
      int floats,
      int a,
      int b,
      int mask,
      int z,
      int zMask,
      float cos,
      float sin) {
    for (int block = 0; block < floats; block += 2 * BLOCK) {
      for (int i = block; i < block + BLOCK; i++) {
        float ar = f[a + (i & mask)];
        float ai = f[a + (i & mask) + BLOCK];
        float br = f[b + (i & mask)];
        float bi = f[b + (i & mask) + BLOCK];
        float zr = productRe(f, z + (i & zMask), cos, sin);
        float zi = productIm(f, z + (i & zMask), cos, sin);
        float tr = br * ar + bi * ai;
        float ti = bi * ar - br * ai;
        int at = out + block + i;
        f[at] = ar * ar + ai * ai;
        f[at + BLOCK] = br * br + bi * bi;
        f[at + 2 * BLOCK] = tr * zr - ti * zi;
        f[at + 3 * BLOCK] = tr * zi + ti * zr;
      }
    }
  }

  /**
   * The peaks of P = l0·r0 + l1·r1 + Re(j^c·l·r) for c = 0..3, from two sides (l0, l1, l) and (r0,
   * r1, r). If {@code out} is not negative, it also stores the four rows of P there.
   */
  void pair(
      float[] f,
      int left,
      int leftMask,
      int right,
      int rightMask,
      int points,
      float[] peaks,
      int out,
      int outStride) {
    float peak0 = 0;
    float peak1 = 0;
    float peak2 = 0;
    float peak3 = 0;
    for (int block = 0; block < points; block += BLOCK) {
      for (int t = block; t < block + BLOCK; t++) {
        int l = left + ((4 * block) & leftMask) + t - block;
        int r = right + ((4 * block) & rightMask) + t - block;
        float mean = f[l] * f[r] + f[l + BLOCK] * f[r + BLOCK];
        float re = productRe(f, l + 2 * BLOCK, f[r + 2 * BLOCK], f[r + 3 * BLOCK]);
        float im = productIm(f, l + 2 * BLOCK, f[r + 2 * BLOCK], f[r + 3 * BLOCK]);
        peak0 = larger(peak0, mean + re);
        peak1 = larger(peak1, mean - im);
        peak2 = larger(peak2, mean - re);
        peak3 = larger(peak3, mean + im);
        if (out >= 0) {
          f[out + t] = mean + re;
          f[out + outStride + t] = mean - im;
          f[out + 2 * outStride + t] = mean - re;
          f[out + 3 * outStride + t] = mean + im;
        }
      }
    }
    peaks[0] = peak0;
    peaks[1] = peak1;
    peaks[2] = peak2;
    peaks[3] = peak3;
  }

  /**
   * For each start, one block of Σ_k s_k·z_k, where the complex numbers s_k lie {@code stride}
   * apart from {@code first} plus that start on, and the z_k are blocks.
   */
  void combine(float[] f, int out, int first, int[] starts, int stride, int count, int z) {
    for (int block = 0; block < starts.length; block++) {
      for (int i = 0; i < BLOCK; i++) {
        float re = 0;
        float im = 0;
        for (int k = 0; k < count; k++) {
          int s = first + starts[block] + k * stride;
          re += productRe(f, z + 2 * BLOCK * k + i, f[s], f[s + 1]);
          im += productIm(f, z + 2 * BLOCK * k + i, f[s], f[s + 1]);
        }
        f[out + 2 * BLOCK * block + i] = re;
        f[out + 2 * BLOCK * block + i + BLOCK] = im;
      }
    }
  }

  /** Stores |a|² and returns the largest. */
  float power(float[] f, int out, int a, int points) {
    float peak = 0;
    for (int block = 0; block < points; block += BLOCK) {
      for (int t = block; t < block + BLOCK; t++) {
        int at = a + block + t;
        f[out + t] = f[at] * f[at] + f[at + BLOCK] * f[at + BLOCK];
        peak = larger(peak, f[out + t]);
      }
    }
    return peak;
  }

  /**
   * Lists the addresses in a row whose values reach the threshold, in any order; returns how many.
   * The last two blocks of {@code found} are working space.
   */
  int above(float[] f, int from, int points, float threshold, int[] found) {
    int count = 0;
    for (int at = from; at < from + points; at++) {
      if (f[at] >= threshold) {
        found[count++] = at;
      }
    }
    return count;
  }

  /**
   * For each window of {@link #COARSE_TAPS} samples, stores the block Σ_k sample_k·weights_k.
   * Returns the largest value. It may store up to three blocks more.
   */
  float interpolate(float[] f, int out, int[] windows, int count, int weights) {
    float peak = 0;
    for (int at = 0; at < count * BLOCK; at++) {
      f[out + at] = weighted(f, windows[at / BLOCK], weights + at % BLOCK, COARSE_TAPS);
      peak = larger(peak, f[out + at]);
    }
    return peak;
  }

  /** The largest value of such a block for one window of {@link #FINE_TAPS} samples. */
  float zoom(float[] f, int window, int weights) {
    float peak = 0;
    for (int i = 0; i < BLOCK; i++) {
      peak = larger(peak, weighted(f, window, weights + i, FINE_TAPS));
    }
    return peak;
  }

  private static float weighted(float[] f, int window, int weights, int taps) {
    float sum = 0;
    for (int k = 0; k < taps; k++) {
      sum += f[window + k] * f[weights + k * BLOCK];
    }
    return sum;
  }

  private static float productRe(float[] f, int at, float re, float im) {
    return f[at] * re - f[at + BLOCK] * im;
  }

  private static float productIm(float[] f, int at, float re, float im) {
    return f[at] * im + f[at + BLOCK] * re;
  }

  private static float larger(float a, float b) {
    return b > a ? b : a;
  }
}
