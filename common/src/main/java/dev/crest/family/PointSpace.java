package dev.crest.family;

import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Every row of points. An index has the numbers of the points as its digits, with symbol 0 first.
 */
public final class PointSpace extends SymmetricSpace {
  private final Constellation constellation;
  private final Sequence points;
  private final double meanEnergy;
  private final Map<Long, Integer> numbers = new HashMap<>();

  PointSpace(int m, Constellation constellation) {
    super(m);
    this.constellation = constellation;
    points = constellation.points();
    meanEnergy = Math.rint(points.energy() / points.length()) * length();
    for (int k = 0; k < points.length(); k++) {
      numbers.put(key(points, k), k);
    }
  }

  private static long key(Sequence a, int i) {
    return (Math.round(100 * a.re(i)) << 32) + Math.round(100 * a.im(i));
  }

  public Constellation constellation() {
    return constellation;
  }

  @Override
  public int order() {
    return constellation.order();
  }

  @Override
  public BigInteger size() {
    return BigInteger.ONE.shiftLeft(constellation.bits() * length());
  }

  @Override
  public double meanEnergy() {
    return meanEnergy;
  }

  @Override
  public boolean hasEqualEnergies() {
    return constellation.isPsk();
  }

  @Override
  public double peakBound() {
    return Double.POSITIVE_INFINITY;
  }

  /** The anchors are the rows whose first two symbols have phase 0. */
  @Override
  public Member anchor(long k) {
    int[] digits = Digits.split(BigInteger.valueOf(k), length(), constellation.bits());
    int bases = points.length() / order();
    int head = digits[0] * points.length() + digits[1];
    digits[0] = head / bases * order();
    digits[1] = head % bases * order();
    return new PointMember(digits);
  }

  @Override
  <R> R match(SpaceCases<R> cases) {
    return cases.points(this);
  }

  @Override
  Member unrank(BigInteger index) {
    return new PointMember(Digits.split(index, length(), constellation.bits()));
  }

  @Override
  Member draw(Draws draws) {
    return new PointMember(Digits.draw(draws, length(), constellation.bits()));
  }

  @Override
  Optional<Member> guess(Sequence symbols) {
    return Optional.of(
        new PointMember(
            IntStream.range(0, length())
                .map(i -> numbers.getOrDefault(key(symbols, i), 0))
                .toArray()));
  }

  private final class PointMember implements Word.Spelt {
    private final int[] digits;

    PointMember(int[] digits) {
      this.digits = digits;
    }

    @Override
    public BigInteger index() {
      return Digits.join(digits, constellation.bits());
    }

    @Override
    public Word word() {
      return new Word(points, digits);
    }

    @Override
    public Map<String, Object> parameters() {
      return Map.of();
    }
  }
}
