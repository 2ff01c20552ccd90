package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.family.Member;
import dev.crest.sequence.Sequence;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Measures one member at a time, by the fastest kernel that its shape allows. For one thread. */
public final class Gauge {
  private final Arena arena;
  private final Resolution resolution;
  private @Nullable PathKernel paths;
  private @Nullable AnySymbols others;

  public Gauge(Resolution resolution, Lanes lanes) {
    this.arena = new Arena(lanes);
    this.resolution = resolution;
  }

  /**
   * Brackets a member's peak. If {@code enough} accepts a lower bound on the way, the reading may
   * be just that bound.
   */
  public Reading measure(Member member, DoublePredicate enough) {
    if (Product.fits(member)) {
      if (paths == null) {
        paths = new PathKernel(arena, resolution);
      }
      return paths.measure((CosetMember) member, enough);
    }
    if (others == null) {
      others = new AnySymbols();
    }
    return others.measure(member);
  }

  private final class AnySymbols {
    final Transform transform = new Transform(arena, resolution);
    final Grid grid = new Grid(arena, resolution.points(), 1);
    final Refiner refiner = new Refiner(arena, resolution, grid);

    Reading measure(Member member) {
      Sequence symbols = member.symbols();
      double slip = transform.apply(symbols, 1);
      float peak =
          arena.lanes.power(
              arena.data, grid.pass(0), transform.envelope, Math.max(grid.points, Lanes.BLOCK));
      return refiner.start(
          grid,
          peak,
          (2 * Math.sqrt(peak) + 3 * slip) * slip + 3 * Lanes.ROUNDING * peak,
          () -> new Envelope.Sum(symbols));
    }
  }
}
