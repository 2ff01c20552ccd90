package dev.crest.family;

/** Between a length n and its logarithm m. */
public final class Lengths {
  /** No member has more symbols. */
  public static final int MAX = 1 << Space.MAX_M;

  private Lengths() {}

  /** The least m for which 2^m is at least n. */
  public static int m(int n) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(n - 1);
  }

  /** Whether n is 2^m for an m from 1. */
  public static boolean isPowerOfTwo(int n) {
    return n > 1 && Integer.bitCount(n) == 1;
  }

  /** For a message: {@code m = 4}, or {@code n = 12} where there is no such m. */
  public static String text(int n) {
    return isPowerOfTwo(n) ? "m = " + m(n) : "n = " + n;
  }

  /** The same for a curve's name. */
  public static String label(int n) {
    return text(n).replace(" ", "");
  }
}
