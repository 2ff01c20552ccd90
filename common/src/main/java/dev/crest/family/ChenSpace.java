package dev.crest.family;

import dev.crest.offset.PermutationSet;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The members of {@link Chen}: the first n = 2^(m−1) + 2^v symbols of a Boolean function of m
 * variables. Its path runs through x_2, …, x_m, and begins with the v lowest bits. It also has
 * x_1·e_k·x_k for those v bits.
 *
 * <p>So a member is two Golay sequences in a row: one on the whole path, and one on its first v
 * variables. The first gives the path and its coefficients, and the second then gives c_1 and the
 * e_k, so no two are equal.
 *
 * <p>An index has the order of the low bits, that of the others, and then the digits e_k, c_1, …,
 * c_m and c.
 */
public final class ChenSpace extends PhasedSpace {
  private final Sequence alphabet;
  private final int low;
  private final int high;
  private final PermutationSet lowOrders;
  private final PermutationSet highOrders;

  ChenSpace(int length, Constellation psk) {
    super(length, psk.order());
    alphabet = psk.points();
    low = Integer.numberOfTrailingZeros(length);
    high = m() - 1 - low;
    lowOrders = Permutations.ALL.set(low);
    highOrders = Permutations.ALL.set(high);
  }

  @Override
  public int coefficients() {
    return low + m() + 1;
  }

  @Override
  public Sequence alphabet() {
    return alphabet;
  }

  @Override
  public BigInteger size() {
    return lowOrders.size().multiply(highOrders.size()).shiftLeft(digitBits() * coefficients());
  }

  @Override
  public double meanEnergy() {
    return length();
  }

  /** The powers of a complementary set of four add up to 4n. */
  @Override
  public double peakBound() {
    return 4.0 * length();
  }

  @Override
  Lettered unrank(BigInteger index) {
    long coset = index.shiftRight(digitBits() * coefficients()).longValueExact();
    long highs = highOrders.size().longValueExact();
    return new ChenMember(
        lowOrders.unrank(coset / highs),
        highOrders.unrank(coset % highs),
        Digits.split(index, coefficients(), digitBits()));
  }

  @Override
  Member draw(Draws draws) {
    return new ChenMember(
        lowOrders.draw(draws),
        highOrders.draw(draws),
        Digits.draw(draws, coefficients(), digitBits()));
  }

  @Override
  Optional<Member> guess(int[] letters) {
    int half = 1 << (m() - 1);
    int[] first = VariablePaths.coefficients(m() - 1, x -> letters[x], order());
    int[] second = VariablePaths.coefficients(low, x -> letters[half + x], order());
    return VariablePaths.through(
            m() - 1, (a, b) -> VariablePaths.hasProduct(x -> letters[x], a, b, order()))
        .stream()
        .filter(this::beginsLow)
        .findFirst()
        .map(path -> member(path, first, second));
  }

  /** v. */
  public int lowBits() {
    return low;
  }

  /**
   * A path through x_2, …, x_m in the direction in which it begins with the low bits, if it has
   * one.
   */
  public Optional<int[]> directed(int[] path) {
    return Stream.of(path, VariablePaths.reversed(path)).filter(this::beginsLow).findFirst();
  }

  private boolean beginsLow(int[] path) {
    return Arrays.stream(path, 0, low).allMatch(variable -> variable >= high);
  }

  /** The member with such a path, whose two Golay sequences have these coefficients. */
  public Member member(int[] path, int[] first, int[] second) {
    int[] digits = new int[coefficients()];
    for (int k = 0; k <= low; k++) {
      digits[k] = (second[k] - first[high + k]) & (order() - 1); // the e_k, and c_1
    }
    System.arraycopy(first, 0, digits, low + 1, m());
    return new ChenMember(lowPath(path), Arrays.copyOfRange(path, low, path.length), digits);
  }

  /** The path of the second sequence, in its own variables. */
  public int[] lowPath(int[] path) {
    return Arrays.stream(path, 0, low).map(variable -> variable - high).toArray();
  }

  private final class ChenMember extends Lettered {
    private final int[] lows;
    private final int[] highs;
    private final int[] digits;

    ChenMember(int[] lows, int[] highs, int[] digits) {
      this.lows = lows;
      this.highs = highs;
      this.digits = digits;
    }

    /** Through x_2, …, x_m, which are its variables 0 to m − 2. */
    private int[] path() {
      return IntStream.concat(
              Arrays.stream(lows).map(variable -> high + variable), Arrays.stream(highs))
          .toArray();
    }

    @Override
    public BigInteger index() {
      long coset =
          lowOrders.rank(lows) * highOrders.size().longValueExact() + highOrders.rank(highs);
      return BigInteger.valueOf(coset)
          .shiftLeft(digitBits() * coefficients())
          .or(Digits.join(digits, digitBits()));
    }

    @Override
    int[] letters() {
      int[] letters =
          Arrays.copyOf(
              VariablePaths.exponents(
                  path(), 0, Arrays.copyOfRange(digits, low + 1, digits.length), order()),
              length());
      for (int x = 0, half = 1 << (m() - 1); half + x < letters.length; x++) {
        letters[half + x] = letters[x] + digits[low];
        for (int k = 0; k < low; k++) {
          letters[half + x] += digits[k] * (x >> (low - 1 - k) & 1);
        }
      }
      Arrays.setAll(letters, i -> letters[i] & (order() - 1));
      return letters;
    }

    @Override
    public Map<String, Object> parameters() {
      Map<String, Object> parameters = new LinkedHashMap<>();
      parameters.put("permutation", VariablePaths.numbered(path(), 2));
      parameters.put(
          "offset",
          IntStream.range(0, low)
              .mapToObj(k -> digits[k] + "*x" + (high + k + 2))
              .collect(Collectors.joining(" + ", "x1*(", ")")));
      parameters.put("coefficients", Digits.list(Arrays.copyOfRange(digits, low, digits.length)));
      return parameters;
    }

    /** The flips by x_1 and by the path's first variable. */
    @Override
    public List<List<Sequence>> sets(Sequence symbols) {
      int first = 1 << (low - 1 - lows[0]);
      int top = 1 << (m() - 1);
      return List.of(
          IntStream.of(0, first, top, first | top)
              .mapToObj(mask -> symbols.rotated(2, i -> Integer.bitCount(i & mask)))
              .toList());
    }
  }
}
