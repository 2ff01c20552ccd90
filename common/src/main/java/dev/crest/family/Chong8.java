package dev.crest.family;

import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.offset.Shape;
import java.util.Arrays;
import java.util.List;

/** The 8-QAM sequences of Chong et al., Section IV: H = 2 and w = (1+j)(1 + 2·j^(−s)). */
final class Chong8 extends CosetFamily {
  Chong8() {
    super(
        new About(
            "chong-8qam",
            "8qam",
            null,
            "Chong, Venkataramani and Tarokh, Section IV",
            "(14 + 12m)(m!/2)*2^(m+1)",
            Claims.complementary(3.6),
            2,
            1),
        2,
        Permutations.HALF);
  }

  @Override
  Count size(int m) {
    return Count.asClaimed(Sizes.golay(14 + 12L * m, m, 2));
  }

  @Override
  List<Offset> offsets(int m) {
    return GolayCases.offsets(
        m,
        1,
        s -> {
          int[] negated = Arrays.stream(s.get(0)).map(value -> -value).toArray();
          return Shape.qamTable(new int[] {1, 2}, negated.length, List.of(negated));
        });
  }
}
