package dev.crest.family;

import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import java.util.List;

/**
 * Chong, Venkataramani and Tarokh, "A New Construction of 16-QAM Golay Complementary Sequences":
 * Theorem 4, and its subcodes (30) and (31), which keep the offsets whose star lies near 2.
 */
final class Chong extends CosetFamily {
  private final int constant;
  private final int perM;
  private final double bound;

  private Chong(String name, String place, int constant, int perM, double bound) {
    super(
        new About(
            name,
            "16qam",
            null,
            "Chong, Venkataramani and Tarokh, " + place,
            "(" + constant + " + " + perM + "m)G",
            Claims.complementary(bound),
            2,
            1),
        4,
        Permutations.HALF);
    this.constant = constant;
    this.perM = perM;
    this.bound = bound;
  }

  static List<Family> all() {
    return List.of(
        new Chong("chong-16qam", "Theorem 4", 14, 12, 3.6),
        new Chong("chong-16qam-2.0", "(30)", 4, 4, 2),
        new Chong("chong-16qam-2.8", "(31)", 12, 12, 2.8));
  }

  @Override
  Count size(int m) {
    return Count.asClaimed(Sizes.golay(constant + (long) perM * m, m, 4));
  }

  @Override
  List<Offset> offsets(int m) {
    // The star of a Golay offset is twice its energy, and the mean symbol energy is 10.
    return GolayCases.qam(m, 2, 1).stream()
        .filter(w -> Math.abs(w.symbolEnergy() / 5 - 2) < bound - 2 + 1e-9)
        .toList();
  }
}
