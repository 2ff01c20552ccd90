package dev.crest.code;

import dev.crest.family.Member;
import dev.crest.family.PhasedSpace;
import dev.crest.family.PointLabelling;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The mapping of the families of other lengths. It is that of {@link CosetMapping}, for words of
 * equal energy.
 */
final class PhasedMapping implements Mapping {
  private final PhasedSpace space;
  private final DigitLabels coefficients;
  private final CosetChoice choice;

  PhasedMapping(PhasedSpace space) {
    this.space = space;
    coefficients =
        new DigitLabels(
            space.coefficients(),
            Integer.numberOfTrailingZeros(space.order()),
            PointLabelling::gray);
    choice = new CosetChoice(space.size().shiftRight(coefficients.bits()));
  }

  @Override
  public int bits() {
    return choice.bits() + coefficients.bits();
  }

  @Override
  public Member member(BigInteger message) {
    return space.member(
        choice
            .coset(message.shiftRight(coefficients.bits()))
            .shiftLeft(coefficients.bits())
            .or(coefficients.index(message)));
  }

  @Override
  public Optional<BigInteger> message(BigInteger index) {
    return choice.message(index, coefficients);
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
