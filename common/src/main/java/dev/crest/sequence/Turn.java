package dev.crest.sequence;

import java.util.stream.IntStream;

/** The point e^(2πj·turn) of the unit circle, exact at multiples of a quarter turn. */
public final class Turn {
  private static final double[] SIXTEENTHS =
      IntStream.range(0, 16).mapToDouble(k -> cos(k / 16.0)).toArray();

  private Turn() {}

  public static double cos(double turn) {
    double quarters = Math.rint(4 * turn);
    double angle = 2 * Math.PI * (turn - quarters / 4);
    return switch ((int) ((long) quarters & 3)) {
      case 0 -> Math.cos(angle);
      case 1 -> -Math.sin(angle);
      case 2 -> -Math.cos(angle);
      default -> Math.sin(angle);
    };
  }

  /** The cosine of k/order of a turn, for an order of 1, 2, 4, 8 or 16. */
  public static double cos(int k, int order) {
    return SIXTEENTHS[sixteenths(k, order) & 15];
  }

  public static double sin(double turn) {
    return cos(turn - 0.25);
  }

  public static double sin(int k, int order) {
    return SIXTEENTHS[(sixteenths(k, order) - 4) & 15];
  }

  private static int sixteenths(int k, int order) {
    return (k << 4) >> Integer.numberOfTrailingZeros(order);
  }
}
