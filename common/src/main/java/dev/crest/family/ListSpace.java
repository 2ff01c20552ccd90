package dev.crest.family;

import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Distinct words of which Crest knows no structure: those of a user's file, or of a linear code. A
 * member's index is its number in the list. Nothing is proved of their peaks.
 */
public final class ListSpace extends Space {
  /** The bits of a word's number, below those of its hash. */
  private static final int NUMBER_BITS = Integer.numberOfTrailingZeros(WordTable.MAX_WORDS);

  /** Words that agree to this are looked up as equal, as in {@link Space#find}. */
  private static final double CLOSE = 1e-9;

  private final WordTable table;
  private final double meanEnergy;
  private final boolean equalEnergies;
  private final boolean uniform;

  /** The hash and the number of each word, sorted. It is made at the first look-up. */
  private long @Nullable [] byHash;

  /** It is uniform if the distances from each word to the others are the same. */
  ListSpace(WordTable table, double meanEnergy, boolean equalEnergies, boolean uniform) {
    super(table.length());
    this.table = table;
    this.meanEnergy = meanEnergy;
    this.equalEnergies = equalEnergies;
    this.uniform = uniform;
  }

  public WordTable table() {
    return table;
  }

  /** Whether it is known that the distances from each word to the others are the same. */
  public boolean isUniform() {
    return uniform;
  }

  @Override
  public BigInteger size() {
    return BigInteger.valueOf(table.size());
  }

  @Override
  public double meanEnergy() {
    return meanEnergy;
  }

  @Override
  public boolean hasEqualEnergies() {
    return equalEnergies;
  }

  @Override
  public double peakBound() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  int phases() {
    return 1;
  }

  @Override
  <R> R match(SpaceCases<R> cases) {
    return cases.list(this);
  }

  /**
   * Words that share no alphabet would have millions, of which these are those of the first words.
   */
  @Override
  Stream<Sequence> points() {
    return IntStream.range(0, Math.min(table.alphabet().length(), 1 << 16))
        .mapToObj(k -> table.alphabet().pick(new int[] {k}));
  }

  @Override
  Member unrank(BigInteger index) {
    return new ListMember(table, index.intValueExact());
  }

  @Override
  Member draw(Draws draws) {
    return new ListMember(table, (int) draws.below(table.size()));
  }

  @Override
  Optional<Member> guess(Sequence symbols) {
    long[] sorted = byHash();
    long hash = hash(symbols);
    int found = Arrays.binarySearch(sorted, hash << NUMBER_BITS);
    for (int at = found < 0 ? -found - 1 : found;
        at < sorted.length && sorted[at] >> NUMBER_BITS == hash;
        at++) {
      Member member = new ListMember(table, (int) (sorted[at] - (hash << NUMBER_BITS)));
      if (member.symbols().isCloseTo(symbols, CLOSE)) {
        return Optional.of(member);
      }
    }
    return Optional.empty();
  }

  private synchronized long[] byHash() {
    if (byHash == null) {
      byHash =
          IntStream.range(0, table.size())
              .mapToLong(k -> hash(table.word(k)) << NUMBER_BITS | k)
              .sorted()
              .toArray();
    }
    return byHash;
  }

  /** Of the symbols on a coarse grid, so that rounding errors hardly ever change it. */
  private long hash(Sequence symbols) {
    double scale = 1000 / Math.sqrt(meanEnergy / length());
    long hash = 0;
    for (int i = 0; i < symbols.length(); i++) {
      hash =
          Draws.mix(
              hash
                  + (Math.round(scale * symbols.re(i) + 0.1234) << 32)
                  + Math.round(scale * symbols.im(i) + 0.1234));
    }
    return hash >>> (NUMBER_BITS + 1);
  }

  private record ListMember(WordTable table, int number) implements Member {
    @Override
    public BigInteger index() {
      return BigInteger.valueOf(number);
    }

    @Override
    public Sequence symbols() {
      return table.word(number);
    }

    @Override
    public Map<String, Object> parameters() {
      return Map.of();
    }
  }
}
