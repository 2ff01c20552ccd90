package dev.crest.code;

import static java.math.BigInteger.ONE;

import dev.crest.family.CosetMember;
import dev.crest.family.CosetSpace;
import dev.crest.family.Digits;
import dev.crest.family.Member;
import dev.crest.family.PointSpace;
import dev.crest.family.Space;
import dev.crest.family.SumSpace;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Between messages and the indices of members. A message is held as a number, with its first bit
 * highest. Users store words, so this must never change: docs/codes.md has it as a promise.
 */
public interface Mapping {
  int bits();

  Member member(BigInteger message);

  /** Nothing for a member that the code leaves out. */
  Optional<BigInteger> message(BigInteger index);

  /** The mean of Σ|A_i|² over the code's words. */
  double meanEnergy();

  static Mapping of(Space space) {
    if (Code.requireDistinct(space) instanceof SumSpace sum) {
      return new TwoMessages(sum, of(sum.base()));
    }
    if (space instanceof PointSpace points) {
      Constellation constellation = points.constellation();
      return new Labelled(space, space.length(), constellation.bits(), labels(constellation));
    }
    return space instanceof CosetSpace cosets
        ? new Labelled(
            space, space.m() + 1, Integer.numberOfTrailingZeros(cosets.order()), Mapping::gray)
        : new Labelled(space, 3 * space.m() / 2 + 1, 2, Mapping::gray);
  }

  private static int gray(int digit) {
    return digit ^ digit >> 1;
  }

  /** The levels of each part of a QAM point are counted from the most negative. */
  private static IntUnaryOperator labels(Constellation constellation) {
    if (constellation.isPsk()) {
      return Mapping::gray;
    }
    Sequence points = constellation.points();
    int half = constellation.bits() / 2;
    int top = (1 << half) - 1;
    return point ->
        gray((int) (points.re(point) + top) / 2) << half | gray((int) (points.im(point) + top) / 2);
  }

  /**
   * For an index that is one of N cosets above some digits. The first b = ⌊log2 N⌋ bits u choose
   * coset ⌊u·N/2^b⌋, and the rest are the digits' labels.
   */
  final class Labelled implements Mapping {
    private final Space space;
    private final int digits;
    private final int digitBits;
    private final int low;
    private final BigInteger cosets;
    private final int cosetBits;
    private final int[] labelOfDigit;
    private final int[] digitOfLabel;

    private record Leader(BigInteger u, CosetMember member) {}

    /**
     * Finding a coset by its number is a good part of a short word's trial. Threads may overwrite
     * each other's.
     */
    private final @Nullable Leader[] recent = new Leader[1 << 13];

    Labelled(Space space, int digits, int digitBits, IntUnaryOperator label) {
      this.space = space;
      this.digits = digits;
      this.digitBits = digitBits;
      low = digits * digitBits;
      cosets = space.size().shiftRight(low);
      cosetBits = cosets.bitLength() - 1;
      labelOfDigit = new int[1 << digitBits];
      digitOfLabel = new int[1 << digitBits];
      for (int digit = 0; digit < labelOfDigit.length; digit++) {
        labelOfDigit[digit] = label.applyAsInt(digit);
        digitOfLabel[labelOfDigit[digit]] = digit;
      }
    }

    @Override
    public int bits() {
      return cosetBits + low;
    }

    @Override
    public Member member(BigInteger message) {
      BigInteger u = message.shiftRight(low);
      int[] lowest = translate(message, digitOfLabel);
      if (!(space instanceof CosetSpace)) {
        return space.member(Digits.join(lowest, digitBits));
      }
      int slot = u.intValue() & (recent.length - 1);
      Leader leader = recent[slot];
      if (leader == null || !leader.u.equals(u)) {
        leader = new Leader(u, (CosetMember) space.member(coset(u).shiftLeft(low)));
        recent[slot] = leader;
      }
      return leader.member.with(lowest);
    }

    @Override
    public Optional<BigInteger> message(BigInteger index) {
      BigInteger coset = index.shiftRight(low);
      return Optional.of(usedBefore(coset))
          .filter(u -> coset(u).equals(coset))
          .map(u -> u.shiftLeft(low).or(Digits.join(translate(index, labelOfDigit), digitBits)));
    }

    private BigInteger coset(BigInteger u) {
      return u.multiply(cosets).shiftRight(cosetBits);
    }

    /** How many of the code's cosets come before one. */
    private BigInteger usedBefore(BigInteger coset) {
      return coset.shiftLeft(cosetBits).add(cosets).subtract(ONE).divide(cosets);
    }

    private int[] translate(BigInteger number, int[] table) {
      int[] lowest = Digits.split(number, digits, digitBits);
      for (int k = 0; k < digits; k++) {
        lowest[k] = table[lowest[k]];
      }
      return lowest;
    }

    @Override
    public double meanEnergy() {
      if (!(space instanceof CosetSpace offsets)) {
        return space.meanEnergy();
      }
      BigDecimal sum = BigDecimal.ZERO;
      BigInteger end = BigInteger.ZERO;
      BigInteger used = BigInteger.ZERO;
      for (int k = 0; k < offsets.offsetCount(); k++) {
        BigInteger before = used;
        end = end.add(offsets.permutations(k).size());
        used = usedBefore(end);
        sum =
            sum.add(
                new BigDecimal(offsets.energy(k)).multiply(new BigDecimal(used.subtract(before))));
      }
      return sum.divide(new BigDecimal(used), MathContext.DECIMAL128).doubleValue();
    }
  }

  /** That of U, and then that of V. */
  record TwoMessages(SumSpace space, Mapping base) implements Mapping {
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
  }
}
