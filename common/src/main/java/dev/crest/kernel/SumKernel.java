package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.family.Member;
import java.util.List;

/** The sides of (1+j)(2U + j^c·V): L = (√8·U, 1) and R = (1, √2·V), with z = 1. */
public final class SumKernel extends PairKernel {
  private final Transform transform;
  private final int ones;
  private final int one;

  public SumKernel(Resolution resolution, Lanes lanes) {
    super(resolution, lanes);
    transform = new Transform(arena, resolution);
    ones = arena.table(points, t -> 0);
    one = arena.twiddles(1);
  }

  /** Builds a left side for each U and a right side for each V. No peak exceeds the bound. */
  public void build(List<Member> us, List<Member> vs, double bound) {
    reserve(us.size(), vs.size());
    double uSlip = 0;
    for (int k = 0; k < us.size(); k++) {
      uSlip = Math.max(uSlip, transform.apply(us.get(k).symbols(), Math.sqrt(8)));
      arena.lanes.side(
          arena.data,
          leftTable(k),
          2 * points,
          transform.envelope,
          ones,
          -1,
          one,
          2 * BLOCK - 1,
          1,
          0);
    }
    double vSlip = 0;
    for (int k = 0; k < vs.size(); k++) {
      vSlip = Math.max(vSlip, transform.apply(vs.get(k).symbols(), Math.sqrt(2)));
      arena.lanes.side(
          arena.data,
          rightTable(k),
          2 * points,
          ones,
          transform.envelope,
          -1,
          one,
          2 * BLOCK - 1,
          2,
          0);
    }
    error = 2 * Math.sqrt(bound) * (uSlip + vSlip) + 16 * Lanes.ROUNDING * bound;
  }
}
