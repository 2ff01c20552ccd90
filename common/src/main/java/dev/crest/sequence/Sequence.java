package dev.crest.sequence;

import dev.crest.InputException;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable row of complex symbols. */
public final class Sequence {
  final double[] re;
  final double[] im;

  private Sequence(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  /** Copies the real and imaginary parts, which must be equally many and at least one. */
  public static Sequence of(double[] re, double[] im) {
    if (re.length != im.length || re.length == 0) {
      throw new InputException("a sequence needs as many real as imaginary parts, and one or more");
    }
    return new Sequence(re.clone(), im.clone());
  }

  /** The sequence whose symbol i has the parts {@code re(i)} and {@code im(i)}. */
  public static Sequence of(int length, IntToDoubleFunction re, IntToDoubleFunction im) {
    Sequence a = zeros(length);
    Arrays.setAll(a.re, re);
    Arrays.setAll(a.im, im);
    return a;
  }

  public int length() {
    return re.length;
  }

  public double re(int i) {
    return re[i] + 0.0; // turns -0.0 into 0.0
  }

  public double im(int i) {
    return im[i] + 0.0;
  }

  /** Σ|A_i|², which is also the mean of the envelope power. */
  public double energy() {
    double sum = 0;
    for (int i = 0; i < re.length; i++) {
      sum += re[i] * re[i] + im[i] * im[i];
    }
    return sum;
  }

  /** Whether every symbol is a Gaussian integer. */
  public boolean isIntegral() {
    for (int i = 0; i < re.length; i++) {
      if (re[i] != Math.rint(re[i]) || im[i] != Math.rint(im[i])) {
        return false;
      }
    }
    return true;
  }

  /** A_i·ξ^phase(i) with ξ = e^(2πj/order), for an order of 1, 2, 4, 8 or 16. */
  public Sequence rotated(int order, IntUnaryOperator phase) {
    Sequence b = zeros(re.length);
    for (int i = 0; i < re.length; i++) {
      turn(i, phase.applyAsInt(i), order, b, i);
    }
    return b;
  }

  /** To be filled in before anyone else sees it. */
  static Sequence zeros(int length) {
    return new Sequence(new double[length], new double[length]);
  }

  /** Sets a symbol of a new sequence to one of this, times ξ^phase. */
  void turn(int from, int phase, int order, Sequence b, int to) {
    double cos = Turn.cos(phase, order);
    double sin = Turn.sin(phase, order);
    b.re[to] = re[from] * cos - im[from] * sin;
    b.im[to] = re[from] * sin + im[from] * cos;
  }

  /** The sequence whose symbol i is this one's symbol {@code numbers[i]}. */
  public Sequence pick(int[] numbers) {
    Sequence b = zeros(numbers.length);
    for (int i = 0; i < numbers.length; i++) {
      b.re[i] = re[numbers[i]];
      b.im[i] = im[numbers[i]];
    }
    return b;
  }

  /** Whether both have the same length and no part differs by more than the tolerance. */
  public boolean isCloseTo(Sequence other, double tolerance) {
    if (re.length != other.re.length) {
      return false;
    }
    for (int i = 0; i < re.length; i++) {
      if (!(Math.abs(re[i] - other.re[i]) <= tolerance
          && Math.abs(im[i] - other.im[i]) <= tolerance)) {
        return false;
      }
    }
    return true;
  }

  /** Symbol i as text, such as {@code 3-1j}. */
  public String symbol(int i) {
    return text(re(i)) + (im(i) < 0 ? "-" : "+") + text(Math.abs(im(i))) + "j";
  }

  /** A part as text, without a decimal point if it is whole. */
  public static String text(double x) {
    return x == (double) (long) x ? Long.toString((long) x) : Double.toString(x);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sequence that && isCloseTo(that, 0);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (int i = 0; i < re.length; i++) {
      hash = Long.rotateLeft(hash ^ Double.doubleToLongBits(re(i)), 21) * 0x9E3779B97F4A7C15L;
      hash = Long.rotateLeft(hash ^ Double.doubleToLongBits(im(i)), 21) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    return IntStream.range(0, re.length).mapToObj(this::symbol).collect(Collectors.joining(", "));
  }
}
