package dev.crest.kernel;

import dev.crest.kernel.GridRoutes.Leg;
import dev.crest.kernel.GridRoutes.Route;
import dev.crest.kernel.SideGroup.Mates;
import dev.crest.precise.Bracket;
import java.util.Arrays;

/**
 * Finds the largest powers of one pair of sides, by going along their route until no later point
 * can be higher. A {@link PairKernel} runs it for every pair of a group, so this is the hottest
 * code in Crest.
 *
 * <p>One pair gives up to eight members. Members 0 to 3 are its four turns, and members 4 to 7
 * their Golay mates, if the group has those.
 */
final class PairScan {
  /** No grid of a {@link PairKernel} has more points. */
  private static final int MOST_POINTS = 1 << 16;

  /**
   * Interpolation reads beyond the ends of a grid: 3 steps in each of up to 2^11 arcs, which this
   * has room for.
   */
  private static final int MARGIN = 1 << 13;

  /**
   * An odd number of cache lines between rows, which keeps the four out of each other's sets of the
   * cache.
   */
  private static final int STAGGER = 17 * Lanes.BLOCK;

  /** The powers of the four turns lie in rows of one array, so far apart. */
  static final int ROW = MOST_POINTS + 2 * MARGIN + STAGGER;

  /** Where the first row begins. */
  static final int FIRST = MARGIN + PlanePool.ALIGNED;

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
