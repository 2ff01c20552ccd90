package dev.crest.family;

import static java.util.Objects.requireNonNull;

import dev.crest.InputException;
import dev.crest.offset.Census;
import dev.crest.offset.Form;
import dev.crest.offset.Offset;
import dev.crest.offset.OutOfReach;
import dev.crest.offset.PermutationSet;
import dev.crest.sequence.Polar;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * How the members of two spaces overlap, as unscaled symbols. An example is null if there is none.
 */
public record Overlap(Subset both, Subset onlyA, Subset onlyB) {
  /** Member-by-member comparison looks at no more symbols than this. */
  private static final long MAX_SYMBOLS = 50_000_000;

  private static final Sequence ONE = Sequence.of(1, i -> 1, i -> 0);

  /** Some members. For those in both, the example is a member of A. */
  public record Subset(BigInteger size, @Nullable Member example) {}

  /** What one space finds when it looks its members up in the other. */
  private record Lookup(BigInteger shared, @Nullable Member inside, @Nullable Member outside) {}

  public static Overlap of(Space a, Space b) {
    if (!a.isDistinct() || !b.isDistinct()) {
      throw new InputException(
          "a family is too symmetric at this length for a census, so it cannot be compared");
    }
    Lookup fromA = byCosets(a, ONE, b);
    Lookup fromB = byCosets(b, ONE, a);
    if (fromA == null && fromB == null) {
      if (a.size().compareTo(b.size()) <= 0) {
        fromA = byMembers(a, ONE, b);
      } else {
        fromB = byMembers(b, ONE, a);
      }
    }
    Lookup known = requireNonNull(fromA != null ? fromA : fromB);
    Member common = known.inside == null ? null : a.find(known.inside.symbols()).orElseThrow();
    return new Overlap(
        new Subset(known.shared, common),
        only(a, b, known.shared, fromA),
        only(b, a, known.shared, fromB));
  }

  /** How many members of A are members of B once they are multiplied by a factor. */
  static BigInteger shared(Space a, Sequence factor, Space b) {
    Lookup view = byCosets(a, factor, b);
    return (view != null ? view : byMembers(a, factor, b)).shared;
  }

  private static Subset only(Space space, Space other, BigInteger shared, @Nullable Lookup view) {
    BigInteger size = space.size().subtract(shared);
    if (view != null || size.signum() == 0) {
      return new Subset(size, view == null ? null : view.outside);
    }
    // Without a view this is the larger space, so that draws soon find a member which the other
    // lacks.
    return new Subset(
        size,
        LongStream.iterate(0, i -> i + 1)
            .mapToObj(i -> space.sample(1, i))
            .filter(member -> other.find(member.symbols()).isEmpty())
            .findFirst()
            .orElseThrow());
  }

  /**
   * Compares whole cosets by their forms, in a time that does not grow with m!. Null if it cannot.
   */
  private static @Nullable Lookup byCosets(Space space, Sequence factor, Space other) {
    if (!(space instanceof CosetSpace a
        && other instanceof CosetSpace b
        && a.order() == b.order())) {
      return null;
    }
    BigInteger unshared = BigInteger.ZERO;
    Member inside = null;
    Member outside = null;
    try {
      for (int k = 0; k < a.offsetCount(); k++) {
        PermutationSet rest = a.permutations(k);
        for (Census.Match match : form(a, k, factor).map(b.census()::matches).orElse(List.of())) {
          List<PermutationSet.Less> inOther =
              b.census().permutations().conditions(match.permutation());
          inside = inside != null ? inside : first(a, k, rest.with(inOther));
          rest = rest.without(inOther);
        }
        outside = outside != null ? outside : first(a, k, rest);
        unshared = unshared.add(rest.size());
      }
    } catch (OutOfReach e) {
      return null;
    }
    return new Lookup(
        a.size().subtract(unshared.multiply(Census.cosetSize(a.order(), a.m()))), inside, outside);
  }

  /** Of an offset times a factor, if its weights are then such as an offset can have. */
  private static Optional<Form> form(CosetSpace space, int k, Sequence factor) {
    Offset offset = space.offset(k);
    return factor.equals(ONE)
        ? Optional.of(Form.of(offset, space.m(), space.order()))
        : Polar.of(Symbolwise.scaled(offset.weights(), factor), space.order())
            .map(weights -> Form.of(weights, offset.positions(), space.m(), space.order()));
  }

  private static @Nullable Member first(CosetSpace space, int offset, PermutationSet permutations) {
    return permutations.isEmpty()
        ? null
        : space.member(offset, permutations.unrank(0), new int[space.m() + 1]);
  }

  /** Looks up every member, or one of each orbit if both spaces have the same symmetry. */
  private static Lookup byMembers(Space a, Sequence factor, Space b) {
    SymmetricSpace orbits =
        a.length() > 1
                && a instanceof SymmetricSpace x
                && b instanceof SymmetricSpace y
                && x.order() == y.order()
            ? x
            : null;
    BigInteger orbitSize = BigInteger.valueOf(orbits == null ? 1 : orbits.order()).pow(2);
    BigInteger count = a.size().divide(orbitSize);
    if (count.compareTo(BigInteger.valueOf(MAX_SYMBOLS / a.length())) > 0) {
      throw new InputException(
          "these two families can only be compared member by member, and the smaller has "
              + Sizes.brief(a.size())
              + " members at "
              + Lengths.text(a.length())
              + ". Use a shorter length");
    }
    long shared = 0;
    Member inside = null;
    Member outside = null;
    for (long k = count.longValueExact() - 1; k >= 0; k--) {
      Member member = orbits == null ? a.member(BigInteger.valueOf(k)) : orbits.anchor(k);
      if (b.find(Symbolwise.scaled(member.symbols(), factor)).isPresent()) {
        shared++;
        inside = member;
      } else {
        outside = member;
      }
    }
    return new Lookup(orbitSize.multiply(BigInteger.valueOf(shared)), inside, outside);
  }
}
