package dev.crest.family;

import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Constellation;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Li's 4^q-QAM Golay sequences, as Peng, Han and Li restate them in (26): radii 1, 2, …, 2^(q−1).
 */
final class Li extends CosetFamily {
  private final int q;

  Li(Constellation qam) {
    super(about("li-qam", "Li; (26) of Peng, Han and Li", qam), 4, Permutations.HALF);
    q = qam.bits() / 2;
  }

  static About about(String name, String source, Constellation qam) {
    int q = qam.bits() / 2;
    String size = "(" + cosets(q) + ")G";
    return new About(
        name,
        qam.label(),
        null,
        source,
        size,
        Claims.complementary(6.0 * ((1 << q) - 1) / ((1 << q) + 1)),
        2,
        1);
  }

  /** Their number as a formula in m. */
  static String cosets(int q) {
    return cosets(q, 0) + " + " + (cosets(q, 1) - cosets(q, 0)) + "m";
  }

  /** (m + 1)(4^(2q−2) − 4^(q−1)) + 2^(q−1). */
  static long cosets(int q, int m) {
    return (m + 1) * ((1L << (4 * q - 4)) - (1L << (2 * q - 2))) + (1L << (q - 1));
  }

  @Override
  Count size(int m) {
    return Count.asClaimed(Sizes.golay(cosets(q, m), m, 4));
  }

  @Override
  List<Offset> offsets(int m) {
    return GolayCases.qam(m, IntStream.range(0, q).map(p -> 1 << p).toArray());
  }
}
