package dev.crest.kernel;

import dev.crest.kernel.GridRoutes.Leg;
import dev.crest.kernel.GridRoutes.Route;
import dev.crest.kernel.SideGroup.Mates;
import dev.crest.precise.Bracket;
import java.util.Arrays;

/**
 * Pairs of one group's sides along a route, one pair at a time. Members 0 to 3 are its turns, and
 * members 4 to 7 their mates.
 */
final class PairScan {
  /** The turns' powers lie in rows of one array. A row has room for 2^16 points and margins. */
  static final int ROW = (5 << 14) + 17 * Lanes.BLOCK;

  /** Where the first row begins. */
  static final int FIRST = (1 << 13) + PlanePool.ALIGNED;

  final int members;

  /** The largest power of each member at the points that were passed. */
  final float[] peaks;

  private final PairLoops loops;
  private final float[] rows;
  private final SideGroup group;
  private final Route route;
  private final Mates mates;
  private float total;

  PairScan(PairKernel kernel, SideGroup group, Mates mates) {
    loops = kernel.lanes.pairs;
    rows = kernel.rows;
    this.group = group;
    route = mates == Mates.SELF ? kernel.routes.half : group.route();
    this.mates = mates;
    members = mates == Mates.NONE || mates == Mates.SELF ? 4 : 8;
    peaks = new float[mates == Mates.NONE ? 4 : 8];
  }

  /**
   * Goes on until the ceiling is below every member's peak, and returns true. Or it returns false,
   * because the goal is met whatever the other points hold.
   */
  boolean run(int weighted, int plain, boolean store, Bracket.Goal goal) {
    Arrays.fill(peaks, 0);
    Leg[] legs = route.legs();
    int from = legs[0].passed().from();
    int to = from;
    for (int k = 0; ; k++) {
      PlaceRange passed = legs[k].passed();
      StokesPlanes a = group.weighted()[weighted].over(passed);
      StokesPlanes b = group.plain()[plain].over(passed);
      total = 2 * a.s()[0];
      if (passed.from() < from) {
        loops.pair(a, b, passed.from(), from, peaks, store ? rows : null);
      }
      loops.pair(a, b, to, passed.to(), peaks, store ? rows : null);
      from = passed.from();
      to = passed.to();
      double least = least() - group.error();
      if (least > legs[k].ceiling() || goal.isMet(least, Double.POSITIVE_INFINITY)) {
        return least > legs[k].ceiling();
      }
    }
  }

  /** Positive floats have the order of their bits, whose minimum needs no branch. */
  private float least() {
    int least = Integer.MAX_VALUE;
    for (int k = 0; k < members; k++) {
      peaks[k] = mates == Mates.SELF ? Math.max(peaks[k], peaks[k + 4]) : peaks[k];
      least = Math.min(least, Float.floatToRawIntBits(peaks[k]));
    }
    return Float.intBitsToFloat(least);
  }

  /** A member's powers, from a whole scan that stored them. A mate's replace those of its turn. */
  GridPowers grid(int member) {
    int start = FIRST + member % 4 * ROW;
    int end = start + route.arcs().all().to();
    int flipped = member >= 4 ? start : mates == Mates.SELF ? (start + end) / 2 : end;
    if (mates == Mates.SELF) {
      System.arraycopy(rows, start, rows, flipped, end - flipped);
    }
    for (int i = flipped; i < end; i++) {
      rows[i] = total - rows[i];
    }
    int leg = 0;
    while (route.legs()[leg].ceiling() >= peaks[member] - group.error()) {
      leg++;
    }
    PlaceRange covered = route.legs()[leg].covered();
    return new GridPowers(rows, start, route.arcs(), route.origin(), covered, group.error());
  }
}
