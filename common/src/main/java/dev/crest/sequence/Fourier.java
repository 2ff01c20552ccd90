package dev.crest.sequence;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Double-precision transforms of any length, on arrays that alternate real and imaginary parts. */
public final class Fourier {
  private static final int LONGEST_KEPT = 1 << 22;
  private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

  private record OtherPlan(int length, DoubleFFT_1D plan) {}

  /** There are too many other lengths than powers of two to keep more than the latest. */
  private static volatile @Nullable OtherPlan latest;

  static { // Callers are already parallel, and the library's own threads would keep the JVM alive.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private Fourier() {}

  /** Σ A_i·e^(2πj·i·t/points) for t = 0..points − 1, where points ≥ n. */
  public static double[] samples(Sequence a, int points) {
    double[] data = new double[2 * points];
    for (int i = 0; i < a.length(); i++) {
      data[2 * i] = a.re[i];
      data[2 * i + 1] = a.im[i];
    }
    synthesize(data);
    return data;
  }

  /** The squares of their sizes. */
  static double[] powers(Sequence a, int points) {
    double[] data = samples(a, points);
    double[] power = new double[points];
    Arrays.setAll(power, t -> data[2 * t] * data[2 * t] + data[2 * t + 1] * data[2 * t + 1]);
    return power;
  }

  /** The largest of those powers. */
  public static double peak(Sequence a, int points) {
    return Arrays.stream(powers(a, points)).max().orElseThrow();
  }

  /** X_k = Σ x_t·e^(−2πj·k·t/n). */
  public static Sequence spectrum(Sequence x) {
    double[] data = new double[2 * x.length()];
    Arrays.setAll(data, k -> k % 2 == 0 ? x.re[k / 2] : -x.im[k / 2]);
    synthesize(data);

    return Sequence.of(data.length / 2, k -> data[2 * k], k -> -data[2 * k + 1]);
  }

  /** The spectrum over √n, which has the same energy, or the inverse of that. */
  public static Sequence unitary(Sequence x, boolean inverse) {
    double sign = inverse ? 1 : -1;
    double[] data = new double[2 * x.length()];
    for (int i = 0; i < x.length(); i++) {
      data[2 * i] = x.re[i];
      data[2 * i + 1] = sign * x.im[i];
    }
    synthesize(data);
    double scale = 1 / Math.sqrt(x.length());
    Sequence y = Sequence.zeros(x.length());
    for (int i = 0; i < x.length(); i++) {
      y.re[i] = scale * data[2 * i];
      y.im[i] = sign * scale * data[2 * i + 1];
    }
    return y;
  }

  /** Replaces x by X_t = Σ x_i·e^(2πj·i·t/length). */
  public static void synthesize(double[] data) {
    plan(data.length / 2).complexInverse(data, false);
  }

  private static DoubleFFT_1D plan(int length) {
    if (length > LONGEST_KEPT) {
      return new DoubleFFT_1D(length);
    } else if (Integer.bitCount(length) == 1) {
      return PLANS.computeIfAbsent(length, n -> new DoubleFFT_1D(n));
    }
    OtherPlan known = latest;
    if (known == null || known.length != length) {
      known = new OtherPlan(length, new DoubleFFT_1D(length));
      latest = known;
    }
    return known.plan;
  }

  /** The least power of two that is at least n. */
  static int powerOfTwo(int n) {
    return Integer.highestOneBit(2 * n - 1);
  }
}
