package dev.crest.kernel;

import dev.crest.precise.Bisection;
import dev.crest.precise.Bracket;
import dev.crest.precise.Circle;
import dev.crest.precise.Envelope;
import dev.crest.precise.Resolution;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the bracket around a peak, once a kernel has the powers on a grid. The highest of those
 * is only a lower limit, since the summit lies between the points.
 *
 * <p>It interpolates in the cells whose points are high enough to be next to the summit. What may
 * still hold the peak after that goes to a {@link Bisection}, in doubles. docs/method.md has the
 * steps, under "Narrowing a bracket".
 */
final class BracketRefiner {
  /** How many places are searched at once. */
  static final int ROW = 512;

  /** The peak is at most this multiple of the largest power of the grid. */
  final double headroom;

  private final Lanes lanes;
  private final Resolution resolution;
  private final CellInterpolator interpolator;
  private final boolean direct;
  private final double share;
  private final double loss;
  private final double flank;
  private final int[] found = new int[ROW + Lanes.BLOCK];
  private final float[] rowTops;

  BracketRefiner(Lanes lanes, Resolution resolution) {
    this.lanes = lanes;
    this.resolution = resolution;
    interpolator = new CellInterpolator(lanes, resolution);
    direct = resolution.isDirect();
    share = resolution.share(0.5);
    headroom = 1 / share;
    loss = resolution.loss();
    flank = resolution.flank();
    rowTops = new float[resolution.points() / ROW + 1];
  }

  /** The bracket of a grid whose largest value is {@code peak}. */
  Bracket start(GridPowers grid, float peak, Supplier<Envelope> member) {
    return new GridBracket(grid, peak, member);
  }

  private final class GridBracket extends Bracket {
    private final GridPowers grid;
    private final Supplier<Envelope> member;
    private final int rows;
    private final int stride;
    private final double slack;
    private int searched;
    private float top;
    private @Nullable Bisection bisection;

    GridBracket(GridPowers grid, float peak, Supplier<Envelope> member) {
      super(peak - grid.error(), (peak + grid.error()) * headroom);
      this.grid = grid;
      this.member = member;
      rows = (grid.covered().size() + ROW - 1) / ROW;
      slack = interpolator.slack(high, grid.error());
      stride = direct ? 0 : 1 << grid.arcs().bit();
      if (grid.covered().from() == 0) {
        grid.wrap(resolution.reach());
      }
    }

    @Override
    public boolean tighten() {
      if (direct || searched == rows) {
        bisection = bisection == null ? candidates() : bisection;
        return bisection.narrow(this);
      }
      // Row by row, since a lower bound from the first rows is often all that is needed.
      rowTops[searched] =
          lanes.summits.summits(grid.values(), stride, found, above(searched), interpolator);
      top = rowTops[searched] > top ? rowTops[searched] : top;
      low = Math.max(low, (top - slack) * loss);
      high = ++searched < rows ? high : top + slack;
      return true;
    }

    /** Finds the points of a row that may be next to the peak, and returns how many there are. */
    private int above(int row) {
      int from = grid.start() + grid.covered().from() + row * ROW;
      int to = Math.min(from + ROW, grid.start() + grid.covered().to());
      float least = (float) (low * share - grid.error());
      float drop = (float) (flank * high + 2 * grid.error());
      return lanes.summits.above(grid.values(), from, to, least, stride, drop, found);
    }

    /** Takes the points, or the parts of cells, that may hold the peak into doubles. */
    private Bisection candidates() {
      int parts = interpolator.parts;
      int level = resolution.base() * (direct ? 1 : 2 * parts);
      Bisection taken = new Bisection(member.get(), resolution, level);
      for (int row = 0; row < rows; row++) {
        if (direct) {
          for (int k = above(row) - 1; k >= 0; k--) {
            taken.add(grid.phase(found[k]));
          }
        } else if (rowTops[row] + slack >= low) {
          int count = above(row);
          lanes.summits.summits(grid.values(), stride, found, count, interpolator);
          for (int k = 0; k < count * parts; k++) {
            if (interpolator.summits[k] + slack >= low) {
              long part =
                  Circle.phase(2L * (k % parts) + 1 - parts, (long) level << resolution.m());
              taken.add(grid.phase(found[k / parts]) + part);
            }
          }
        }
      }
      return taken;
    }
  }
}
