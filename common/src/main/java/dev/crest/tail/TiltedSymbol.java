package dev.crest.tail;

import dev.crest.precise.Circle;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.util.Arrays;

/**
 * The law of one symbol that is tilted with some strength, at any angle.
 *
 * <p>A symbol is drawn in independent <b>parts</b>. A PSK symbol is its own only part. A symbol x +
 * jy of square QAM has two: x, and y at an angle that is a quarter of a turn further. So 1024-QAM
 * takes two choices of 32, and not one of 1,024.
 */
final class TiltedSymbol {
  static final long QUARTER = Circle.phase(1, 4);

  /** A part is chosen by so many random bits. */
  static final int BITS = 31;

  /** Enough angles for a mean over them that only has to place the rungs. */
  private static final int ENTROPY_ANGLES = 64;

  private final Constellation constellation;
  private final double strength;

  /** The values that a part may have. */
  private final Sequence values;

  TiltedSymbol(Constellation constellation, double strength) {
    this.constellation = constellation;
    this.strength = strength;
    int side = 1 << (constellation.bits() / 2);
    values =
        constellation.isPsk()
            ? constellation.points()
            : Sequence.of(side, k -> 2 * k + 1 - side, k -> 0);
  }

  int parts() {
    return constellation.isPsk() ? 1 : 2;
  }

  /** How many values a part has. It is a power of two. */
  int choices() {
    return values.length();
  }

  /** The number of the point that each choice gives. Two choices k and l count as k·choices + l. */
  int[] pointNumbers() {
    Sequence points = constellation.points();
    int[] numbers = new int[points.length()];
    for (int k = 0; k < numbers.length; k++) {
      int row = ((int) points.re(k) + choices() - 1) / 2;
      int column = ((int) points.im(k) + choices() - 1) / 2;
      numbers[constellation.isPsk() ? k : row * choices() + column] = k;
    }
    return numbers;
  }

  /** exp(θ·Re(v·e^(jψ))) for each value v of a part. */
  private double[] favours(long angle) {
    Circle z = new Circle().turnTo(angle);
    double[] favours = new double[choices()];
    Arrays.setAll(
        favours, k -> StrictMath.exp(strength * (values.re(k) * z.cos() - values.im(k) * z.sin())));
    return favours;
  }

  private static double sum(double[] terms) {
    double sum = 0;
    for (double term : terms) {
      sum += term;
    }
    return sum;
  }

  /**
   * λ(ψ): the logarithm of the plain mean of exp(θ·Re(a·e^(jψ))), which its chances are divided by.
   */
  double logMean(long angle) {
    double logMean = 0;
    for (int part = 0; part < parts(); part++) {
      logMean += StrictMath.log(sum(favours(angle + part * QUARTER)) / choices());
    }
    return logMean;
  }

  /**
   * The relative entropy of the tilted law to the plain one, in nats, as a mean over the angle. It
   * rises with the strength, from 0 towards the logarithm of the number of points.
   */
  double entropy() {
    double total = 0;
    for (int k = 0; k < ENTROPY_ANGLES; k++) {
      // A quarter of a turn is enough, since the constellation is its own mirror image in both
      // axes.
      double[] favours = favours(Circle.phase(2 * k + 1, 8 * ENTROPY_ANGLES));
      double sum = sum(favours);
      for (double favour : favours) {
        total += favour / sum * StrictMath.log(favour / sum * choices());
      }
    }
    return parts() * total / ENTROPY_ANGLES;
  }

  /**
   * Stores, from an index on, each choice's <b>limit</b> for a part at an angle. A number of {@link
   * #BITS} random bits makes the first choice whose limit it does not exceed.
   */
  void limits(long angle, int[] into, int from) {
    double[] favours = favours(angle);
    double scale = (1L << BITS) / sum(favours);
    double below = 0;
    for (int k = 0; k < favours.length; k++) {
      below += favours[k];
      into[from + k] = (int) (Math.round(below * scale) - 1);
    }
  }
}
