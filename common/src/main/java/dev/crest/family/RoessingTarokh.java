package dev.crest.family;

import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.offset.Shape;
import java.util.ArrayList;
import java.util.List;

/** Rößing and Tarokh's code from two complementary QPSK sequences: s = d + 2·y_1 or d + 2·y_m. */
final class RoessingTarokh extends CosetFamily {
  RoessingTarokh() {
    super(
        new About(
            "roessing-tarokh-a",
            "16qam",
            null,
            "Roessing and Tarokh; (12) of Chong et al.",
            "8G",
            Claims.complementary(2),
            2,
            1),
        4,
        Permutations.HALF);
  }

  @Override
  Count size(int m) {
    return Count.asClaimed(Sizes.golay(8, m, 4));
  }

  @Override
  List<Offset> offsets(int m) {
    List<Offset> offsets = new ArrayList<>();
    for (int end : new int[] {0, m - 1}) {
      for (int d = 0; d < 4; d++) {
        List<int[]> s = List.of(new int[] {d, d + 2});
        offsets.add(Shape.of(Shape.qamTable(new int[] {2, 1}, 2, s), s).at(end));
      }
    }
    return offsets;
  }
}
