package dev.crest.code;

import dev.crest.InputException;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.function.Supplier;

/**
 * 2^k members of a family, one for each message of k bits. Its words are scaled to a mean symbol
 * energy of 1. Immutable, and safe to share.
 */
public final class Code {
  private final Space space;
  private final Mapping mapping;
  private final Supplier<NearestWord> receivers;
  private final double scale;
  private final boolean forced;

  private Code(Space space, boolean forced) {
    this.space = space;
    this.forced = forced;
    mapping = Mapping.of(space);
    receivers = NearestWord.of(space, mapping);
    scale = Math.sqrt(space.length() / mapping.meanEnergy());
  }

  /** Its decoder refuses a word that takes more than some ten seconds. */
  public static Code of(Space space) {
    return new Code(space, false);
  }

  /** The same code, whose decoder takes as long as it needs. */
  public static Code unlimited(Space space) {
    return new Code(space, true);
  }

  static Space requireDistinct(Space space) {
    if (!space.isDistinct()) {
      throw new InputException(
          "the census of this family is out of reach at this m, so some of its members may be"
              + " equal. Such a family has no distance and no code");
    }
    return space;
  }

  /** k: the bits of a message. */
  public int bits() {
    return mapping.bits();
  }

  /** n: the symbols of a word. */
  public int length() {
    return space.length();
  }

  /** The factor from a member's unscaled symbols to its word. */
  public double scale() {
    return scale;
  }

  /** The member that carries a message. */
  public Member member(boolean[] message) {
    if (message.length != bits()) {
      throw new InputException(
          "the message has " + message.length + " bits, and this code takes " + bits());
    }
    byte[] bytes = new byte[(message.length + 7) / 8];
    for (int k = 0, at = 8 * bytes.length - message.length; k < message.length; k++, at++) {
      bytes[at / 8] |= (byte) (message[k] ? 128 >> at % 8 : 0);
    }
    return mapping.member(new BigInteger(1, bytes));
  }

  /** The word of a message. */
  public Sequence encode(boolean[] message) {
    return Symbolwise.scaled(member(message).symbols(), scale);
  }

  /** The message whose word is nearest to a received one. Of equally near words it takes any. */
  public boolean[] decode(Sequence received) {
    if (received.length() != length()) {
      throw new InputException(
          "the word has " + received.length() + " symbols, and this code has " + length());
    }
    if (!(received.energy() <= 1e10 * length())) {
      throw new InputException(
          "the word's symbols are not numbers near the code's scale, whose mean energy is 1");
    }
    BigInteger number = receivers.get().message(Symbolwise.scaled(received, 1 / scale), forced);
    boolean[] message = new boolean[bits()];
    for (int k = 0; k < message.length; k++) {
      message[k] = number.testBit(message.length - 1 - k);
    }
    return message;
  }
}
