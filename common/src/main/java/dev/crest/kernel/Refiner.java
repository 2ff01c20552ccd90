package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;
import static java.util.Objects.requireNonNull;

import dev.crest.sequence.Peak;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the bracket around a peak, from a kernel's grid down to the rounding of doubles.
 *
 * <p>Each step keeps every point that holds enough of the best power to be next to the peak, and
 * looks more closely around those. Two steps interpolate in floats, 16 times finer each. The rest
 * evaluate the member in doubles and halve the spacing. Steps stop at the user's grid.
 */
final class Refiner implements Reading {
  /** At this oversampling the best point is within 1e-13 of the supremum. */
  private static final int FINEST = 1 << 23;

  /** How many points are searched at once. */
  private static final int ROW = 512;

  /** Half a step, and the 1/32 by which 16 places from −8 to 7 fall short of it. */
  private static final double SPAN = 17.0 / 32;

  private enum Step {
    COARSE,
    FINE,
    DOUBLES,
    HALVE,
    DONE
  }

  private final Arena arena;
  private final Resolution resolution;
  private final int limit;
  private final @Nullable Interpolator coarse;
  private final @Nullable Interpolator fine;
  private final double headroom;
  private final double gridShare;
  private final double coarseShare;
  private final double fineShare;
  private final int[] found = new int[(ROW + 2) * BLOCK];
  private final int[] centres = new int[ROW];
  private final int[] windows = new int[ROW];
  private final int spare;
  private final int interpolated;
  private Candidates candidates = new Candidates();
  private Candidates next = new Candidates();

  private Grid grid;
  private @Nullable Supplier<Envelope> member;
  private @Nullable Envelope envelope;
  private Step step = Step.DONE;
  private double error;
  private double low;
  private double high;

  /** The oversampling of the grid that the candidates are points of. */
  private int level;

  Refiner(Arena arena, Resolution resolution, Grid grid) {
    this.arena = arena;
    this.resolution = resolution;
    this.grid = grid;
    int base = resolution.base();
    limit = resolution.wanted() == Peak.EXACT ? FINEST : resolution.wanted();
    coarse = resolution.isDirect() ? null : Interpolator.coarse(arena, resolution);
    fine = resolution.isDirect() ? null : Interpolator.fine(arena, resolution);
    headroom = resolution.isDirect() ? 1 : Math.pow(Math.cos(Math.PI / 2 / base), -2);
    gridShare = resolution.isDirect() ? 1 : resolution.share(base, SPAN);
    coarseShare = limit <= BLOCK * base ? 1 : resolution.share(BLOCK * base, SPAN);
    fineShare = limit <= BLOCK * BLOCK * base ? 1 : resolution.share(BLOCK * BLOCK * base, 0.5);
    spare = arena.allocate(ROW * 2 * BLOCK);
    interpolated = arena.allocate(ROW * BLOCK);
  }

  /** An upper bound on the peak, from one on the largest power of the kernel's grid. */
  double ceiling(double gridPeak) {
    return gridPeak * headroom;
  }

  /**
   * Starts on a grid whose largest value is {@code peak}, and whose values err by {@code error}.
   */
  Reading start(Grid grid, float peak, double error, Supplier<Envelope> member) {
    this.grid = grid;
    this.error = error;
    this.member = member;
    low = peak - error;
    high = ceiling(peak + error);
    level = resolution.base();
    step = resolution.isDirect() ? Step.DOUBLES : Step.COARSE;
    return this;
  }

  /** Stands for a member whose grid was left unfinished, because this much was enough to know. */
  Reading atLeast(double power) {
    low = power;
    high = Double.POSITIVE_INFINITY;
    step = Step.DONE;
    return this;
  }

  @Override
  public double low() {
    return low;
  }

  @Override
  public double high() {
    return high;
  }

  @Override
  public boolean tighten() {
    switch (step) {
      case COARSE -> {
        searchGrid();
        step = Step.FINE;
      }
      case FINE -> {
        searchCandidates(requireNonNull(fine));
        step = Step.DOUBLES;
      }
      case DOUBLES -> {
        if (resolution.isDirect()) {
          searchGrid();
        }
        evaluateCandidates();
      }
      case HALVE -> halve();
      case DONE -> {
        return false;
      }
    }
    return true;
  }

  /** Finds the candidates among the grid's points, or among the places between them. */
  private void searchGrid() {
    float threshold = Math.nextDown((float) (low * gridShare - error));
    double slack = coarse == null ? 0 : coarse.gain * error + coarse.error * ceiling(high);
    double best = 0;
    candidates.size = 0;
    if (coarse != null && grid.passes == 1) {
      grid.wrap(arena.data, Lanes.FINE_TAPS / 2);
    }
    for (int r = 0; r < grid.passes; r++) {
      for (int from = 0; from < grid.passPoints; from += ROW) {
        int hits =
            arena.lanes.above(
                arena.data,
                grid.pass(r) + from,
                Math.max(BLOCK, Math.min(ROW, grid.passPoints)),
                threshold,
                found);
        int count = 0;
        for (int k = 0; k < hits; k++) {
          int t = (found[k] - grid.pass(r)) * grid.passes + r;
          if (t < grid.points) {
            centres[count++] = t;
          }
        }
        if (coarse == null) {
          for (int k = 0; k < count; k++) {
            candidates.add(centres[k], low);
          }
        } else if (count > 0) {
          best = interpolate(coarse, count, best, slack);
        }
      }
    }
    if (coarse != null) {
      level *= BLOCK;
      narrow(best, slack, coarseShare);
      candidates.dropBelow(low * coarseShare - slack);
    }
  }

  /** Adds the candidates around some centres, and returns the best value so far. */
  private double interpolate(Interpolator around, int count, double best, double slack) {
    for (int k = 0; k < count; k++) {
      windows[k] = around.window(grid, centres[k], spare + 2 * BLOCK * k);
    }
    double better =
        Math.max(
            best,
            arena.lanes.interpolate(arena.data, interpolated, windows, count, around.weights(0)));
    float threshold = Math.nextDown((float) (Math.max(low, better - slack) * coarseShare - slack));
    int hits = arena.lanes.above(arena.data, interpolated, count * BLOCK, threshold, found);
    for (int k = 0; k < hits; k++) {
      int at = found[k] - interpolated;
      candidates.add(
          (long) centres[at / BLOCK] * BLOCK + at % BLOCK - BLOCK / 2, arena.data[found[k]]);
    }
    return better;
  }

  /** Gives each candidate the largest power around it. */
  private void searchCandidates(Interpolator around) {
    double slack = around.gain * error + around.error * ceiling(high);
    double best = 0;
    for (int k = 0; k < candidates.size; k++) {
      int shifted = (int) candidates.point[k] + BLOCK / 2;
      int window = around.window(grid, shifted / BLOCK, spare);
      candidates.power[k] = arena.lanes.zoom(arena.data, window, around.weights(shifted % BLOCK));
      best = Math.max(best, candidates.power[k]);
    }
    narrow(best, slack, fineShare);
    // The nearest candidate's places may end a whole step short of the peak: twice as far, four
    // times the loss.
    candidates.dropBelow(low * (4 * fineShare - 3) - slack);
  }

  private void evaluateCandidates() {
    envelope = requireNonNull(member).get();
    Arrays.sort(candidates.point, 0, candidates.size);
    for (int k = 0; k < candidates.size; k++) {
      candidates.power[k] = power(candidates.point[k]);
    }
    conclude();
  }

  private void halve() {
    level *= 2;
    next.size = 0;
    for (int k = 0; k < candidates.size; k++) {
      long centre = 2 * candidates.point[k];
      if (next.size == 0 || next.point[next.size - 1] < centre - 1) {
        next.add(centre - 1, power(centre - 1));
      }
      next.add(centre, candidates.power[k]);
      next.add(centre + 1, power(centre + 1));
    }
    Candidates used = candidates;
    candidates = next;
    next = used;
    conclude();
  }

  private double power(long point) {
    return requireNonNull(envelope).power(Math.scalb((double) point / level, -resolution.m()));
  }

  /** Takes the bracket from candidates that have been evaluated in doubles. */
  private void conclude() {
    double best = 0;
    for (int k = 0; k < candidates.size; k++) {
      best = Math.max(best, candidates.power[k]);
    }
    if (level >= limit) {
      low = best;
      high = best;
      step = Step.DONE;
    } else {
      double share = resolution.share(level, 0.5);
      narrow(best, 0, share);
      candidates.dropBelow(best * (share - 1e-13));
      step = Step.HALVE;
    }
  }

  private void narrow(double best, double slack, double share) {
    low = Math.max(low, best - slack);
    high = Math.min(high, (best + slack) / share);
  }
}
