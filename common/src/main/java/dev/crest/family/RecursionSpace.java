package dev.crest.family;

import dev.crest.sequence.Constellation;
import dev.crest.sequence.Polar;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The members of {@link GeneralizedRudinShapiro}. An index has the base-4 digits …, e_1(3), e_1(2),
 * e_1(1), e_0(3), e_0(2), e_0(1), c.
 */
public final class RecursionSpace extends SymmetricSpace {
  private static final Sequence POINTS = Constellation.QPSK.points();

  private final int stages;
  private final int last;

  RecursionSpace(int m) {
    super(1 << m);
    stages = m / 2;
    last = 3 * stages;
  }

  @Override
  public int order() {
    return 4;
  }

  @Override
  public BigInteger size() {
    return BigInteger.ONE.shiftLeft(2 * last + 2);
  }

  @Override
  public double meanEnergy() {
    return length();
  }

  @Override
  public boolean hasEqualEnergies() {
    return true;
  }

  /** Each stage of the recursion is twice a unitary matrix, so the four powers sum to 4n. */
  @Override
  public double peakBound() {
    return 4.0 * length();
  }

  /** The member whose index has these digits. */
  public Member member(int[] digits) {
    return new RecursionMember(digits);
  }

  @Override
  <R> R match(SpaceCases<R> cases) {
    return cases.recursion(this);
  }

  @Override
  Member unrank(BigInteger index) {
    return new RecursionMember(Digits.split(index, last + 1, 2));
  }

  @Override
  Member draw(Draws draws) {
    return new RecursionMember(Digits.draw(draws, last + 1, 2));
  }

  @Override
  Optional<Member> guess(Sequence symbols) {
    return Polar.of(symbols, 4)
        .map(Polar::phases)
        .map(
            phases -> {
              int[] digits = new int[last + 1];
              digits[last] = phases[0];
              for (int k = 0; k < stages; k++) {
                for (int d = 1; d < 4; d++) {
                  digits[last - 3 * k - d] = (phases[d << (2 * k)] - phases[0]) & 3;
                }
              }
              return new RecursionMember(digits);
            });
  }

  private final class RecursionMember implements Word.Spelt {
    private final int[] digits;

    RecursionMember(int[] digits) {
      this.digits = digits;
    }

    @Override
    public BigInteger index() {
      return Digits.join(digits, 2);
    }

    @Override
    public Word word() {
      // Each stage adds a base-4 digit d below the number j so far.
      int[] phase = new int[length()];
      phase[0] = digits[last];
      for (int k = stages - 1, known = 1; k >= 0; k--, known *= 4) {
        for (int j = known - 1; j >= 0; j--) {
          for (int d = 3; d >= 0; d--) {
            phase[4 * j + d] = (phase[j] + (d == 0 ? 0 : d * j + digits[last - 3 * k - d])) & 3;
          }
        }
      }
      return new Word(POINTS, phase);
    }

    @Override
    public Map<String, Object> parameters() {
      return Map.of("coefficients", Digits.list(digits));
    }

    /** The four rows of the recursion: A·j^(r·d) for the top digit d. */
    @Override
    public List<List<Sequence>> sets(Sequence symbols) {
      return List.of(
          IntStream.range(0, 4)
              .mapToObj(r -> symbols.rotated(4, i -> r * (i >> (m() - 2))))
              .toList());
    }
  }
}
