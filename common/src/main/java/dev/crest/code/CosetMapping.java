package dev.crest.code;

import static java.math.BigInteger.ONE;

import dev.crest.family.CosetMember;
import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The mapping of a union of cosets of offsets, by a {@link CosetChoice}. */
final class CosetMapping implements Mapping {
  /** The first member of the coset that u chooses. */
  private record Leader(BigInteger u, CosetMember member) {}

  private final CosetSpace space;

  private final CosetChoice choice;

  /**
   * Finding a coset by its number is a good part of a short word's trial. Threads may overwrite
   * each other's.
   */
  private final @Nullable Leader[] recent = new Leader[1 << 13];

  CosetMapping(CosetSpace space) {
    this.space = space;
    choice = new CosetChoice(space.size(), space.m() + 1, space.order());
  }

  @Override
  public int bits() {
    return choice.bits();
  }

  @Override
  public Member member(BigInteger message) {
    BigInteger u = choice.firstBits(message);
    int slot = u.intValue() & (recent.length - 1);
    Leader leader = recent[slot];
    if (leader == null || !leader.u.equals(u)) {
      leader = new Leader(u, (CosetMember) space.member(choice.leader(u)));
      recent[slot] = leader;
    }
    return leader.member.with(choice.coefficients.digits(message));
  }

  @Override
  public Optional<BigInteger> message(BigInteger index) {
    return choice.message(index);
  }

  /** For each offset, how many of its cosets the code uses. */
  private BigInteger[] usedCosets() {
    BigInteger[] used = new BigInteger[space.offsetCount()];
    BigInteger end = BigInteger.ZERO;
    BigInteger before = BigInteger.ZERO;
    for (int k = 0; k < used.length; k++) {
      end = end.add(space.permutations(k).size());
      used[k] = choice.usedBefore(end).subtract(before);
      before = before.add(used[k]);
    }
    return used;
  }

  @Override
  public double meanEnergy() {
    BigInteger[] used = usedCosets();
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 0; k < used.length; k++) {
      sum = sum.add(new BigDecimal(space.energy(k)).multiply(new BigDecimal(used[k])));
    }
    return sum.divide(new BigDecimal(ONE.shiftLeft(choice.cosetBits)), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public double peakBound() {
    BigInteger[] used = usedCosets();
    return IntStream.range(0, used.length)
        .parallel()
        .filter(k -> used[k].signum() > 0)
        .mapToDouble(space.bounds()::proved)
        .max()
        .orElseThrow();
  }
}
