package dev.crest.sequence;

import dev.crest.InputException;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The aperiodic autocorrelations C(u) = Σ A_i·conj(A_(i+u)) of some equally long sequences, summed.
 * For (1, 1) and (1, −1) the sum is 4 at u = 0 and 0 at u = 1: a Golay pair.
 *
 * <p>They come from transforms, in O(n log n). For Gaussian integers the result is rounded, which
 * makes it exact: up to an energy of 1e13 the transforms err by far less than one half.
 */
public final class Correlation {
  private static final double LARGEST_EXACT_ENERGY = 1e13;
  private static final double RELATIVE_ZERO = 1e-11;

  private final Sequence values;
  private final boolean exact;

  private Correlation(Sequence values, boolean exact) {
    this.values = values;
    this.exact = exact;
  }

  public static Correlation of(List<Sequence> set) {
    int n = set.get(0).length();
    int points = 2 * Fourier.powerOfTwo(n);
    double[] data = new double[2 * points];
    for (Sequence a : set) {
      if (a.length() != n) {
        throw new InputException("the sequences of a set must be equally long");
      }
      double[] power = Fourier.powers(a, points);
      for (int t = 0; t < points; t++) {
        data[2 * t] += power[t] * (1.0 / points);
      }
    }
    Fourier.synthesize(data);
    boolean exact = data[0] <= LARGEST_EXACT_ENERGY && set.stream().allMatch(Sequence::isIntegral);
    IntToDoubleFunction part = k -> exact ? Math.rint(data[k]) : data[k];
    return new Correlation(
        Sequence.of(n, u -> part.applyAsDouble(2 * u), u -> part.applyAsDouble(2 * u + 1)), exact);
  }

  /** C(0), …, C(n − 1). The negative shifts are their conjugates. */
  public Sequence values() {
    return values;
  }

  /** The largest |C(u)| with u ≠ 0. */
  public double peakSidelobe() {
    double peak = 0;
    for (int u = 1; u < values.length(); u++) {
      peak = Math.max(peak, sidelobe(u));
    }
    return peak;
  }

  /** Whether C(u) = 0 for all u ≠ 0: exactly for Gaussian integers, else to 1e-11 of C(0). */
  public boolean isComplementary() {
    return peakSidelobe() == 0;
  }

  /** The first shift u from 1 at which |C(u)| is above a tolerance, or n if there is none. */
  public int zeroZone(double tolerance) {
    int u = 1;
    while (u < values.length() && sidelobe(u) <= tolerance) {
      u++;
    }
    return u;
  }

  /** Σ|C(u)| over u = 1 − n..n − 1. */
  public double star() {
    double sum = values.re(0);
    for (int u = 1; u < values.length(); u++) {
      sum += 2 * sidelobe(u);
    }
    return sum;
  }

  private double sidelobe(int u) {
    double size = Math.sqrt(values.re[u] * values.re[u] + values.im[u] * values.im[u]);
    return !exact && size <= RELATIVE_ZERO * values.re[0] ? 0 : size;
  }
}
