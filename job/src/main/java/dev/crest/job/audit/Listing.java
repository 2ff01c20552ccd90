package dev.crest.job.audit;

import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.Space;
import dev.crest.sequence.Polar;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * A family's size, found by generating every choice of parameters that its source allows and
 * comparing the symbols. It uses no formula, and the census only where the choices are too many to
 * list.
 */
record Listing(BigInteger size, String method) {
  private static final long MAX_MEMBERS = 700_000;
  private static final long MAX_LEADER_SYMBOLS = 20_000_000;

  static Listing of(Family family, int m) {
    Space choices = family.parameterChoices(m);
    if (!(choices instanceof CosetSpace cosets)
        || choices.size().compareTo(BigInteger.valueOf(MAX_MEMBERS)) <= 0) {
      return new Listing(
          BigInteger.valueOf(members(choices, 0, choices.size().longValueExact()).size()),
          "every member generated and compared");
    }
    BigInteger cosetSize = BigInteger.valueOf(cosets.order()).pow(m + 1);
    if (choices.size().divide(cosetSize).compareTo(BigInteger.valueOf(MAX_LEADER_SYMBOLS >> m))
        <= 0) {
      return new Listing(
          cosetSize.multiply(BigInteger.valueOf(leaders(cosets).size())),
          "the leader of every coset generated and compared");
    }
    return new Listing(family.space(m).size(), "the canonical form of every offset compared");
  }

  /** The different symbol vectors among a range of indices. */
  static Set<String> members(Space space, long from, long to) {
    return LongStream.range(from, to)
        .mapToObj(i -> key(space.member(BigInteger.valueOf(i)).symbols()))
        .collect(Collectors.toSet());
  }

  /** For each coset, its one member whose symbols at 0 and at the powers of two have phase 0. */
  static Set<String> leaders(CosetSpace space) {
    Set<String> leaders = new HashSet<>();
    for (int k = 0; k < space.offsetCount(); k++) {
      for (long rank = 0; rank < space.permutations(k).size().longValueExact(); rank++) {
        Sequence a =
            space.member(k, space.permutations(k).unrank(rank), new int[space.m() + 1]).symbols();
        int[] phase = Polar.of(a, space.order()).orElseThrow().phases();
        int[] linear = new int[a.length()];
        linear[0] = phase[0];
        for (int i = 1; i < linear.length; i++) {
          linear[i] = linear[i & (i - 1)] + phase[Integer.lowestOneBit(i)] - phase[0];
        }
        leaders.add(key(a.rotated(space.order(), i -> -linear[i])));
      }
    }
    return leaders;
  }

  /** Gaussian integers below 64 as compact text. */
  private static String key(Sequence a) {
    char[] parts = new char[2 * a.length()];
    for (int i = 0; i < a.length(); i++) {
      parts[2 * i] = (char) (a.re(i) + 64);
      parts[2 * i + 1] = (char) (a.im(i) + 64);
    }
    return new String(parts);
  }
}
