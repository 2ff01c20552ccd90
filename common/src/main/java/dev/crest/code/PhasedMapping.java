package dev.crest.code;

import dev.crest.family.Member;
import dev.crest.family.PhasedSpace;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The mapping of the families of other lengths: a {@link CosetChoice} among words of equal energy.
 */
final class PhasedMapping implements Mapping {
  private final PhasedSpace space;

  private final CosetChoice choice;

  PhasedMapping(PhasedSpace space) {
    this.space = space;
    choice = new CosetChoice(space.size(), space.coefficients(), space.order());
  }

  @Override
  public int bits() {
    return choice.bits();
  }

  @Override
  public Member member(BigInteger message) {
    return space.member(
        choice.leader(choice.firstBits(message)).or(choice.coefficients.index(message)));
  }

  @Override
  public Optional<BigInteger> message(BigInteger index) {
    return choice.message(index);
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
