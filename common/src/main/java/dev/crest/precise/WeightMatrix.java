package dev.crest.precise;

import dev.crest.family.CosetMember;
import dev.crest.offset.Offset;
import dev.crest.sequence.Sequence;

/**
 * The weights of a <b>local</b> offset, one on at most two neighbouring variables, in the form that
 * lets an envelope be worked out as a short product.
 *
 * <p>Such a member is E_0·Z_0·E_1·…·Z_(m−1)·E_m. Here Z_k = diag(1, ξ^c·e^(jθ·2^b)), for the
 * coefficient c and the bit b at position k of the path. Each E is [1 1; 1 −1], of which only the
 * first row of E_0 and the first column of E_m count. One of them also carries the weights w, and
 * this class is that one.
 */
public final class WeightMatrix {
  /** Which E that is. */
  public final int place;

  // Its entries, row by row.
  final double[] re = new double[4];
  final double[] im = new double[4];

  public WeightMatrix(CosetMember member) {
    Offset offset = member.space().offset(member.offsetNumber());
    Sequence w = offset.weights();
    place = place(offset);
    for (int k = 0; k < 4; k++) {
      int entry = offset.entry(((2 * (k % 2) + k / 2) << place) >> 1);
      re[k] = (k == 3 ? -1 : 1) * w.re(entry);
      im[k] = (k == 3 ? -1 : 1) * w.im(entry);
    }
  }

  /** The last position that an offset uses, or 0. */
  public static int place(Offset offset) {
    int[] positions = offset.positions();
    return positions.length == 0 ? 0 : positions[positions.length - 1];
  }

  /** The Stokes vector of (p, q + jr)·E. A walk from the right meets E transposed. */
  double[] stokes(boolean fromLeft, int p, int q, int r) {
    int beside = fromLeft ? 1 : 2;
    int below = 3 - beside;
    double ar = p * re[0] + q * re[below] - r * im[below];
    double ai = p * im[0] + q * im[below] + r * re[below];
    double br = p * re[beside] + q * re[3] - r * im[3];
    double bi = p * im[beside] + q * im[3] + r * re[3];
    double a = ar * ar + ai * ai;
    double b = br * br + bi * bi;
    return new double[] {a + b, a - b, 2 * (br * ar + bi * ai), 2 * (bi * ar - br * ai)};
  }
}
