package dev.crest.family;

import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The members of a family whose length need be no power of two. It is a union of <b>cosets</b> too:
 * each member is its coset's first one times powers of ξ, which follow from some coefficients.
 * Those are the lowest base-H digits of its index, with the constant last.
 *
 * <p>All members have the same energy. They are spelt in a small alphabet whose letter b·H + p is
 * ξ^p times letter b·H.
 */
public abstract sealed class PhasedSpace extends Space permits PairSpace, ChenSpace {
  private final int order;

  PhasedSpace(int length, int order) {
    super(length);
    this.order = order;
  }

  /** H. */
  public final int order() {
    return order;
  }

  /** How many of an index's lowest digits take every value within a coset. */
  public abstract int coefficients();

  public abstract Sequence alphabet();

  /** The symbols of the member with an index, as numbers in the {@link #alphabet}. */
  public final int[] letters(BigInteger index) {
    return unrank(index).letters();
  }

  /** A power that no member's star exceeds. */
  public double starBound() {
    return peakBound();
  }

  @Override
  public final boolean hasEqualEnergies() {
    return true;
  }

  final int digitBits() {
    return Integer.numberOfTrailingZeros(order);
  }

  @Override
  final int phases() {
    return order;
  }

  @Override
  final <R> R match(SpaceCases<R> cases) {
    return cases.phased(this);
  }

  @Override
  final Stream<Sequence> points() {
    return IntStream.range(0, alphabet().length()).mapToObj(k -> alphabet().pick(new int[] {k}));
  }

  @Override
  abstract Lettered unrank(BigInteger index);

  @Override
  final Optional<Member> guess(Sequence symbols) {
    Sequence alphabet = alphabet();
    int[] letters = new int[length()];
    Arrays.setAll(
        letters,
        i ->
            IntStream.range(0, alphabet.length())
                .filter(
                    k ->
                        Math.abs(alphabet.re(k) - symbols.re(i))
                                + Math.abs(alphabet.im(k) - symbols.im(i))
                            < 1e-6)
                .findFirst()
                .orElse(0));
    return guess(letters);
  }

  /** The only member that could have these letters. */
  abstract Optional<Member> guess(int[] letters);

  /** A member of such a space. */
  abstract class Lettered implements Member {
    abstract int[] letters();

    @Override
    public final Sequence symbols() {
      return alphabet().pick(letters());
    }
  }
}
