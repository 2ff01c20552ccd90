package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.sequence.Peak;
import dev.crest.sequence.Turn;

/**
 * The power between the points of a grid, 16 places at a time: P(x) = Σ_k P(k)·sinc(x − k)·g(x −
 * k).
 *
 * <p>P has frequencies below 2π/L per step, and Knab's window g(x) = K·sinh(β√(K² − x²)) /
 * (sinh(βK)·√(K² − x²)) has none above β = π − 2π/L. So the sampling theorem makes the whole sum
 * exact, and the terms beyond K steps add up to at most the peak over sinh(βK).
 */
final class Interpolator {
  /** The window takes this many samples on each side. */
  final int reach;

  /** The error is at most this share of the supremum… */
  final double error;

  /** …plus this multiple of the grid's own error. */
  final double gain;

  private final Arena arena;
  private final int weights;

  /**
   * Weights for some blocks of places from {@code first} on, counted in {@code 1/factor} of a step.
   * Places that are not on the user's grid get the weight 0, and so never win.
   */
  private Interpolator(
      Arena arena, Resolution resolution, int taps, int factor, int first, int blocks) {
    this.arena = arena;
    reach = taps / 2;
    double beta = Math.PI - 2 * Math.PI / resolution.base();
    double halfWidth = reach - 1.0 / 16; // the farthest place is 1/32 more than half a step out
    int every =
        resolution.wanted() == Peak.EXACT
            ? 1
            : Math.max(1, resolution.base() * factor / resolution.wanted());
    weights = arena.allocate(blocks * taps * BLOCK);
    double largestSum = 0;
    for (int place = 0; place < blocks * BLOCK; place++) {
      double sum = 0;
      for (int k = -reach; k <= reach && (first + place) % every == 0; k++) {
        double weight = weight((double) (first + place) / factor - k, beta, halfWidth);
        arena.data[weights(place / BLOCK) + (k + reach) * BLOCK + place % BLOCK] = (float) weight;
        sum += Math.abs(weight);
      }
      largestSum = Math.max(largestSum, sum);
    }
    gain = largestSum;
    error = 1 / Math.sinh(beta * halfWidth) + (taps + 2) * gain * Lanes.ROUNDING;
  }

  /** One block: the places −8..7 around a point, at 16 to the step. */
  static Interpolator coarse(Arena arena, Resolution resolution) {
    return new Interpolator(arena, resolution, Lanes.COARSE_TAPS, BLOCK, -BLOCK / 2, 1);
  }

  /** A block for each of those: the places −8..7 around it, at 256 to the step. */
  static Interpolator fine(Arena arena, Resolution resolution) {
    return new Interpolator(
        arena, resolution, Lanes.FINE_TAPS, BLOCK * BLOCK, -(BLOCK + 1) * BLOCK / 2, BLOCK);
  }

  /** The address of a block's rows of weights. */
  int weights(int block) {
    return weights + block * (2 * reach + 1) * BLOCK;
  }

  private static double weight(double x, double beta, double halfWidth) {
    double square = halfWidth * halfWidth - x * x;
    double root = Math.sqrt(Math.abs(square));
    double window =
        root == 0 ? beta : (square > 0 ? Math.sinh(beta * root) : Math.sin(beta * root)) / root;
    double sinc = x == 0 ? 1 : Turn.sin(x / 2) / (Math.PI * x);
    return sinc * window * halfWidth / Math.sinh(beta * halfWidth);
  }

  /**
   * The address of the samples around point t, copied to {@code spare} if they are not in a row.
   */
  int window(Grid grid, int t, int spare) {
    if (grid.passes == 1) {
      return grid.pass(0) + t - reach;
    }
    for (int k = -reach; k <= reach; k++) {
      arena.data[spare + reach + k] = arena.data[grid.at(t + k)];
    }
    return spare;
  }
}
