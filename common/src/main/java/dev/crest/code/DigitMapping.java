package dev.crest.code;

import dev.crest.family.Member;
import dev.crest.family.Space;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The mapping of a space in which every row of digits is an index, so that every member carries a
 * message: the labels of its digits.
 */
record DigitMapping(Space space, DigitLabels labels) implements Mapping {
  @Override
  public int bits() {
    return labels.bits();
  }

  @Override
  public Member member(BigInteger message) {
    return space.member(labels.index(message));
  }

  @Override
  public Optional<BigInteger> message(BigInteger index) {
    return Optional.of(labels.labels(index));
  }

  @Override
  public double meanEnergy() {
    return space.meanEnergy();
  }

  @Override
  public double peakBound() {
    return space.peakBound();
  }
}
