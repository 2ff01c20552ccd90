package dev.crest.code;

import dev.crest.family.PointLabelling;
import java.math.BigInteger;
import java.util.Optional;

/**
 * How a message chooses a member in a union of cosets, whose index has its coset above its
 * coefficients. The last bits of the message are the Gray codes of those coefficients.
 *
 * <p>The number N of cosets is seldom a power of two, so some are left out, evenly over the family.
 * The first b = ⌊log2 N⌋ bits, as a number u, choose coset ⌊u·N/2^b⌋. With N = 24, the bits 1111
 * choose coset 22.
 */
final class CosetChoice {
  final DigitLabels coefficients;
  private final BigInteger cosets;

  /** b. */
  final int cosetBits;

  /** For so many members in all, with so many coefficients below an order H. */
  CosetChoice(BigInteger members, int count, int order) {
    coefficients =
        new DigitLabels(count, Integer.numberOfTrailingZeros(order), PointLabelling::gray);
    cosets = members.shiftRight(coefficients.bits());
    cosetBits = cosets.bitLength() - 1;
  }

  /** Those of a whole message. */
  int bits() {
    return cosetBits + coefficients.bits();
  }

  /** u. */
  BigInteger firstBits(BigInteger message) {
    return message.shiftRight(coefficients.bits());
  }

  /** The index of the first member of the coset that u chooses. */
  BigInteger leader(BigInteger u) {
    return coset(u).shiftLeft(coefficients.bits());
  }

  private BigInteger coset(BigInteger u) {
    return u.multiply(cosets).shiftRight(cosetBits);
  }

  /** How many of the chosen cosets come before one. */
  BigInteger usedBefore(BigInteger coset) {
    return coset.shiftLeft(cosetBits).add(cosets).subtract(BigInteger.ONE).divide(cosets);
  }

  /** The message of the member with an index, unless its coset is left out. */
  Optional<BigInteger> message(BigInteger index) {
    BigInteger coset = index.shiftRight(coefficients.bits());
    return Optional.of(usedBefore(coset))
        .filter(u -> coset(u).equals(coset))
        .map(u -> u.shiftLeft(coefficients.bits()).or(coefficients.labels(index)));
  }
}
