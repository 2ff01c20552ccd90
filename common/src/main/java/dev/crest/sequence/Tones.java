package dev.crest.sequence;

import dev.crest.InputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the symbols of a word are sent: the number of the tone, or subcarrier, of each, and the
 * size of the transform that holds them. Wi-Fi, for one, has 52 symbols on the tones −26 to 26
 * without 0, in a transform of 64. Every stage that needs to know where a symbol lies asks this.
 * Immutable.
 *
 * <p>A peak depends only on the distances between the tones, so they are counted from the lowest as
 * <b>bins</b>.
 */
public final class Tones implements Serializable {
  public static final int MAX_FFT_SIZE = 1 << 20;

  private final int count;
  private final int lowest;
  private final int fftSize;

  /** Null if the tones are adjacent and rise, so that symbol i has bin i. */
  private final int @Nullable [] bins;

  private Tones(int count, int lowest, int fftSize, int @Nullable [] bins) {
    this.count = count;
    this.lowest = lowest;
    this.fftSize = fftSize;
    this.bins = bins;
  }

  /** The tones 0 to n − 1, in the least transform that holds them. */
  public static Tones adjacent(int n) {
    return new Tones(n, 0, leastSize(n), null);
  }

  /** These tones, in the least transform that holds them. None may repeat. */
  public static Tones of(int... numbers) {
    IntSummaryStatistics range = Arrays.stream(numbers).summaryStatistics();
    long span = 1L + range.getMax() - range.getMin();
    if (span > MAX_FFT_SIZE) {
      throw new InputException(
          "the tones span "
              + span
              + " bins, which do not fit the largest transform, of "
              + MAX_FFT_SIZE);
    }
    int[] bins = Arrays.stream(numbers).map(tone -> tone - range.getMin()).toArray();
    BitSet taken = new BitSet();
    for (int bin : bins) {
      if (taken.get(bin)) {
        throw new InputException("the tone " + (bin + range.getMin()) + " is repeated");
      }
      taken.set(bin);
    }
    boolean adjacent = IntStream.range(0, bins.length).allMatch(i -> bins[i] == i);
    return new Tones(bins.length, range.getMin(), leastSize((int) span), adjacent ? null : bins);
  }

  /** The tones ±1 to ±n/2, which leave out the carrier's own frequency. */
  public static Tones aroundDc(int n) {
    if (n % 2 != 0) {
      throw new InputException(
          "dc-null needs an even n, not " + n + ". List the tones, such as -3..-1,1..4");
    }
    return of(IntStream.rangeClosed(-n / 2, n / 2).filter(tone -> tone != 0).toArray());
  }

  private static int leastSize(int span) {
    return Math.max(2, Fourier.powerOfTwo(span));
  }

  /** The same tones in a transform of a power of two. */
  public Tones inTransformOf(int size) {
    if (size < span()) {
      throw new InputException(
          "the tones span "
              + span()
              + " bins, and do not fit in "
              + size
              + ". The least size is "
              + leastSize(span()));
    }
    return new Tones(count, lowest, size, bins);
  }

  private int span() {
    return bins == null ? count : Arrays.stream(bins).max().orElseThrow() + 1;
  }

  /** n: one for each symbol. */
  public int count() {
    return count;
  }

  /** A power of two. An oversampling of L looks at L times as many instants. */
  public int fftSize() {
    return fftSize;
  }

  /** log2 of {@link #fftSize}, which is m for 2^m adjacent tones. */
  public int fftBits() {
    return Integer.numberOfTrailingZeros(fftSize);
  }

  public boolean hasLeastTransform() {
    return fftSize == leastSize(span());
  }

  public int tone(int symbol) {
    return lowest + bin(symbol);
  }

  public int bin(int symbol) {
    return bins == null ? symbol : bins[symbol];
  }

  /** Whether each symbol lies one tone above the one before it. */
  public boolean isAdjacent() {
    return bins == null;
  }

  /** Whether they are the tones 0 to n − 1, which a curve has unless it names others. */
  public boolean isUsual() {
    return isAdjacent() && lowest == 0;
  }

  /** Whether they are adjacent and fill their transform, as the fast kernels need. */
  public boolean isPlain() {
    return isAdjacent() && count == fftSize;
  }

  /** A word with each symbol in its bin, and zeros in the transform's other bins. */
  public Sequence place(Sequence word) {
    if (isPlain()) {
      return word;
    }
    Sequence placed = Sequence.zeros(fftSize);
    for (int i = 0; i < count; i++) {
      placed.re[bin(i)] = word.re[i];
      placed.im[bin(i)] = word.im[i];
    }
    return placed;
  }

  /** A word's peak by the reference route, at an oversampling or {@link Peak#EXACT}. */
  public double peak(Sequence word, int oversampling) {
    return Peak.of(place(word), oversampling);
  }

  /**
   * Whether each variable of a symbol's place moves its tone by a step of its own, whatever the
   * other variables are. That is all that the proofs of the bounds need: see docs/bounds.md.
   *
   * @param digit the variables are the bits of the place, and one digit below this number; 1 for
   *     none
   * @param below how many of the bits lie below that digit
   */
  public boolean hasEvenSteps(int digit, int below) {
    for (int place = 1; place < count && bins != null; place++) {
      int above = place >> below;
      int step =
          above << below != place
              ? Integer.lowestOneBit(place)
              : above % digit != 0
                  ? 1 << below
                  : (Integer.lowestOneBit(above / digit) * digit) << below;
      if (bins[place] - bins[place - step] != bins[step] - bins[0]) {
        return false;
      }
    }
    return true;
  }

  /** As a user would type them, such as {@code -26..-1,1..26} or {@code 0..110:10}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",");
    for (int from = 0, to; from < count; from = to + 1) {
      int step = from + 1 < count ? tone(from + 1) - tone(from) : 0;
      to = from;
      while (to + 1 < count && tone(to + 1) - tone(to) == step) {
        to++;
      }
      // Two tones that lie apart are clearer on their own.
      to = to == from + 1 && step != 1 ? from : to;
      text.add(
          to == from
              ? "" + tone(from)
              : tone(from) + ".." + tone(to) + (Math.abs(step) == 1 ? "" : ":" + Math.abs(step)));
    }
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tones that
        && count == that.count
        && lowest == that.lowest
        && fftSize == that.fftSize
        && Arrays.equals(bins, that.bins);
  }

  @Override
  public int hashCode() {
    return Objects.hash(count, lowest, fftSize, Arrays.hashCode(bins));
  }
}
