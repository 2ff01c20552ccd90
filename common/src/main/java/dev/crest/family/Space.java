package dev.crest.family;

import dev.crest.InputException;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The members of a family at one length, numbered from 0. Immutable, and safe to share.
 *
 * <p>There are six kinds of space, and no others. Code that differs between them implements {@link
 * SpaceCases}.
 */
public abstract sealed class Space permits SymmetricSpace, PhasedSpace, ListSpace {
  /** The largest m at which members can be built. */
  public static final int MAX_M = 20;

  private final int length;
  private final int m;

  Space(int length) {
    this.length = length;
    m = Lengths.m(length);
  }

  /** log2 of the length, rounded up if that is no power of two. */
  public final int m() {
    return m;
  }

  /** n: the symbols of a member. */
  public final int length() {
    return length;
  }

  public abstract BigInteger size();

  /** False if duplicates could not be ruled out, so that the indices number parameter choices. */
  public boolean isDistinct() {
    return true;
  }

  /** P_av: the mean of Σ|A_i|² over the members. */
  public abstract double meanEnergy();

  /** Whether every member has the mean energy, so that both normalizations agree. */
  public abstract boolean hasEqualEnergies();

  /** A power that no peak exceeds, worked out from correlations; infinite if there is none. */
  public abstract double peakBound();

  public final Member member(BigInteger index) {
    if (index.signum() < 0 || index.compareTo(size()) >= 0) {
      throw new InputException(
          "the index must be from 0 to " + Sizes.brief(size().subtract(BigInteger.ONE)));
    }
    return unrank(index);
  }

  /** Sample i of a seed: uniform over the members, and a function of the two numbers alone. */
  public final Member sample(long seed, long i) {
    return draw(new Draws(seed, i));
  }

  /** The member with these unscaled symbols, if there is one. */
  public final Optional<Member> find(Sequence symbols) {
    return symbols.length() == length()
        ? guess(symbols).filter(member -> member.symbols().isCloseTo(symbols, 1e-9))
        : Optional.empty();
  }

  /**
   * H, if ξ = e^(2πj/H) times a member is always one too. The lowest base-H digit of an index then
   * tells the H apart. Otherwise 1.
   */
  abstract int phases();

  /** Calls the one method of some cases that is for this kind of space. */
  abstract <R> R match(SpaceCases<R> cases);

  /** The symbols that the members have, as one sequence each. Some may come twice. */
  abstract Stream<Sequence> points();

  abstract Member unrank(BigInteger index);

  abstract Member draw(Draws draws);

  /** The only member that could have these symbols. */
  abstract Optional<Member> guess(Sequence symbols);
}
