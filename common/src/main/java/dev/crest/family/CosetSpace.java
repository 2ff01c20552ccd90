package dev.crest.family;

import dev.crest.InputException;
import dev.crest.offset.Bounds;
import dev.crest.offset.Census;
import dev.crest.offset.Form;
import dev.crest.offset.Offset;
import dev.crest.offset.OutOfReach;
import dev.crest.offset.PermutationSet;
import dev.crest.sequence.Polar;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A union of cosets. Indices run through the offsets, within each through its permutations in
 * lexicographic order, and within each through (c_1, …, c_m, c) as the digits of a base-H number.
 */
public final class CosetSpace extends SymmetricSpace {
  private final Census census;
  private final BigInteger cosetSize;
  private final BigInteger size;
  private final boolean local;
  private final Bounds bounds;

  /** The cosets before each offset, in units that keep the sums within a long. */
  private final long[] starts;

  private final BigInteger unit;

  private record OffsetText(int offset, String text) {}

  /** An export asks for the same few over and over. Threads may overwrite each other's. */
  private final @Nullable OffsetText[] recent = new OffsetText[256];

  public CosetSpace(Census census) {
    super(1 << census.m());
    this.census = census;
    int count = census.offsets().size();
    cosetSize = Census.cosetSize(census.order(), m());
    size = census.size();
    unit =
        IntStream.range(0, count)
            .mapToObj(census::permutations)
            .distinct()
            .map(PermutationSet::size)
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    local = census.offsets().stream().allMatch(Offset::isLocal);
    starts = new long[count + 1];
    for (int k = 0; k < count; k++) {
      long share = permutations(k).size().longValueExact() / unit.longValueExact();
      starts[k + 1] = starts[k] + share;
    }
    bounds = new Bounds(census);
  }

  public Census census() {
    return census;
  }

  /** How many members each coset has. */
  public BigInteger cosetSize() {
    return cosetSize;
  }

  public int offsetCount() {
    return census.offsets().size();
  }

  public Offset offset(int k) {
    return census.offsets().get(k);
  }

  String formula(int k) {
    OffsetText formula = recent[k % recent.length];
    if (formula == null || formula.offset != k) {
      formula = new OffsetText(k, offset(k).formula());
      recent[k % recent.length] = formula;
    }
    return formula.text;
  }

  /** The permutations whose coset with offset k is not counted elsewhere. */
  public PermutationSet permutations(int k) {
    return census.permutations(k);
  }

  /** Σ|A_i|² of each member of offset k. */
  public double energy(int k) {
    return census.energy(k);
  }

  public Bounds bounds() {
    return bounds;
  }

  /** Whether every offset {@link Offset#isLocal is local}. */
  public boolean isLocal() {
    return local;
  }

  @Override
  public int order() {
    return census.order();
  }

  @Override
  public BigInteger size() {
    return size;
  }

  @Override
  public boolean isDistinct() {
    return census.isDistinct();
  }

  @Override
  public double meanEnergy() {
    return bounds.meanEnergy;
  }

  @Override
  public boolean hasEqualEnergies() {
    return IntStream.range(0, offsetCount()).allMatch(k -> energy(k) == bounds.meanEnergy);
  }

  @Override
  public double peakBound() {
    return IntStream.range(0, offsetCount()).mapToDouble(bounds::star).max().orElseThrow();
  }

  /** The member with a permutation of {@link #permutations} and the coefficients c_1, …, c_m, c. */
  public CosetMember member(int offset, int[] permutation, int[] coefficients) {
    return new CosetMember(this, offset, permutation, coefficients);
  }

  BigInteger index(int offset, int[] permutation, int[] coefficients) {
    BigInteger index =
        unit.multiply(BigInteger.valueOf(starts[offset]))
            .add(BigInteger.valueOf(permutations(offset).rank(permutation)));
    return index.multiply(cosetSize).add(Digits.join(coefficients, bits()));
  }

  private int bits() {
    return Integer.numberOfTrailingZeros(order());
  }

  /**
   * The index of the member that has the same peak and star, but the constant 0. With the time
   * shift its c_m is 0 as well.
   */
  public long anchorOf(long index, boolean shifted) {
    int last = order() - 1;
    long delay = shifted ? (index >> bits()) & last : 0;
    long anchor = index & ~last;
    for (int k = 0, at = bits(); k < m(); k++, at += bits()) {
      long digit = (index >> at) & last;
      anchor += (((digit - (delay << k)) & last) - digit) << at;
    }
    return anchor;
  }

  @Override
  Stream<Sequence> rows() {
    return census.offsets().stream().map(Offset::weights);
  }

  @Override
  <R> R match(SpaceCases<R> cases) {
    return cases.cosets(this);
  }

  @Override
  Member unrank(BigInteger index) {
    BigInteger coset = index.shiftRight(bits() * (m() + 1));
    int offset = offsetAt(coset.divide(unit).longValueExact());
    long rank = coset.subtract(unit.multiply(BigInteger.valueOf(starts[offset]))).longValueExact();
    return member(offset, permutations(offset).unrank(rank), Digits.split(index, m() + 1, bits()));
  }

  private int offsetAt(long share) {
    int found = Arrays.binarySearch(starts, share);
    return found >= 0 ? found : -found - 2;
  }

  @Override
  Member draw(Draws draws) {
    return draw(offsetAt(draws.below(starts[offsetCount()])), draws);
  }

  /** A uniform member of one offset. */
  public Member draw(int offset, Draws draws) {
    return member(offset, permutations(offset).draw(draws), Digits.draw(draws, m() + 1, bits()));
  }

  @Override
  Optional<Member> guess(Sequence symbols) {
    if (!isDistinct()) {
      throw new InputException("the family is too symmetric at this m to look a sequence up in it");
    }
    try {
      return Form.of(symbols, m(), order()).stream()
          .flatMap(form -> census.matches(form).stream())
          .filter(match -> permutations(match.offset()).contains(match.permutation()))
          .findFirst()
          .map(match -> fit(match.offset(), match.permutation(), symbols));
    } catch (OutOfReach e) {
      return Optional.empty(); // more symmetric than any offset of this space
    }
  }

  /** The member of a coset that agrees with the symbols at 0 and at the powers of two. */
  private Member fit(int offset, int[] permutation, Sequence symbols) {
    int[] coefficients = new int[m() + 1];
    int[] from =
        Polar.of(member(offset, permutation, coefficients).symbols(), order())
            .orElseThrow()
            .phases();
    int[] to = Polar.of(symbols, order()).orElseThrow().phases();
    coefficients[m()] = Math.floorMod(to[0] - from[0], order());
    for (int v = 0; v < m(); v++) {
      int i = 1 << (m() - 1 - v);
      coefficients[v] = Math.floorMod(to[i] - from[i] - coefficients[m()], order());
    }
    return member(offset, permutation, coefficients);
  }
}
