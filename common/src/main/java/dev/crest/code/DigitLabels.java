package dev.crest.code;

import dev.crest.family.Digits;
import java.math.BigInteger;
import java.util.function.IntUnaryOperator;

/**
 * Translates between the lowest digits of a member's index and the bits that stand for them in a
 * message. The bits of a digit are its <b>label</b>. Neighbouring values get labels that differ in
 * one bit, so that the likeliest errors cost the fewest bits.
 */
final class DigitLabels {
  private final int digits;
  private final int digitBits;
  private final int[] labelOfDigit;
  private final int[] digitOfLabel;

  /** For so many digits of so many bits each. */
  DigitLabels(int digits, int digitBits, IntUnaryOperator label) {
    this.digits = digits;
    this.digitBits = digitBits;
    labelOfDigit = new int[1 << digitBits];
    digitOfLabel = new int[1 << digitBits];
    for (int digit = 0; digit < labelOfDigit.length; digit++) {
      labelOfDigit[digit] = label.applyAsInt(digit);
      digitOfLabel[labelOfDigit[digit]] = digit;
    }
  }

  /** How many bits the digits take together. */
  int bits() {
    return digits * digitBits;
  }

  /** The digits that the last bits of a message stand for. */
  int[] digits(BigInteger message) {
    return translate(message, digitOfLabel);
  }

  /** The same as one number. */
  BigInteger index(BigInteger message) {
    return Digits.join(digits(message), digitBits);
  }

  /** The bits that stand for the lowest digits of an index. */
  BigInteger labels(BigInteger index) {
    return Digits.join(translate(index, labelOfDigit), digitBits);
  }

  private int[] translate(BigInteger number, int[] table) {
    int[] lowest = Digits.split(number, digits, digitBits);
    for (int k = 0; k < digits; k++) {
      lowest[k] = table[lowest[k]];
    }
    return lowest;
  }
}
