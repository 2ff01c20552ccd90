package dev.crest.code;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a decoder is given: a received word r, and how much each of its symbols counts. The distance
 * of a member A is Σ w_i·|r_i − A_i|². After fading, a weak tone says little of its symbol, and has
 * a small weight.
 *
 * @param weights all positive, or null if all are 1
 */
@SuppressWarnings("ArrayRecordComponent")
public record WeightedWord(Sequence symbols, double @Nullable [] weights) {
  /**
   * A tone with less than this share of the mean power counts as empty, and keeps just this weight.
   * That changes a distance by about 1e-15 of the energies, which is far within a tie.
   */
  private static final double EMPTY = 1e-30;

  public static WeightedWord of(Sequence symbols) {
    return new WeightedWord(symbols, null);
  }

  /**
   * The word y/h with the weights |h|² over their mean. Its distances are in proportion to Σ|y −
   * h·A|², up to a constant where some gains are 0. Not all of them may be.
   */
  public static WeightedWord faded(Sequence received, Sequence gains) {
    int n = received.length();
    double mean = gains.energy() / n;
    double[] re = new double[n];
    double[] im = new double[n];
    double[] weights = new double[n];
    for (int i = 0; i < n; i++) {
      double power = gains.re(i) * gains.re(i) + gains.im(i) * gains.im(i);
      double inverse = power > EMPTY * mean ? 1 / power : 0;
      re[i] = (received.re(i) * gains.re(i) + received.im(i) * gains.im(i)) * inverse;
      im[i] = (received.im(i) * gains.re(i) - received.re(i) * gains.im(i)) * inverse;
      weights[i] = inverse > 0 ? power / mean : EMPTY;
    }
    return new WeightedWord(Sequence.of(re, im), weights);
  }

  int length() {
    return symbols.length();
  }

  double weight(int i) {
    return weights == null ? 1 : weights[i];
  }

  /** Σ w_i. */
  double totalWeight() {
    if (weights == null) {
      return length();
    }
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    return sum;
  }

  /** Σ w_i·|r_i|². */
  double energy() {
    if (weights == null) {
      return symbols.energy();
    }
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * (symbols.re(i) * symbols.re(i) + symbols.im(i) * symbols.im(i));
    }
    return sum;
  }

  double distance(Sequence member) {
    return weights == null
        ? Symbolwise.distance(symbols, member)
        : with(Symbolwise.minus(symbols, 1, member)).energy();
  }

  /** Other symbols with the same weights. */
  public WeightedWord with(Sequence others) {
    return new WeightedWord(others, weights);
  }

  /** The symbols from one up to another. */
  WeightedWord part(int from, int to) {
    return new WeightedWord(
        Sequence.of(to - from, i -> symbols.re(from + i), i -> symbols.im(from + i)),
        weights == null ? null : Arrays.copyOfRange(weights, from, to));
  }
}
