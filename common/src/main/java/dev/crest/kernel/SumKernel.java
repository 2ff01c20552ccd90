package dev.crest.kernel;

import dev.crest.family.Word;
import dev.crest.precise.Resolution;
import dev.crest.sequence.Sequence;
import java.util.List;

/**
 * Measures many members (1+j)(2U + j^q·V) together, for the exhaustive curves of the families that
 * are such sums.
 *
 * <p>Each U is a left side and each V a right side, so each is transformed once and then serves
 * many members. For the envelopes u of √8·U and v of √2·V, P = |u|² + 1·|v|² + Re(j^q·2·conj(u)·v),
 * which is the form that {@link PairKernel} pairs.
 */
public final class SumKernel extends PairKernel {
  /**
   * The error after the transforms, in roundings of the bound on P. The squares cost 2, the cross
   * term 2 and the two sums 2. The thresholds of {@link StokesPlanes} cost 7 roundings of half that
   * bound. The rest is room for products of errors.
   */
  private static final int PAIRING_ROUNDINGS = 16;

  private final Transform transform;

  public SumKernel(Resolution resolution, Lanes lanes) {
    super(resolution, lanes);
    transform = new Transform(lanes, resolution);
  }

  /** Builds a left side for each U and a right side for each V. No peak exceeds the bound. */
  public void build(List<Sequence> us, List<Sequence> vs, double bound) {
    planes.used = 0;
    Side[] lefts = new Side[us.size()];
    Side[] rights = new Side[vs.size()];
    ComplexPlanes.Rotation twice =
        new ComplexPlanes.Rotation(new ComplexPlanes(planes.ones, planes.zeros), 2, 0);
    double uSlip = 0;
    for (int k = 0; k < us.size(); k++) {
      StokesPlanes u = new StokesPlanes(planes.next(), planes.ones, planes.next(), planes.next());
      Word word = Word.of(us.get(k));
      uSlip = Math.max(uSlip, transform.apply(word, Math.sqrt(8), u.s(), 0, u.cross()).slip());
      lanes.pairs.rotate(u.cross(), twice, new float[][] {u.x(), u.y()}, 0, planes.length);
      lefts[k] = new Side(u, null);
    }
    double vSlip = 0;
    for (int k = 0; k < vs.size(); k++) {
      StokesPlanes v = new StokesPlanes(planes.ones, planes.next(), planes.next(), planes.next());
      Word word = Word.of(vs.get(k));
      vSlip = Math.max(vSlip, transform.apply(word, Math.sqrt(2), v.d(), 0, v.cross()).slip());
      rights[k] = new Side(v, null);
    }
    // An amplitude of at most √bound that slips by δ changes its square by about 2·√bound·δ.
    double error =
        2 * Math.sqrt(bound) * (uSlip + vSlip) + PAIRING_ROUNDINGS * Lanes.ROUNDING * bound;
    load(List.of(new SideGroup(routes.flat, lefts, rights, error, SideGroup.Mates.NONE)), true);
  }
}
