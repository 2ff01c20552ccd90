package dev.crest.offset;

import dev.crest.sequence.Polar;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A coset with the names of its variables forgotten.
 *
 * <p>Write each symbol in {@link Polar} form. The base and the phase are polynomials in the
 * variables, and a coset is exactly the base with the phase's terms of degree two or more. Those
 * terms form a small labelled hypergraph, and the form is its canonical numbering. Two cosets are
 * equal if and only if they have the same form and some of their numberings agree.
 */
public final class Form {
  /** Room for every numbering of eight variables. */
  private static final int MAX_LEAVES = 40_320;

  private static final Sequence ONE = Sequence.of(1, i -> 1, i -> 0);

  private final int m;
  private final long[] masks;
  private final long[] labels;
  private final List<int[]> numberings = new ArrayList<>();
  private long[] terms = new long[0];
  private int leaves;

  private Form(int m, Map<Long, Long> labelByMask) {
    this.m = m;
    masks = labelByMask.keySet().stream().mapToLong(Long::longValue).toArray();
    labels = labelByMask.values().stream().mapToLong(Long::longValue).toArray();
    search(new long[m]);
  }

  /** The form of an offset's cosets. Its variables are the positions of the path. */
  public static Form of(Offset offset, int m, int order) {
    if (offset instanceof PhaseOffset psk) {
      Map<Long, Long> terms = terms(Polar.of(ONE, order).orElseThrow(), new int[0], order);
      psk.phase.terms.forEach((mask, c) -> terms.put(mask, (long) c));
      return new Form(m, terms);
    }
    return of(Polar.of(offset.weights(), order).orElseThrow(), offset.positions(), m, order);
  }

  /** The same, for weights at some positions. */
  public static Form of(Polar weights, int[] positions, int m, int order) {
    Map<Long, Long> terms = terms(weights, positions, order);
    for (int k = 1; k < m; k++) {
      terms.merge(
          3L << (k - 1), order / 2L, (label, half) -> label.equals(half) ? null : label ^ half);
    }
    return new Form(m, terms);
  }

  /**
   * The form of the coset that some symbols lie in, if an offset could give it. Its variables are
   * the x.
   */
  public static Optional<Form> of(Sequence symbols, int m, int order) {
    int[] variableOfBit = IntStream.range(0, m).map(bit -> m - 1 - bit).toArray();
    return Polar.of(symbols, order)
        .map(polar -> terms(polar, variableOfBit, order))
        .filter(terms -> terms.size() <= m + (1 << Offset.MAX_TABLED))
        .map(terms -> new Form(m, terms));
  }

  /** Each label packs the base's coefficient above the phase's, which takes the low four bits. */
  private static Map<Long, Long> terms(Polar polar, int[] variables, int order) {
    int[] re = new int[polar.base().length()];
    int[] im = new int[polar.base().length()];
    Arrays.setAll(re, i -> (int) polar.base().re(i));
    Arrays.setAll(im, i -> (int) polar.base().im(i));
    Polynomial.monomials(re);
    Polynomial.monomials(im);
    int[] phase = Polynomial.monomials(polar.phases());
    Map<Long, Long> terms = new LinkedHashMap<>();
    for (int term = 0; term < re.length; term++) {
      long label =
          ((long) re[term] << 34)
              + ((long) im[term] << 4)
              + (Integer.bitCount(term) < 2 ? 0 : phase[term] & (order - 1));
      if (label != 0) {
        terms.put(Polynomial.spread(term, variables), label);
      }
    }
    return terms;
  }

  /** Colours variables by their surroundings, and tries each way to tell the rest apart. */
  private void search(long[] start) {
    long[] colours = start;
    long[] sorted = sorted(colours);
    for (int before = 0, kinds = kinds(sorted);
        kinds > before && kinds < m;
        before = kinds, kinds = kinds(sorted)) {
      colours = refined(colours);
      sorted = sorted(colours);
    }
    for (int k = 1; k < m; k++) {
      if (sorted[k] == sorted[k - 1]) {
        for (int v = 0; v < m; v++) {
          if (colours[v] == sorted[k]) {
            long[] marked = colours.clone();
            marked[v] = Draws.mix(marked[v] + 1);
            search(marked);
          }
        }
        return;
      }
    }
    int[] numbering = new int[m];
    for (int v = 0; v < m; v++) {
      numbering[v] = Arrays.binarySearch(sorted, colours[v]);
    }
    offer(numbering);
  }

  private long[] refined(long[] colours) {
    long[] next = new long[m];
    Arrays.setAll(next, v -> Draws.mix(colours[v] + 2));
    for (int t = 0; t < masks.length; t++) {
      long sum = Draws.mix(labels[t]) + Long.bitCount(masks[t]);
      for (long rest = masks[t]; rest != 0; rest &= rest - 1) {
        sum += colours[Long.numberOfTrailingZeros(rest)];
      }
      for (long rest = masks[t]; rest != 0; rest &= rest - 1) {
        next[Long.numberOfTrailingZeros(rest)] += Draws.mix(sum);
      }
    }
    return next;
  }

  /** Keeps the numberings under which the sorted terms are least. */
  private void offer(int[] numbering) {
    if (++leaves > MAX_LEAVES) {
      throw new OutOfReach();
    }
    long[] moved = new long[masks.length];
    Arrays.setAll(moved, t -> Polynomial.spread(masks[t], numbering));
    long[] sorted = sorted(moved);
    long[] candidate = Arrays.copyOf(sorted, 2 * masks.length);
    for (int t = 0; t < masks.length; t++) {
      candidate[masks.length + Arrays.binarySearch(sorted, moved[t])] = labels[t];
    }
    int order = numberings.isEmpty() ? -1 : Arrays.compare(candidate, terms);
    if (order < 0) {
      terms = candidate;
      numberings.clear();
    }
    if (order <= 0) {
      numberings.add(numbering);
    }
  }

  private static long[] sorted(long[] values) {
    long[] copy = values.clone();
    Arrays.sort(copy);
    return copy;
  }

  private static int kinds(long[] sorted) {
    int kinds = 1;
    for (int k = 1; k < sorted.length; k++) {
      kinds += sorted[k] == sorted[k - 1] ? 0 : 1;
    }
    return kinds;
  }

  /** Equal for equal forms; the converse is left to {@link #matches}. */
  int fingerprint() {
    long hash = 0;
    for (long term : terms) {
      hash = Draws.mix(hash + term);
    }
    return (int) hash;
  }

  /** Every σ under which the other form's variable v plays the part of this one's σ(v). */
  List<int[]> matches(Form other) {
    if (!Arrays.equals(terms, other.terms)) {
      return List.of();
    }
    int[] variableOf = new int[m];
    for (int v = 0; v < m; v++) {
      variableOf[numberings.get(0)[v]] = v;
    }
    List<int[]> matches = new ArrayList<>();
    for (int[] numbering : other.numberings) {
      int[] sigma = new int[m];
      Arrays.setAll(sigma, v -> variableOf[numbering[v]]);
      matches.add(sigma);
    }
    return matches;
  }
}
