package dev.crest.code;

import dev.crest.InputException;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;

/**
 * A family as a way to send bits: 2^k of its members, one for each message of k bits. Its words are
 * scaled to a mean symbol energy of 1. Immutable, and safe to share.
 *
 * <pre>{@code
 * Code code = Code.of(Catalog.builtIn().find("jiang-16qam").space(3)); // 12 bits in 8 symbols
 * Sequence word = code.encode(new boolean[code.bits()]);
 * boolean[] message = code.decode(word);
 * }</pre>
 */
public final class Code {
  private final UnscaledCode code;
  private final double scale;
  private final boolean forced;

  private Code(Space space, boolean forced) {

    this.forced = forced;
    code = new UnscaledCode(space);
    scale = Math.sqrt(space.length() / code.meanEnergy());
  }

  /** Its decoder refuses a word that takes more than some ten seconds. */
  public static Code of(Space space) {
    return new Code(space, false);
  }

  /** The same code, whose decoder takes as long as it needs. */
  public static Code unlimited(Space space) {
    return new Code(space, true);
  }

  /** k: the bits of a message. */
  public int bits() {
    return code.bits();
  }

  /** n: the symbols of a word. */
  public int length() {
    return code.space().length();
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
    return code.member(new BigInteger(1, bytes));
  }

  /** The word of a message. */
  public Sequence encode(boolean[] message) {
    return Symbolwise.scaled(member(message).symbols(), scale);
  }

  /** The message whose word is nearest to a received one. Of equally near words it takes any. */
  public boolean[] decode(Sequence received) {
    requireLength(received, "the word has", "symbols");
    if (!(received.energy() <= 1e10 * length())) {
      throw new InputException(
          "the word's symbols are not numbers near the code's scale, whose mean energy is 1");
    }
    return bitsOf(
        code.finder()
            .message(WeightedWord.of(Symbolwise.scaled(received, unscaling(received))), forced));
  }

  /**
   * The same after fading: the message whose word A has the least Σ|y − h·A|², for a received word
   * y and a known gain h of each symbol. Gains may be 0. The symbols that they erase then do not
   * count.
   */
  public boolean[] decode(Sequence received, Sequence gains) {
    requireLength(received, "the word has", "symbols");
    requireLength(gains, "the channel has", "gains");
    double largest = Symbolwise.largestPart(gains);
    if (!Double.isFinite(largest)) {
      throw new InputException("the channel's gains are not all finite numbers");
    } else if (largest < Double.MIN_NORMAL) {
      return new boolean[bits()]; // as near as any other
    }
    // A factor on both changes no answer, and this one keeps their squares in range.
    Sequence relative = Symbolwise.scaled(received, 1 / largest);
    if (!(relative.energy() <= 1e200)) {
      throw new InputException(
          "the word's symbols are not numbers near the scale of the channel's gains");
    }
    return bitsOf(
        code.finder()
            .message(
                WeightedWord.faded(
                    Symbolwise.scaled(relative, 1 / scale), Symbolwise.scaled(gains, 1 / largest)),
                forced));
  }

  private void requireLength(Sequence given, String owner, String things) {
    if (given.length() != length()) {
      throw new InputException(
          owner + " " + given.length() + " " + things + ", and this code has " + length());
    }
  }

  private boolean[] bitsOf(BigInteger number) {
    boolean[] message = new boolean[bits()];
    for (int k = 0; k < message.length; k++) {
      message[k] = number.testBit(message.length - 1 - k);
    }
    return message;
  }

  /**
   * The factor from a received word to unscaled symbols. Among words of equal energy the nearest
   * does not depend on it, so a very faint word is then made stronger. Otherwise all its distances
   * would be a tie.
   */
  private double unscaling(Sequence received) {
    double energy = received.energy() / length();
    boolean faint = energy > 0 && energy < 1e-4 && code.space().hasEqualEnergies();
    return 1 / scale / (faint ? Math.sqrt(energy) : 1);
  }
}
