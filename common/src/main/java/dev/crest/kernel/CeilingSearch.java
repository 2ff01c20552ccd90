package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.family.CosetMember;
import dev.crest.precise.Bisection;
import dev.crest.precise.Bracket;
import dev.crest.precise.Circle;
import dev.crest.precise.Envelope;
import dev.crest.precise.Resolution;
import dev.crest.precise.WeightStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the peak of one member without looking at most of its envelope. {@link MemberKernel} uses
 * it where the member's ceiling rises and falls, as for Jiang's families.
 *
 * <p>The peak can lie only where the ceiling is high. So it takes batches of a coarse grid from the
 * crests outwards, until the ceiling of the rest is below the highest power that it has seen. If
 * the user's grid is finer, a {@link CellZoom} looks into each cell that may hold the peak.
 */
final class CeilingSearch {
  private static final int START = PlanePool.ALIGNED;

  private record MeasuredBatch(long origin, float peak) {}

  private final Lanes lanes;
  private final Resolution coarse;
  private final CellZoom zoom;
  private final double fineShare;

  /** By the bit of their arcs. */
  private final PointBatch[] batches;

  private float[] powers = PlanePool.create(4 * PointBatch.LARGEST);

  /** The powers of the first of a search's runs, which is its highest. */
  private float[] highest = new float[powers.length];

  private final int[] found = new int[powers.length + BLOCK];

  CeilingSearch(Lanes lanes, int m, int wanted) {
    this.lanes = lanes;
    coarse = Resolution.upTo(m, 16, wanted);
    zoom = new CellZoom(lanes, coarse);
    fineShare = zoom.fine.share(0.5);
    int size = Math.min(Math.max(coarse.points() / 32, 2 * BLOCK), PointBatch.LARGEST);
    batches = new PointBatch[Integer.numberOfTrailingZeros(size) + 1];
    Arrays.setAll(
        batches, bit -> new PointBatch(lanes, m, size, bit, i -> Circle.phase(i, coarse.points())));
  }

  /** The bracket is wide open at first. Each tightening takes a batch. */
  final class CrestBracket extends Bracket {
    private final CosetMember member;
    private final WeightStep weightStep;
    private final PathKernel kernel;
    private final PointBatch batch;
    private final List<MeasuredBatch> runs = new ArrayList<>();
    private @Nullable Bisection bisection;

    // In steps of the grid: the ceiling's period, a crest, and what is passed around each crest.
    private final int period;
    private final double crest;
    private int from;
    private int to;

    /** How many batches it takes to reach every crest, and how many of them have been run. */
    private final int round;

    private int taken;

    /** Of the points that are left, and of their cells. */
    private double ceiling = Double.POSITIVE_INFINITY;

    CrestBracket(CosetMember member, PathKernel kernel, WeightStep weightStep, WeightStep plain) {
      super(0, Double.POSITIVE_INFINITY);
      this.member = member;
      this.weightStep = weightStep;
      this.kernel = kernel;
      int bit = member.bit(weightStep.position(0));
      int arcs = Math.max(bit - 2, 0);
      batch = batches[Math.min(arcs, batches.length - 1)];
      round = 1 << (arcs - batch.bit);
      period = coarse.points() >> bit;
      double turned = (double) member.coefficient(weightStep.position(0)) / member.space().order();
      crest = (weightStep.crest - turned) * period;
      from = (int) Math.ceil(crest - batch.width / 2.0);
      to = from;
      if (!coarse.isDirect()) {
        zoom.load(member, plain);
      }
    }

    @Override
    public boolean tighten() {
      if (ceiling < low) {
        bisection = bisection == null ? candidates() : bisection;
        return bisection.narrow(this);
      }
      int first = to - crest <= crest - (from - 1) ? to : from - batch.width;
      long origin = Circle.phase(first + (long) taken * period, coarse.points());
      if (coarse.isDirect()) {
        raise(origin);
      } else {
        low = Math.max(low, kernel.run(batch, origin, powers, START) - kernel.error);
        // The peak is near a crest. A point that is near one too is less than half a step from it.
        double far = Math.max(crest - first, first + batch.width - 1 - crest);
        double share = coarse.share(Math.min(0.5, far + weightStep.reach(low) * period));
        for (int k = above(powers, 4 * batch.size, share, 0) - 1; k >= 0; k--) {
          raise(origin + batch.phase(found[k] - START));
        }
      }
      if (++taken == round) {
        taken = 0;
        from = Math.min(from, first);
        to = Math.max(to, first + batch.width);
        double near = Math.min(to - crest, crest - (from - 1)) - (coarse.isDirect() ? 0 : 0.5);
        ceiling = to - from < period ? weightStep.ceiling(near / period) : Double.NEGATIVE_INFINITY;
      }
      high = Math.max(ceiling, (low + 2 * kernel.error) / fineShare);
      return true;
    }

    /** Measures points of the fine grid: a batch if that is the coarse one, and else a cell. */
    private float run(long origin, float[] out) {
      return coarse.isDirect()
          ? kernel.run(batch, origin, out, START)
          : zoom.run(origin, out, START);
    }

    /** Raises the lower bound by such a run, and keeps the run if it may hold the peak. */
    private void raise(long origin) {
      float peak = run(origin, powers);
      low = Math.max(low, peak - kernel.error);
      if (runs.isEmpty() || peak > runs.get(0).peak) {
        runs.add(0, new MeasuredBatch(origin, peak));
        float[] spare = highest;
        highest = powers;
        powers = spare;
      } else if (peak + kernel.error >= low * fineShare) {
        runs.add(new MeasuredBatch(origin, peak));
      }
    }

    /**
     * Finds the powers that may hold a share of the peak, and counts them. With a stride, they must
     * not be far below their neighbours either.
     */
    private int above(float[] values, int count, double share, int stride) {
      float least = (float) (low * share - kernel.error);
      float drop =
          stride == 0 ? Float.MAX_VALUE : (float) (zoom.fine.flank() * high + 2 * kernel.error);
      return lanes.summits.above(values, START, START + count, least, stride, drop, found);
    }

    private Bisection candidates() {
      Bisection kept = new Bisection(Envelope.of(member), zoom.fine, zoom.level);
      PointBatch points = coarse.isDirect() ? batch : zoom.points;
      for (int r = 0; r < runs.size(); r++) {
        MeasuredBatch run = runs.get(r);
        if (run.peak + kernel.error >= low * fineShare) {
          if (r > 0) {
            run(run.origin, highest);
          }
          int count =
              coarse.isDirect()
                  ? above(highest, 4 * batch.size, fineShare, 0)
                  : above(highest, points.size, fineShare, 1);
          for (int k = 0; k < count; k++) {
            kept.add(run.origin + points.phase(found[k] - START));
          }
        }
      }
      return kept;
    }
  }
}
