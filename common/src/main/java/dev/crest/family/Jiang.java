package dev.crest.family;

import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.offset.Shape;
import java.util.ArrayList;
import java.util.List;

/**
 * Jiang, Ni and Xu, "Novel 16-QAM and 64-QAM Near-Complementary Sequences with Low PMEPR in OFDM
 * Systems", Theorems 1 and 2. All offsets are functions of y_1 and y_2.
 */
final class Jiang extends CosetFamily {
  enum Variant {
    QAM16("jiang-16qam", "16qam", "Theorem 1", 8, 12.0 / 5),
    TYPE1("jiang-64qam-type1", "64qam", "Theorem 2, Type 1", 32, 76.0 / 21),
    TYPE2("jiang-64qam-type2", "64qam", "Theorem 2, Type 2", 32, 52.0 / 21),
    QAM64("jiang-64qam", "64qam", "Theorem 2", 64, 76.0 / 21);

    final String family;
    final String constellation;
    final String place;
    final int offsets;
    final double bound;

    Variant(String family, String constellation, String place, int offsets, double bound) {
      this.family = family;
      this.constellation = constellation;
      this.place = place;
      this.offsets = offsets;
      this.bound = bound;
    }
  }

  private final Variant kind;
  private final int halves;

  Jiang(Variant kind, Permutations permutations) {
    super(
        new About(
            kind.family,
            kind.constellation,
            permutations.label(),
            "Jiang, Ni and Xu, " + kind.place,
            kind.offsets * (permutations == Permutations.ALL ? 2 : 1) + "G",
            new Claims(kind.bound, true, false),
            3,
            1),
        4,
        permutations);
    this.kind = kind;
    halves = permutations == Permutations.ALL ? 2 : 1;
  }

  @Override
  Count size(int m) {
    return new Count(
        Sizes.golay((long) halves * kind.offsets, m, 4), true, Sizes.golay(kind.offsets, m, 4));
  }

  @Override
  List<Offset> offsets(int m) {
    List<List<int[]>> choices = new ArrayList<>();
    if (kind == Variant.QAM16) {
      quadratics().forEach(d -> choices.add(List.of(d)));
    }
    if (kind == Variant.TYPE1 || kind == Variant.QAM64) {
      for (int h3 = 0; h3 < 4; h3++) {
        int[] linear = {h3, h3 - 2 * h3, h3, h3 - 2 * h3}; // h_1·y_1 + h_3 with h_1 = −2·h_3
        quadratics().forEach(d -> choices.add(List.of(linear, d)));
      }
    }
    if (kind == Variant.TYPE2 || kind == Variant.QAM64) {
      for (int[] d : quadratics()) {
        // h_2 = d_2 + 2 holds just when the two coefficients of y_2 differ.
        quadratics().stream()
            .filter(h -> h[2] - h[0] != d[2] - d[0])
            .forEach(h -> choices.add(List.of(d, h)));
      }
    }
    int[] radii = kind == Variant.QAM16 ? new int[] {2, 1} : new int[] {4, 2, 1};
    return choices.stream().map(s -> Shape.of(Shape.qamTable(radii, 4, s), s).at(0, 1)).toList();
  }

  /** The eight Q = 2·y_1·y_2 + d_1·y_1 + d_2·y_2 + d_3 with d_1 + 2d_3 = 2 and 2d_2 = 2. */
  private static List<int[]> quadratics() {
    List<int[]> tables = new ArrayList<>();
    for (int d3 = 0; d3 < 4; d3++) {
      for (int d2 = 1; d2 < 4; d2 += 2) {
        int d1 = 2 - 2 * d3;
        tables.add(new int[] {d3, d1 + d3, d2 + d3, 2 + d1 + d2 + d3});
      }
    }
    return tables;
  }
}
