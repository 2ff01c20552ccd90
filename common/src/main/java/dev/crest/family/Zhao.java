package dev.crest.family;

import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.offset.Shape;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Zhao, "A New Construction of 16-QAM Codewords with Low Peak Power". Its recursion (34) gives the
 * Rudin–Shapiro sequences weighted by a 16-QAM point α where y_i = 0 and β where y_i = 1.
 *
 * <p>The coefficients absorb a power of j in α and in β, which leaves 4 points for each. The 4
 * equal pairs do not depend on i, and the 12 others do: 4 + 12m cosets of 4^(m+1) members.
 */
final class Zhao extends CosetFamily {
  Zhao() {
    super(
        new About(
            "zhao-16qam",
            "16qam",
            null,
            "Zhao, Section IV",
            "(3m + 1)*4^(m+2)",
            Claims.bound(3.6),
            2,
            1),
        4,
        Permutations.IDENTITY);
  }

  @Override
  Count size(int m) {
    BigInteger claimed =
        BigInteger.valueOf(m).shiftLeft(2 * m - 2).subtract(BigInteger.valueOf(m - 1)).shiftLeft(8);
    return new Count(BigInteger.valueOf(3L * m + 1).shiftLeft(2 * m + 4), true, claimed);
  }

  @Override
  List<Offset> offsets(int m) {
    Sequence points = Constellation.QAM16.points();
    List<Offset> offsets = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      for (int pair = 0; pair < 256; pair++) {
        int[] chosen = {pair / 16, pair % 16};
        Sequence w = Sequence.of(2, y -> points.re(chosen[y]), y -> points.im(chosen[y]));
        offsets.add(new Shape(w, at -> formula(w, at[0])).at(i));
      }
    }
    return offsets;
  }

  private static String formula(Sequence w, int position) {
    return w.symbol(0).equals(w.symbol(1))
        ? "w = " + w.symbol(0)
        : "w = " + w.symbol(0) + " if y[" + (position + 1) + "] = 0, else " + w.symbol(1);
  }
}
