package dev.crest.family;

import java.math.BigInteger;

/**
 * The members of a space in groups that differ only by a constant phase, and so have one peak on
 * any tones. One <b>anchor</b> is measured for each group.
 */
public record PhaseOrbits(Space space) {
  /** How many members each has. It is 1 for a space without that symmetry. */
  public int size() {
    return space.phases();
  }

  public Member anchor(long orbit) {
    return space.unrank(BigInteger.valueOf(orbit * size()));
  }

  /** An anchor times ξ^turn. */
  public Member image(Member anchor, int turn) {
    if (anchor instanceof CosetMember coset) {
      // Its space may be too symmetric to look symbols up in.
      int[] coefficients = coset.coefficients();
      coefficients[space.m()] = turn;
      return coset.with(coefficients);
    }
    return space.find(anchor.symbols().rotated(size(), i -> turn)).orElseThrow();
  }
}
