package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.family.Member;
import dev.crest.sequence.Sequence;
import org.jspecify.annotations.Nullable;

/** Measures one member at a time, by the fastest kernel that its shape allows. For one thread. */
public final class Gauge {
  private final Lanes lanes;
  private final Resolution resolution;
  private @Nullable PathKernel paths;
  private @Nullable AnySymbols others;

  public Gauge(Resolution resolution, Lanes lanes) {
    this.lanes = lanes;
    this.resolution = resolution;
  }

  /** Brackets a member's peak. If a lower bound meets the goal, the reading may be just that. */
  public Reading measure(Member member, Reading.Goal goal) {
    if (Product.fits(member)) {
      paths = paths == null ? new PathKernel(lanes, resolution) : paths;
      return paths.measure((CosetMember) member, goal);
    }
    others = others == null ? new AnySymbols() : others;
    return others.measure(member.symbols());
  }

  private final class AnySymbols {
    final Transform transform = new Transform(lanes, resolution);
    final Refiner refiner = new Refiner(lanes, resolution);
    final Arcs arcs = new Arcs(resolution.points(), 0);
    final float[] powers = Planes.create(arcs.points());
    final Complex envelope = new Complex(arcs.points());

    Reading measure(Sequence symbols) {
      double slip = transform.apply(symbols, 1, envelope);
      float peak = lanes.power(envelope, powers, Lanes.BLOCK, arcs.all().to());
      double error = (2 * Math.sqrt(peak) + 3 * slip) * slip + 4 * Lanes.ROUNDING * peak;
      Grid grid = new Grid(powers, Lanes.BLOCK, arcs, 0, arcs.all(), error);
      return refiner.start(grid, peak, () -> new Envelope.Sum(symbols));
    }
  }
}
