package dev.crest.family;

import dev.crest.offset.Offset;
import dev.crest.offset.Shape;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The offsets that make QAM Golay sequences. All the s of one member come from one case: I, d_0 +
 * d_1·y_1; II, d_0 + d_1·y_m; or III, d_0 + d_1·y_w + d_2·y_(w+1) with 2d_0 + d_1 + d_2 = 0.
 */
final class GolayCases {
  private GolayCases() {}

  /**
   * The offsets of all three cases.
   *
   * @param terms how many s a member has
   * @param weights makes the weight table from the tables of the s
   */
  static List<Offset> offsets(int m, int terms, Function<List<int[]>, Sequence> weights) {
    List<int[]> single = new ArrayList<>();
    List<int[]> paired = new ArrayList<>();
    for (int d1 = 0; d1 < 4; d1++) {
      for (int d0 = 0; d0 < 4; d0++) {
        int d2 = -2 * d0 - d1;
        single.add(new int[] {d0, d0 + d1});
        paired.add(new int[] {d0, d0 + d1, d0 + d2, d0 + d1 + d2});
      }
    }
    List<Offset> offsets = new ArrayList<>();
    Collection<Shape> ends = shapes(single, terms, weights);
    ends.forEach(shape -> offsets.add(shape.at(0)));
    ends.forEach(shape -> offsets.add(shape.at(m - 1)));
    Collection<Shape> inner = shapes(paired, terms, weights);
    for (int w = 0; w + 1 < m; w++) {
      int[] positions = {w, w + 1};
      inner.forEach(shape -> offsets.add(shape.at(positions)));
    }
    return offsets;
  }

  /** Every choice of one of the 16 functions for each term. A table is listed only once. */
  private static Collection<Shape> shapes(
      List<int[]> functions, int terms, Function<List<int[]>, Sequence> weights) {
    Map<Sequence, Shape> shapes = new LinkedHashMap<>();
    for (int choice = 0; choice < 1 << (4 * terms); choice++) {
      List<int[]> s = new ArrayList<>(terms);
      for (int p = terms - 1; p >= 0; p--) {
        s.add(functions.get((choice >> (4 * p)) & 15));
      }
      shapes.computeIfAbsent(weights.apply(s), table -> Shape.of(table, s));
    }
    return shapes.values();
  }

  /** The offsets of w = (1+j)·(r_0 + r_1·j^s_1 + …). */
  static List<Offset> qam(int m, int... radii) {
    return offsets(m, radii.length - 1, s -> Shape.qamTable(radii, s.get(0).length, s));
  }
}
