package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.kernel.Complex.Rotation;
import dev.crest.precise.Circle;
import dev.crest.precise.Envelope;
import dev.crest.precise.Product;
import dev.crest.precise.Reading;
import dev.crest.precise.Resolution;
import dev.crest.precise.Weighing;
import java.util.Arrays;

/**
 * The whole grid of one {@link Product}, walked as {@link Stokes} vectors from both ends towards
 * the variable of bit 0, whose factor changes sign after half a period. A walk whose lowest bit so
 * far is b has the period N/2^b, and is worked out over no more than that. A long grid is taken in
 * passes that fit the cache: pass r has the r-th point of every arc.
 */
final class PathKernel {
  private static final int PASS = 4096;

  private final Lanes lanes;
  private final int passPoints;
  private final Arcs arcs;
  private final int margin;
  private final float[] powers;
  private final Refiner refiner;
  private final Planes planes;

  /** By bit b: e^(jθ·2^b) over the first half of the first pass. */
  private final Complex[] twiddles;

  PathKernel(Lanes lanes, Resolution resolution) {
    this.lanes = lanes;
    int points = resolution.points();
    passPoints = points <= 2 * PASS ? points : PASS;
    arcs = new Arcs(points, points == passPoints ? 0 : Integer.numberOfTrailingZeros(passPoints));
    margin = arcs.margin(resolution);
    powers = Planes.create(points + 2 * margin);
    refiner = new Refiner(lanes, resolution);
    planes = new Planes(passPoints / 2);
    twiddles = new Complex[resolution.m()];
    Arrays.setAll(
        twiddles, b -> Complex.circle(planes.length, t -> Circle.phase(t << b, passPoints)));
  }

  /** Measures a member. It stops early if the goal is met whatever the other passes hold. */
  Reading measure(CosetMember member, Weighing left, Weighing right, Reading.Goal goal) {
    int m = twiddles.length;
    int middle = 0;
    while (member.bit(middle) != 0) {
      middle++;
    }
    int each = arcs.bit() == 0 && member.space().order() <= 4 ? 3 : 6; // see Rotation.roundings
    double gain = (left.before <= middle ? left : right).gain;
    double error = (each * m + Stokes.ROUNDINGS) * Lanes.ROUNDING * gain;
    float peak = 0;
    for (int r = 0; r < arcs.points() / passPoints; r++) {
      if (r > 0 && goal.isMet(peak - error, Double.POSITIVE_INFINITY)) {
        return new Reading(peak - error, Double.POSITIVE_INFINITY);
      }
      long origin = Circle.phase(r, arcs.points());
      planes.used = 0;
      End a = walk(member, origin, left, middle);
      End b = walk(member, origin, right, m - 1 - middle);
      End shorter = a.period < b.period ? a : b;
      Stokes longer = (a.period < b.period ? b : a).repeat(planes.length).v;
      Range pass = new Range(margin + r * passPoints, margin + r * passPoints + 2 * planes.length);
      Rotation z = rotation(member, origin, middle);
      peak = Math.max(peak, lanes.meet(longer, shorter.v, shorter.period, z, powers, pass));
    }
    Grid grid = new Grid(powers, margin, arcs, 0, arcs.all(), error);
    return refiner.start(grid, peak, () -> Envelope.of(member));
  }

  /** Takes some steps from an end of the path, and the weights if they come that soon. */
  private End walk(CosetMember member, long origin, Weighing weighing, int steps) {
    End end = new End(planes.stokes(), Lanes.BLOCK);
    Arrays.fill(end.v.s(), 0, Lanes.BLOCK, 1);
    Arrays.fill(end.v.d(), 0, Lanes.BLOCK, 0);
    Arrays.fill(end.v.x(), 0, Lanes.BLOCK, 1);
    Arrays.fill(end.v.y(), 0, Lanes.BLOCK, 0);
    for (int step = 0; step <= steps; step++) {
      if (step == weighing.before) {
        Stokes weighted = planes.stokes();
        end.v.mix(lanes, weighing.matrix, weighted, 0, end.period);
        end = new End(weighted, end.period);
      }
      if (step < steps) {
        int position = weighing.position(step);
        end = end.repeat(passPoints >> member.bit(position));
        Stokes v = end.v;
        Rotation z = rotation(member, origin, position);
        lanes.rotate(v.cross(), z, new float[][] {v.x(), v.y()}, 0, end.period);
        end = new End(new Stokes(v.s(), v.x(), v.d(), v.y()), end.period);
      }
    }
    return end;
  }

  private Rotation rotation(CosetMember member, long origin, int position) {
    Circle z = new Circle().turnToFactor(member, position, origin);
    return new Rotation(twiddles[member.bit(position)], (float) z.cos, (float) z.sin);
  }

  /** One end of the product, over its period. */
  private record End(Stokes v, int period) {
    /** The same, written out over at least this many points. */
    End repeat(int points) {
      for (int done = period; done < points; done *= 2) {
        for (float[] plane : new float[][] {v.s(), v.d(), v.x(), v.y()}) {
          System.arraycopy(plane, 0, plane, done, done);
        }
      }
      return new End(v, Math.max(period, points));
    }
  }
}
