package dev.crest.family;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves that no word comes from base pairs in two ways, with its digit at two different places.
 *
 * <p>Say that one way has the digit d bits higher than the other. Set all other bits to 0. That
 * leaves s·2^d symbols, in which one way sees 2^d rows side by side, and the other sees them
 * interleaved. In each way, at most two of the d bits choose the row, and the rows' first symbols
 * have a <b>quadratic</b> phase: an affine one, times signs of products of two bits.
 *
 * <p>Interleaved, those first symbols are the word's first 2^d. So this lists the quadratic phases
 * of length 2, 4, 8 and so on that could begin a word of rows side by side. For each it tries all
 * rows to interleave. The list soon runs out, which settles all larger d.
 *
 * <p>A few short <b>windows</b> can be read in both ways. If the word has no other bit, such a
 * window must be a member. If it has, the path joins one of them to the window, and setting that
 * bit gives another such window. The two together must then fit both ways too. All of this looks
 * only at phases, which errs on the safe side.
 */
final class DigitClash {
  /** With more beginnings or windows than this it gives up, and proves nothing. */
  private static final int MOST_LISTED = 2000;

  private final List<BasePairs.Form> forms;
  private final int order;
  private final int rowLength;

  DigitClash(List<BasePairs.Form> forms, int order) {
    this.forms = forms;
    this.order = order;
    rowLength = forms.get(0).rows()[0].length;
  }

  /**
   * False if it is proved that there is no clash for any d up to the most.
   *
   * @param bits how many a word has in all
   * @param isMember false for phases that no member has
   */
  boolean isPossible(int most, int bits, Predicate<int[]> isMember) {
    List<int[]> beginnings = List.of(new int[1]);
    for (int d = 1; d <= most && !beginnings.isEmpty(); d++) {
      beginnings =
          beginnings.stream()
              .flatMap(this::doubled)
              .filter(start -> isSideBySide(at -> start[at], start.length))
              .limit(MOST_LISTED + 1)
              .toList();
      Set<int[]> windows = new TreeSet<>(Arrays::compare);
      for (int k = 0; k < beginnings.size() && windows.size() <= MOST_LISTED; k++) {
        complete(beginnings.get(k), windows);
      }
      if (Math.max(beginnings.size(), windows.size()) > MOST_LISTED
          || windows.stream()
              .anyMatch(
                  d == bits
                      ? isMember
                      : window -> windows.stream().anyMatch(other -> fitTogether(window, other)))) {
        return true;
      }
    }
    return false;
  }

  /** Each way to go on with one more bit, which has a coefficient and at most two neighbours. */
  private Stream<int[]> doubled(int[] start) {
    return IntStream.range(0, start.length)
        .filter(neighbours -> Integer.bitCount(neighbours) <= 2)
        .boxed()
        .flatMap(
            neighbours ->
                IntStream.range(0, order)
                    .mapToObj(
                        c -> {
                          int[] longer = Arrays.copyOf(start, 2 * start.length);
                          for (int x = 0; x < start.length; x++) {
                            longer[start.length + x] =
                                start[x] + c + order / 2 * Integer.bitCount(x & neighbours);
                          }
                          return longer;
                        }));
  }

  /** The phase of symbol i in the row at some bits, less that of its first symbol. */
  private interface Rows {
    int phase(int x, int i);
  }

  /**
   * Whether a test holds for some form, with some choice of the bits that choose its row. A bit may
   * be 0 for none.
   */
  private boolean forSomeRows(Stream<BasePairs.Form> candidates, int rows, Predicate<Rows> test) {
    int[] bits = IntStream.iterate(0, bit -> bit < rows, bit -> Math.max(1, 2 * bit)).toArray();
    return candidates
        .map(BasePairs.Form::rows)
        .anyMatch(
            form -> {
              for (int u : form.length == 2 ? new int[1] : bits) {
                for (int v : bits) {
                  Rows chosen =
                      (x, i) -> {
                        int[] row = form[((x & u) == 0 ? 0 : 2) + ((x & v) == 0 ? 0 : 1)];
                        return row[i] - row[0];
                      };
                  if ((u != v || u == 0) && test.test(chosen)) {
                    return true;
                  }
                }
              }
              return false;
            });
  }

  /** Adds the windows with this beginning that can be read in both ways. */
  private void complete(int[] start, Set<int[]> windows) {
    int length = rowLength * start.length;
    forSomeRows(
        forms.stream(),
        start.length,
        rows -> {
          IntUnaryOperator phase =
              at ->
                  (start[at % start.length] + rows.phase(at % start.length, at / start.length))
                      & (order - 1);
          if (isSideBySide(phase, length)) {
            windows.add(IntStream.range(0, length).map(phase).toArray());
          }
          return false; // so that all are tried
        });
  }

  /** Whether two different windows could be those at the two values of one more bit. */
  private boolean fitTogether(int[] first, int[] second) {
    int length = first.length;
    IntUnaryOperator both = at -> (at < length ? first : second)[at % length];
    IntUnaryOperator apart =
        at ->
            at / length * length + at % rowLength * (length / rowLength) + at % length / rowLength;
    return !Arrays.equals(first, second)
        && isSideBySide(both, 2 * length)
        && isSideBySide(both.compose(apart), 2 * length);
  }

  /** Whether so many phases could begin a word of rows side by side. */
  private boolean isSideBySide(IntUnaryOperator phase, int length) {
    int count = (length - 1) / rowLength + 1;
    Stream<BasePairs.Form> candidates =
        forms.stream()
            .filter(
                form ->
                    matches(
                        phase,
                        Math.min(length, rowLength),
                        (x, i) -> form.rows()[0][i] - form.rows()[0][0]));
    return isQuadratic(x -> phase.applyAsInt(x * rowLength), count)
        && forSomeRows(candidates, count, rows -> matches(phase, length, rows));
  }

  private boolean matches(IntUnaryOperator phase, int length, Rows rows) {
    for (int at = 0; at < length; at++) {
      int i = at % rowLength;
      if (!isZero(
          phase.applyAsInt(at) - phase.applyAsInt(at - i) - rows.phase(at / rowLength, i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the values at numbers of two bits are signs, and those at numbers of more bits follow
   * from them.
   */
  private boolean isQuadratic(IntUnaryOperator phase, int count) {
    for (int x = 3; x < count; x++) {
      int a = Integer.lowestOneBit(x);
      int b = Integer.lowestOneBit(x - a);
      int product = VariablePaths.product(phase, x - a - b, a, b);
      if (!isZero(2 * product) || !isZero(product - VariablePaths.product(phase, 0, a, b))) {
        return false;
      }
    }
    return true;
  }

  private boolean isZero(int phase) {
    return (phase & (order - 1)) == 0;
  }
}
