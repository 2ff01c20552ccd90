package dev.crest.family;

import dev.crest.offset.Census;
import dev.crest.offset.PermutationSet;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Arithmetic on numbers of members, which outgrow every primitive type. */
public final class Sizes {
  private Sizes() {}

  /** cosets·(m!/2)·H^(m+1). With H = 4, one coset is the papers' G. */
  public static BigInteger golay(long cosets, int m, int order) {
    return PermutationSet.factorial(m)
        .shiftRight(1)
        .multiply(Census.cosetSize(order, m))
        .multiply(BigInteger.valueOf(cosets));
  }

  /**
   * At least a family's size at a length, as quickly as can be, and the size itself if that is
   * above a limit.
   */
  public static BigInteger atMost(Family family, int n, @Nullable BigInteger limit) {
    if (!Lengths.isPowerOfTwo(n)) {
      return family.countOfLength(n).size();
    }
    int m = Lengths.m(n);
    BigInteger most = family.sizeAtMost(family.requireBuildable(m));
    return limit == null || most.compareTo(limit) <= 0 ? most : family.count(m).size();
  }

  public static double log2(BigInteger size) {
    int dropped = Math.max(0, size.bitLength() - 53);
    double top = size.shiftRight(dropped).doubleValue();
    int exponent = Math.getExponent(top);
    return dropped + exponent + Math.log(Math.scalb(top, -exponent)) / Math.log(2);
  }

  /** The bits of a message in the code of a family of this size. U and V have a message each. */
  public static int codeBits(Family family, BigInteger size) {
    int bits = size.bitLength() - 1;
    return family instanceof SumFamily ? bits & ~1 : bits;
  }

  /** The code rate log2(size)/2^m, in bits per symbol. */
  public static double rate(BigInteger size, int m) {
    return Math.scalb(log2(size), -m);
  }

  /** That of a space of any length. */
  public static double rate(Space space) {
    return log2(space.size()) / space.length();
  }

  /** All the digits of a number of up to 24, and otherwise a form such as {@code about 1.23e45}. */
  public static String brief(BigInteger size) {
    if (size.bitLength() < 80) {
      return String.format(Locale.ROOT, "%,d", size);
    }
    double log10 = log2(size) * Math.log10(2);
    return String.format(Locale.ROOT, "about %.2fe%d", Math.pow(10, log10 % 1), (long) log10);
  }
}
