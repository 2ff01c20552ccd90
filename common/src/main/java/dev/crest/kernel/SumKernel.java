package dev.crest.kernel;

import dev.crest.family.Word;
import dev.crest.precise.Resolution;
import dev.crest.sequence.Sequence;
import java.util.List;

/**
 * The sides of (1+j)(2U + j^q·V). For the envelopes u of √8·U and v of √2·V, P = |u|² + 1·|v|² +
 * Re(j^q·2·conj(u)·v).
 */
public final class SumKernel extends PairKernel {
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
    double error = 2 * Math.sqrt(bound) * (uSlip + vSlip) + 16 * Lanes.ROUNDING * bound;
    load(List.of(new SideGroup(routes.flat, lefts, rights, error, SideGroup.Mates.NONE)), true);
  }
}
