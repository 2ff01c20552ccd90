package dev.crest.code;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Which cosets the first bits of a message choose. Their number N is seldom a power of two, so some
 * are left out, evenly over the family. The first b = ⌊log2 N⌋ bits, as a number u, choose coset
 * ⌊u·N/2^b⌋. With N = 24, the bits 1111 choose coset 22.
 */
record CosetChoice(BigInteger cosets) {
  /** b. */
  int bits() {
    return cosets.bitLength() - 1;
  }

  BigInteger coset(BigInteger u) {
    return u.multiply(cosets).shiftRight(bits());
  }

  /** How many of the chosen cosets come before one. */
  BigInteger usedBefore(BigInteger coset) {
    return coset.shiftLeft(bits()).add(cosets).subtract(BigInteger.ONE).divide(cosets);
  }

  /**
   * The message of a member whose index has its coset above its coefficients, unless that coset is
   * left out.
   */
  Optional<BigInteger> message(BigInteger index, DigitLabels coefficients) {
    BigInteger coset = index.shiftRight(coefficients.bits());
    return Optional.of(usedBefore(coset))
        .filter(u -> coset(u).equals(coset))
        .map(u -> u.shiftLeft(coefficients.bits()).or(coefficients.labels(index)));
  }
}
