package dev.crest.family;

import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.List;

/**
 * Numbers as digits of up to 16 bits each, most significant first, in time linear in their size.
 */
public final class Digits {
  private Digits() {}

  public static BigInteger join(int[] digits, int bits) {
    byte[] bytes = new byte[(digits.length * bits + 7) / 8 + 2];
    for (int k = 0; k < digits.length; k++) {
      int at = (digits.length - 1 - k) * bits;
      for (int rest = digits[k] << (at % 8), b = bytes.length - 1 - at / 8;
          rest != 0;
          rest >>= 8, b--) {
        bytes[b] |= (byte) rest;
      }
    }
    return new BigInteger(1, bytes);
  }

  /** The lowest digits of a number that is not negative. */
  public static int[] split(BigInteger number, int count, int bits) {
    int[] digits = new int[count];
    // An exhaustive curve splits an index for each member, and those fit a long.
    long lowest = number.longValue();
    int k = 0;
    for (; k < count && (k + 1) * bits <= Long.SIZE; k++) {
      digits[count - 1 - k] = (int) (lowest >>> (k * bits)) & ((1 << bits) - 1);
    }
    if (k < count) {
      // The lowest byte is the last. A digit lies within three of them.
      byte[] bytes = number.toByteArray();
      for (; k < count; k++) {
        int window = 0;
        for (int b = 0, at = bytes.length - 1 - k * bits / 8; b < 3 && at >= 0; b++, at--) {
          window |= (bytes[at] & 0xff) << (8 * b);
        }
        digits[count - 1 - k] = (window >>> (k * bits % 8)) & ((1 << bits) - 1);
      }
    }
    return digits;
  }

  /**
   * Random digits. Each draw of 64 bits gives as many whole ones as it holds, from its lowest bits
   * on.
   */
  public static int[] draw(Draws draws, int count, int bits) {
    int[] digits = new int[count];
    int each = Long.SIZE / bits;
    long word = 0;
    for (int k = 0, left = 0; k < count; k++, left--, word >>>= bits) {
      if (left == 0) {
        word = draws.bits();
        left = each;
      }
      digits[k] = (int) word & ((1 << bits) - 1);
    }
    return digits;
  }

  static List<Integer> list(int[] digits) {
    Integer[] boxed = new Integer[digits.length];
    for (int k = 0; k < digits.length; k++) {
      boxed[k] = digits[k];
    }
    return List.of(boxed);
  }
}
