package dev.crest.family;

import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Constellation;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Peng, Han and Li, "A New Construction of 4^q-QAM Golay Complementary Sequences", Theorem 2, with
 * its own q + 1 radii: 1, 2, …, 2^(q−2), and 2^(q−2) twice more. Its distinct members turn out to
 * be Li's, and docs/audit.md shows why.
 */
final class Peng extends CosetFamily {
  private final int q;

  Peng(Constellation qam) {
    super(Li.about("peng-qam", "Peng, Han and Li, Theorem 2", qam), 4, Permutations.HALF);
    q = qam.bits() / 2;
  }

  @Override
  Count size(int m) {
    long theorem3 = ((46L * m + 91) << (2 * q - 4)) + Li.cosets(q, m);
    return new Count(Sizes.golay(Li.cosets(q, m), m, 4), true, Sizes.golay(theorem3, m, 4));
  }

  @Override
  List<Offset> offsets(int m) {
    return GolayCases.qam(
        m, IntStream.rangeClosed(0, q).map(p -> 1 << Math.min(p, q - 2)).toArray());
  }
}
