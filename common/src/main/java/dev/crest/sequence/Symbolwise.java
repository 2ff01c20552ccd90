package dev.crest.sequence;

import java.util.function.DoubleSupplier;

/** Sequences combined symbol by symbol. */
public final class Symbolwise {
  private Symbolwise() {}

  /** A_i·B_i, for equally long ones. */
  public static Sequence of(Sequence a, Sequence b) {
    return Sequence.of(
        a.length(),
        i -> a.re[i] * b.re[i] - a.im[i] * b.im[i],
        i -> a.re[i] * b.im[i] + a.im[i] * b.re[i]);
  }

  /** ‖A − B‖², for equally long ones. */
  public static double distance(Sequence a, Sequence b) {
    double sum = 0;
    for (int i = 0; i < a.length(); i++) {
      double dx = a.re[i] - b.re[i];
      double dy = a.im[i] - b.im[i];
      sum += dx * dx + dy * dy;
    }
    return sum;
  }

  /** A − factor·B, for equally long ones. */
  public static Sequence minus(Sequence a, double factor, Sequence b) {
    return Sequence.of(
        a.length(), i -> a.re[i] - factor * b.re[i], i -> a.im[i] - factor * b.im[i]);
  }

  public static Sequence conjugate(Sequence a) {
    return Sequence.of(a.length(), i -> a.re[i], i -> -a.im[i]);
  }

  public static Sequence scaled(Sequence a, double factor) {
    return Sequence.of(a.length(), i -> a.re[i] * factor, i -> a.im[i] * factor);
  }

  /** For each i, symbol numbers[i] of A times ξ^phases[i]. */
  public static Sequence rotated(Sequence a, int[] numbers, int order, int[] phases) {
    Sequence b = Sequence.zeros(numbers.length);
    for (int i = 0; i < numbers.length; i++) {
      a.turn(numbers[i], phases[i], order, b, i);
    }
    return b;
  }

  /** A with the next number of a source added to each part in turn, the real one first. */
  public static Sequence plus(Sequence a, DoubleSupplier noise) {
    Sequence b = Sequence.zeros(a.length());
    for (int i = 0; i < a.length(); i++) {
      b.re[i] = a.re[i] + noise.getAsDouble();
      b.im[i] = a.im[i] + noise.getAsDouble();
    }
    return b;
  }

  /** A_i times the first symbol of another. */
  public static Sequence scaled(Sequence a, Sequence factor) {
    return of(a, factor.pick(new int[a.length()]));
  }

  /** The largest size of any real or imaginary part. It is NaN if one of them is. */
  public static double largestPart(Sequence a) {
    double largest = 0;
    for (int i = 0; i < a.length(); i++) {
      largest = Math.max(largest, Math.max(Math.abs(a.re(i)), Math.abs(a.im(i))));
    }
    return largest;
  }
}
