package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.family.CosetMember;
import dev.crest.precise.Bisection;
import dev.crest.precise.Circle;
import dev.crest.precise.Envelope;
import dev.crest.precise.Reading;
import dev.crest.precise.Resolution;
import dev.crest.precise.Weighing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Brackets the peak of one member with a falling ceiling. It takes batches of a coarse grid from
 * the crests outwards, until the ceiling of the rest is below the peak. If the user's grid is
 * finer, it zooms in on each cell that may hold the peak, with two blocks of points.
 */
final class CeilingSearch {
  private record Run(Batch batch, long origin, float peak) {}

  private final Lanes lanes;
  private final Resolution coarse;
  private final Resolution fine;
  private final double fineShare;
  private final Batch zoom;

  /** The oversampling of a grid that has the points of the zoom. */
  private final int level;

  /** By the bit of their arcs. */
  private final Batch[] batches;

  private float[] powers = new float[2 * Batch.LARGEST];

  /** The powers of the first of a search's runs, which is its highest. */
  private float[] highest = new float[powers.length];

  private final int[] found = new int[powers.length + BLOCK];

  CeilingSearch(Lanes lanes, int m, int wanted) {
    this.lanes = lanes;
    coarse = Resolution.upTo(m, 16, wanted);
    fine = Resolution.upTo(m, 32 * BLOCK, wanted);
    fineShare = fine.share(0.5);
    // The zoom has the user's points around a cell's own, or else the middles of its equal parts.
    int apart = fine.isDirect() ? 1 : 2;
    level = apart * fine.base();
    zoom = new Batch(m, 2 * BLOCK, 0, i -> Circle.phase(apart * (i - 15) - 1, (long) level << m));
    int size = Math.min(Math.max(coarse.points() / 32, 2 * BLOCK), Batch.LARGEST);
    batches = new Batch[Integer.numberOfTrailingZeros(size) + 1];
    Arrays.setAll(batches, bit -> new Batch(m, size, bit, i -> Circle.phase(i, coarse.points())));
  }

  /** The bracket is wide open at first. Each tightening takes a batch. */
  final class Search extends Reading {
    private final CosetMember member;
    private final Weighing weighing;
    private final PathKernel kernel;
    private final Batch batch;
    private final List<Run> runs = new ArrayList<>();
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

    Search(CosetMember member, PathKernel kernel, Weighing weighing) {
      super(0, Double.POSITIVE_INFINITY);
      this.member = member;
      this.weighing = weighing;
      this.kernel = kernel;
      int bit = member.bit(weighing.position(0));
      int arcs = Math.max(bit - 1, 0);
      batch = batches[Math.min(arcs, batches.length - 1)];
      round = 1 << (arcs - batch.bit);
      period = coarse.points() >> bit;
      double turned = (double) member.coefficient(weighing.position(0)) / member.space().order();
      crest = (weighing.crest - turned) * period;
      from = (int) Math.ceil(crest - batch.width / 2.0);
      to = from;
    }

    @Override
    public boolean tighten() {
      if (ceiling < low) {
        bisection = bisection == null ? candidates() : bisection;
        return bisection.narrow(this);
      }
      int first = to - crest <= crest - (from - 1) ? to : from - batch.width;
      long origin = Circle.phase(first + (long) taken * period, coarse.points());
      raise(batch, origin, coarse.isDirect());
      if (!coarse.isDirect()) {
        // The peak is near a crest. A point that is near one too is less than half a step from it.
        double far = Math.max(crest - first, first + batch.width - 1 - crest);
        double share = coarse.share(Math.min(0.5, far + weighing.reach(low) * period));
        for (int k = above(powers, batch, share) - 1; k >= 0; k--) {
          raise(zoom, origin + batch.phase(found[k]), true);
        }
      }
      if (++taken == round) {
        taken = 0;
        from = Math.min(from, first);
        to = Math.max(to, first + batch.width);
        double near = Math.min(to - crest, crest - (from - 1)) - (coarse.isDirect() ? 0 : 0.5);
        ceiling = to - from < period ? weighing.ceiling(near / period) : Double.NEGATIVE_INFINITY;
      }
      high = Math.max(ceiling, (low + 2 * kernel.error) / fineShare);
      return true;
    }

    /** Runs a batch for the lower bound. One of the fine grid is kept if it may hold the peak. */
    private void raise(Batch points, long origin, boolean isFine) {
      float peak = kernel.run(lanes, points, origin, powers, 0);
      low = Math.max(low, peak - kernel.error);
      if (isFine && (runs.isEmpty() || peak > runs.get(0).peak)) {
        runs.add(0, new Run(points, origin, peak));
        float[] spare = highest;
        highest = powers;
        powers = spare;
      } else if (isFine && peak + kernel.error >= low * fineShare) {
        runs.add(new Run(points, origin, peak));
      }
    }

    /** Finds the powers of a batch that may hold a share of the peak, and counts them. */
    private int above(float[] values, Batch points, double share) {
      float least = (float) (low * share - kernel.error);
      return lanes.above(values, 0, 2 * points.size, least, 0, Float.MAX_VALUE, found);
    }

    private Bisection candidates() {
      Bisection kept = new Bisection(Envelope.of(member), fine, level);
      for (int r = 0; r < runs.size(); r++) {
        Run run = runs.get(r);
        if (run.peak + kernel.error >= low * fineShare) {
          if (r > 0) {
            kernel.run(lanes, run.batch, run.origin, highest, 0);
          }
          for (int k = above(highest, run.batch, fineShare) - 1; k >= 0; k--) {
            kept.add(run.origin + run.batch.phase(found[k]));
          }
        }
      }
      return kept;
    }
  }
}
