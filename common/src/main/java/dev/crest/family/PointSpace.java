package dev.crest.family;

import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Every row of points. An index has the numbers of the points as its digits, with symbol 0 first.
 */
public final class PointSpace extends SymmetricSpace {
  private static final Sequence EIGHTHS = Constellation.PSK8.points();

  private final Constellation constellation;
  private final Sequence points;
  private final boolean staggered;
  private final double meanEnergy;
  private final Map<Long, Integer> numbers = new HashMap<>();

  /** If it is staggered, its BPSK points are turned as π/2-BPSK turns them. */
  PointSpace(int length, Constellation constellation, boolean staggered) {
    super(length);
    this.staggered = staggered;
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

  /** Whether symbol i is a point times j^(i mod 2)·(1+j)/√2. */
  public boolean isStaggered() {
    return staggered;
  }

  /** Takes that factor out of a word, if the space has it. */
  public Sequence unstaggered(Sequence word) {
    return staggered ? word.rotated(8, i -> -eighths(i)) : word;
  }

  /** Puts it in. */
  public Sequence staggered(Sequence word) {
    return staggered ? word.rotated(8, PointSpace::eighths) : word;
  }

  /** That factor for one symbol, in eighths of a turn. It is 0 if the space has none. */
  public int turn(int symbol) {
    return staggered ? eighths(symbol) : 0;
  }

  /** The member whose symbols are the points with these numbers. It keeps the array. */
  public Member withPoints(int[] numbers) {
    return new PointMember(numbers);
  }

  private static int eighths(int symbol) {
    return 1 + 2 * (symbol & 1);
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

  /** No peak is higher than that of n of the largest points in phase. */
  public double largestPeak() {
    double power =
        IntStream.range(0, points.length())
            .mapToDouble(k -> points.re(k) * points.re(k) + points.im(k) * points.im(k))
            .max()
            .orElseThrow();
    return Math.rint(power) * length() * length();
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
  Optional<Member> guess(Sequence word) {
    Sequence symbols = unstaggered(word);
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
      if (!staggered) {
        return new Word(points, digits);
      }
      int[] letters = new int[digits.length];
      Arrays.setAll(letters, i -> 4 * digits[i] + eighths(i));
      return new Word(EIGHTHS, letters);
    }

    @Override
    public Map<String, Object> parameters() {
      return Map.of();
    }
  }
}
