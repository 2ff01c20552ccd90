package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.kernel.ComplexPlanes.Rotation;
import dev.crest.precise.Circle;
import dev.crest.precise.Resolution;
import dev.crest.precise.WeightStep;
import java.util.ArrayList;
import java.util.List;

/**
 * Plans the order in which a {@link PairScan} visits the points of one grid, so that it can stop
 * early. It also gives the factors of the variables in that order.
 *
 * <p>A <b>route</b> is some <b>legs</b>, each of which takes in more points and knows the ceiling
 * of those that are left. After any leg, a scan may stop if its peaks are above that ceiling.
 */
final class GridRoutes {
  /** A shorter leg costs more to begin than it saves. */
  static final int SHORTEST_LEG = 64;

  /** Without a ceiling, a scan asks this often whether it has found enough. */
  private static final int FLAT_LEG = 1024;

  /** A way through the grid. Its points are counted from the origin. */
  @SuppressWarnings("ArrayRecordComponent")
  record Route(ArcOrder arcs, int origin, Leg[] legs) {}

  /**
   * A leg widens the range of places that have been passed.
   *
   * @param covered the places that have been passed with all that their cells need
   * @param ceiling P is at most this at the other places, and in their cells
   */
  record Leg(PlaceRange passed, PlaceRange covered, double ceiling) {}

  /** All points in their natural order, for members whose ceiling is flat or unknown. */
  final Route flat;

  /** Its first half, for members whose second half follows from that. */
  final Route half;

  private final Resolution resolution;
  private final int points;

  /** By the bit of the arcs and by bit b: e^(jθ·2^b) at each place. */
  private final ComplexPlanes[][] twiddles;

  GridRoutes(Resolution resolution) {
    this.resolution = resolution;
    points = resolution.points();
    twiddles = new ComplexPlanes[resolution.m()][resolution.m()];
    flat = natural(Math.max(points, BLOCK));
    half = natural(points / 2);
  }

  private Route natural(int length) {
    List<Leg> legs = new ArrayList<>();
    for (int end = FLAT_LEG; end < length; end += FLAT_LEG) {
      legs.add(new Leg(new PlaceRange(0, end), new PlaceRange(0, 0), Double.POSITIVE_INFINITY));
    }
    return finish(new ArcOrder(points, 0), 0, legs, length);
  }

  /**
   * The points in order of a falling ceiling. Each of its 2^bit crests is the middle of an arc, so
   * the route grows both ways from the middle place.
   */
  Route falling(WeightStep weightStep, int bit, double crest) {
    ArcOrder arcs = new ArcOrder(points, bit);
    int period = points >> bit;
    int origin = (int) Math.rint(crest * period) - period / 2;
    double middle = crest * period - origin;
    int margin = arcs.margin(resolution);
    List<Leg> legs = new ArrayList<>();
    // The first leg has about an eighth of the points, and each next one adds half as many again.
    for (double steps = Math.max(SHORTEST_LEG, points / 8.0) / (2 << bit); ; steps *= 1.5) {
      int from = ((int) Math.ceil(middle - steps) << bit) & -BLOCK;
      int to = ((((int) (middle + steps) + 1) << bit) + BLOCK - 1) & -BLOCK;
      if (from <= margin || to + margin >= points) {
        return finish(arcs, origin & (period - 1), legs, points);
      }
      if (to - from > (legs.isEmpty() ? 0 : legs.get(legs.size() - 1).covered.size())) {
        double nearest = Math.min(middle - ((from - 1) >> bit), (to >> bit) - middle);
        double ceiling = weightStep.ceiling((nearest - (resolution.isDirect() ? 0 : 0.5)) / period);
        PlaceRange passed = new PlaceRange(from - margin, to + margin);
        legs.add(new Leg(passed, new PlaceRange(from, to), ceiling));
      }
    }
  }

  private static Route finish(ArcOrder arcs, int origin, List<Leg> legs, int end) {
    legs.add(new Leg(new PlaceRange(0, end), arcs.all(), Double.NEGATIVE_INFINITY));
    return new Route(arcs, origin, legs.toArray(Leg[]::new));
  }

  /** e^(2πj·c/order)·e^(jθ·2^bit) at each place of a route. */
  Rotation rotation(Route route, int bit, int c, int order) {
    ComplexPlanes[] known = twiddles[route.arcs.bit()];
    if (known[bit] == null) {
      int places = Math.max(points, BLOCK);
      known[bit] =
          ComplexPlanes.circle(places, i -> Circle.phase(route.arcs.point(i) << bit, points));
    }
    long phase = Circle.phase(c, order) + Circle.phase(route.origin << bit, points);
    Circle z = new Circle().turnTo(phase);
    return new Rotation(known[bit], (float) z.cos(), (float) z.sin());
  }
}
