package dev.crest.code;

import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A family as a code, in the form that Crest uses inside: messages are numbers, and words are the
 * members' own symbols. {@link Code} is the form for users, with arrays of bits and words of mean
 * energy 1. Immutable, and safe to share.
 */
public final class UnscaledCode {
  private final Space space;
  private final Mapping mapping;
  private final Supplier<NearestWord> finders;
  private final double meanEnergy;
  private @Nullable WordBranches branches;

  /** Refuses a space in which two members may be equal. */
  public UnscaledCode(Space space) {
    this.space = space;
    CodeKind kind = CodeKind.of(space);
    mapping = kind.mapping();
    finders = kind.finders(mapping);
    meanEnergy = mapping.meanEnergy();
  }

  /** The whole family, of which the code may use only a part. */
  public Space space() {
    return space;
  }

  /** The length of a message. */
  public int bits() {
    return mapping.bits();
  }

  /** The mean of Σ|A_i|² over the code's words. */
  public double meanEnergy() {
    return meanEnergy;
  }

  /** A power that no peak of the code's words exceeds; infinite if there is none. */
  public double peakBound() {
    return mapping.peakBound();
  }

  /** A uniform message. Published counts of errors depend on how it is drawn. */
  public BigInteger randomMessage(Draws draws) {
    if (bits() < Long.SIZE) {
      return BigInteger.valueOf(draws.bits() >>> -bits());
    }
    byte[] bytes = new byte[(bits() + 7) / 8];
    for (int k = 0; k < bytes.length; k++) {
      bytes[k] = (byte) draws.bits();
    }
    return new BigInteger(1, bytes).shiftRight(8 * bytes.length - bits());
  }

  public Member member(BigInteger message) {
    return mapping.member(message);
  }

  public Sequence word(BigInteger message) {
    return member(message).symbols();
  }

  /** A new finder of the nearest word, for one thread. */
  public NearestWord finder() {
    return finders.get();
  }

  /**
   * The same for words that were spread and faded, if {@link SpreadSearch#takes} the code. The
   * first call lists its words.
   */
  public synchronized SpreadSearch spreadFinder() {
    branches = branches == null ? WordBranches.of(space, mapping) : branches;
    return new SpreadSearch(branches, space.length(), meanEnergy);
  }
}
