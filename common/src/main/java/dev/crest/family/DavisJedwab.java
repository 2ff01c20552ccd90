package dev.crest.family;

import dev.crest.offset.Census;
import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.offset.Shape;
import dev.crest.sequence.Constellation;
import java.util.List;

/**
 * The PSK Golay sequences of Davis and Jedwab, with w = 1. The Rudin–Shapiro sequences are those
 * whose permutation is the identity.
 */
final class DavisJedwab extends CosetFamily {
  private final int order;
  private final Permutations permutations;

  private DavisJedwab(
      String name,
      String source,
      String size,
      int minM,
      Constellation psk,
      Permutations permutations) {
    super(
        new About(name, psk.label(), null, source, size, Claims.complementary(2), minM, 1),
        psk.order(),
        permutations);
    this.order = psk.order();
    this.permutations = permutations;
  }

  static DavisJedwab of(Constellation psk) {
    return new DavisJedwab(
        "davis-jedwab",
        "Davis and Jedwab; Theorem 2 of Chong et al.",
        "(m!/2)*" + psk.order() + "^(m+1)",
        2,
        psk,
        Permutations.HALF);
  }

  static DavisJedwab rudinShapiro(Constellation psk) {
    return new DavisJedwab(
        "rudin-shapiro",
        "Generalized Rudin-Shapiro paper, (5)",
        psk.order() + "^(m+1)",
        1,
        psk,
        Permutations.IDENTITY);
  }

  @Override
  Count size(int m) {
    return Count.asClaimed(
        permutations == Permutations.HALF ? Sizes.golay(1, m, order) : Census.cosetSize(order, m));
  }

  @Override
  List<Offset> offsets(int m) {
    return List.of(Shape.unit().at());
  }
}
