package dev.crest.code;

import dev.crest.family.Member;
import dev.crest.family.SumSpace;
import java.math.BigInteger;
import java.util.Optional;

/** The mapping of the sums (1+j)(2U + V). A message is that of U, and then that of V. */
record SumMapping(SumSpace space, Mapping base) implements Mapping {
  @Override
  public int bits() {
    return 2 * base.bits();
  }

  @Override
  public Member member(BigInteger message) {
    BigInteger u = message.shiftRight(base.bits());
    BigInteger v = message.subtract(u.shiftLeft(base.bits()));
    return space.member(base.member(u), base.member(v));
  }

  @Override
  public Optional<BigInteger> message(BigInteger index) {
    BigInteger[] parts = index.divideAndRemainder(space.base().size());
    return base.message(parts[0])
        .flatMap(u -> base.message(parts[1]).map(u.shiftLeft(base.bits())::or));
  }

  /** The cross term of |2U + V|² averages to zero over the constant of V, in the code too. */
  @Override
  public double meanEnergy() {
    return space.meanEnergy();
  }

  /** |(1+j)(2U + V)|² ≤ 2·(2|U| + |V|)². */
  @Override
  public double peakBound() {
    return 18 * base.peakBound();
  }
}
