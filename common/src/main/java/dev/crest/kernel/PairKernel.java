package dev.crest.kernel;

import dev.crest.kernel.SideGroup.Mates;
import dev.crest.precise.Bracket;
import dev.crest.precise.Envelope;
import dev.crest.precise.Resolution;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Measures many related members at once, which is what makes an exhaustive curve fast. A subclass
 * builds the members' sides, and this class pairs them and brackets every peak. For one thread.
 *
 * <p>The envelope of such a member is A = L_0·R_0 + j^q·L_1·R_1, for any of several left sides L,
 * any of several right sides R, and four turns q. So 64 sides of each kind give 16,384 members. As
 * {@link StokesPlanes}, a pair of sides gives the powers of its four members for five
 * multiplications a point.
 *
 * <p>A member has the number 4·(left·rights + right) + turn.
 */
public abstract class PairKernel implements MemberBrackets {
  private int lefts;
  private int rights;

  // By number, the bracket around each member's peak.
  private double[] low = {};
  private double[] high = {};

  final Lanes lanes;
  final PlanePool planes;
  final GridRoutes routes;
  final float[] rows = PlanePool.large(PairScan.FIRST + 4 * PairScan.ROW);

  private final boolean direct;
  private final BracketRefiner refiner;

  /** Each has all the plain sides, and the next share of the weighted ones. */
  private List<SideGroup> groups = List.of();

  private boolean weightedLeft;

  // The last pair that was measured again.
  private @Nullable PairScan again;
  private int pair;

  PairKernel(Resolution resolution, Lanes lanes) {
    this.lanes = lanes;
    planes = new PlanePool(resolution.points());
    routes = new GridRoutes(resolution);
    direct = resolution.isDirect();
    refiner = new BracketRefiner(lanes, resolution);
  }

  public final int lefts() {
    return lefts;
  }

  public final int rights() {
    return rights;
  }

  @Override
  public final double low(int number) {
    return low[number];
  }

  @Override
  public final double high(int number) {
    return high[number];
  }

  final void load(List<SideGroup> groups, boolean weightedLeft) {
    this.groups = groups;
    this.weightedLeft = weightedLeft;
    again = null;
    int weighted = groups.size() * groups.get(0).weighted().length;
    lefts = weightedLeft ? weighted : groups.get(0).plain().length;
    rights = weightedLeft ? groups.get(0).plain().length : weighted;
    if (low.length < 4 * lefts * rights) {
      low = new double[4 * lefts * rights];
      high = new double[low.length];
    }
  }

  private int number(int weighted, int plain) {
    return 4 * (weightedLeft ? weighted * rights + plain : plain * rights + weighted);
  }

  /** Brackets the members at every step-th turn. Most brackets then meet the goal. */
  public final void measure(int step, Bracket.Goal goal, IntFunction<Envelope> members) {
    for (int g = 0; g < groups.size(); g++) {
      SideGroup group = groups.get(g);
      Mates mates = group.mates();
      PairScan scan = new PairScan(this, group, mates);
      int weighted = group.weighted().length / (mates == Mates.WEIGHTED ? 2 : 1);
      int plain = group.plain().length / (mates == Mates.PLAIN ? 2 : 1);
      int toMate = number(group.weighted().length - weighted, group.plain().length - plain);
      for (int w = 0; w < weighted; w++) {
        for (int p = 0; p < plain; p++) {
          boolean whole = scan.run(w, p, !direct, goal);
          double headroom = whole ? refiner.headroom : Double.POSITIVE_INFINITY;
          for (int k = 0; k < scan.members; k += step) {
            int number = number(g * weighted + w, p) + (k & 3) + (k >> 2) * toMate;
            low[number] = scan.peaks[k] - group.error();
            high[number] = (scan.peaks[k] + group.error()) * headroom;
            if (whole && !direct && !goal.isMet(low[number], high[number])) {
              Bracket bracket = read(scan, k, number, members).until(goal);
              low[number] = bracket.low();
              high[number] = bracket.high();
            }
          }
        }
      }
    }
  }

  /** Measures one member again, for a closer look. */
  public final Bracket bracket(int number, IntFunction<Envelope> members) {
    if (again == null || number / 4 != pair) {
      pair = number / 4;
      int weighted = weightedLeft ? pair / rights : pair % rights;
      int plain = weightedLeft ? pair % rights : pair / rights;
      int each = groups.get(0).weighted().length;
      SideGroup group = groups.get(weighted / each);
      again = new PairScan(this, group, Mates.NONE);
      again.run(weighted % each, plain, true, (least, most) -> false);
    }
    return read(again, number % 4, number, members);
  }

  private Bracket read(PairScan scan, int k, int number, IntFunction<Envelope> members) {
    return refiner.start(scan.grid(k), scan.peaks[k], () -> members.apply(number));
  }
}
