package dev.crest.family;

import dev.crest.sequence.Correlation;
import dev.crest.sequence.Polar;
import dev.crest.sequence.Sequence;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/**
 * The short pairs of sequences (a, b) from which a {@link PairSpace} grows. They are either Golay
 * pairs in all their forms, or one pair that a user has written. Their symbols are letters as in
 * {@link PhasedSpace}.
 */
public final class BasePairs implements Serializable {
  /**
   * One pair, as the four rows of [[a, b], [b̃, −ã]], where ã is a reversed and conjugated. A
   * user's pair has only the first two.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Form(int[][] rows) {}

  final int order;

  /** Whether they are Golay pairs, which take all their forms and may stand inside the path too. */
  final boolean golay;

  private final int[][][] seeds;

  /** The parts of the letters b·H in turn. */
  private final double[] bases;

  private BasePairs(int order, boolean golay, int[][][] seeds, double[] bases) {
    this.order = order;
    this.golay = golay;
    this.seeds = seeds;
    this.bases = bases;
  }

  /**
   * Each text is a pair, as the digits of its exponents of j or of −1, which has the order {@code
   * written}.
   */
  static BasePairs golay(int order, int written, String... pairs) {
    int[][][] seeds = new int[pairs.length][2][];
    for (int k = 0; k < 2 * pairs.length; k++) {
      seeds[k / 2][k % 2] =
          pairs[k / 2]
              .split(" ", -1)[k % 2]
              .chars()
              .map(digit -> (digit - '0') * order / written)
              .toArray();
    }
    return new BasePairs(order, true, seeds, new double[] {1, 0});
  }

  /**
   * A user's pair of equally long sequences, whose symbols are Gaussian integers times powers of ξ.
   */
  public static BasePairs of(Sequence a, Sequence b, int order) {
    Map<List<Double>, Integer> numbers = new LinkedHashMap<>();
    int[][] pair = new int[2][];
    for (int row = 0; row < 2; row++) {
      Polar polar = Polar.of(row == 0 ? a : b, order).orElseThrow();
      pair[row] = polar.phases();
      for (int i = 0; i < a.length(); i++) {
        pair[row][i] +=
            order
                * numbers.computeIfAbsent(
                    List.of(polar.base().re(i), polar.base().im(i)), base -> numbers.size());
      }
    }
    return new BasePairs(
        order,
        false,
        new int[][][] {pair},
        numbers.keySet().stream().flatMap(List::stream).mapToDouble(part -> part).toArray());
  }

  /** s: the symbols of a and of b. */
  int length() {
    return seeds[0][0].length;
  }

  Sequence alphabet() {
    return Sequence.of(
            bases.length / 2 * order, k -> bases[k / order * 2], k -> bases[k / order * 2 + 1])
        .rotated(order, k -> k);
  }

  /** In the order of their exponents, each once. */
  List<Form> forms() {
    if (!golay) {
      return List.of(new Form(seeds[0]));
    }
    Comparator<int[][]> byExponents =
        Comparator.<int[][], int[]>comparing(pair -> pair[0], Arrays::compare)
            .thenComparing(pair -> pair[1], Arrays::compare);
    Set<int[][]> found = new TreeSet<>(byExponents);
    Deque<int[][]> next = new ArrayDeque<>(Arrays.asList(seeds));
    while (!next.isEmpty()) {
      int[] a = fromOne(next.peek()[0]);
      int[] b = fromOne(next.pop()[1]);
      if (found.add(new int[][] {a, b})) {
        next.add(new int[][] {b, a});
        next.add(new int[][] {row(i -> a[length() - 1 - i]), row(i -> b[length() - 1 - i])});
        next.add(new int[][] {tilde(a), b});
        next.add(new int[][] {row(i -> a[i] + i), row(i -> b[i] + i)});
      }
    }
    return found.stream()
        .map(
            pair ->
                new Form(new int[][] {pair[0], pair[1], tilde(pair[1]), negated(tilde(pair[0]))}))
        .toList();
  }

  private int[] row(IntUnaryOperator exponent) {
    int[] row = new int[length()];
    Arrays.setAll(row, i -> exponent.applyAsInt(i) & (order - 1));
    return row;
  }

  /** Scaled to begin with 1. */
  private int[] fromOne(int[] a) {
    return row(i -> a[i] - a[0]);
  }

  private int[] tilde(int[] a) {
    return row(i -> -a[length() - 1 - i]);
  }

  private int[] negated(int[] a) {
    return row(i -> a[i] + order / 2);
  }

  /** The summed correlations of a and b, which are the same for all forms. */
  Correlation correlation() {
    return Correlation.of(List.of(alphabet().pick(seeds[0][0]), alphabet().pick(seeds[0][1])));
  }
}
