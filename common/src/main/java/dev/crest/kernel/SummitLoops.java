package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;
import static dev.crest.kernel.Lanes.larger;

import dev.crest.precise.Bisection;

/**
 * The inner loops that look for the top of a peak, once the powers on a grid are known. One finds
 * the points that may be next to it, and the other interpolates around those.
 *
 * <p>These are the scalar loops, which define what {@code VectorSummitLoops} must compute.
 */
class SummitLoops {
  /**
   * Lists the indices whose values exceed a threshold, and are less than a drop below those a
   * stride away. Returns how many; they are in any order. The last block of {@code found} is
   * working space.
   */
  int above(float[] values, int from, int to, float least, int stride, float drop, int[] found) {
    int count = 0;
    for (int i = from; i < to; i++) {
      if (values[i] > larger(least, larger(values[i - stride], values[i + stride]) - drop)) {
        found[count++] = i;
      }
    }
    return count;
  }

  /** Stores the {@link Bisection#summit} of each part of each cell, and returns the largest. */
  float summits(float[] samples, int stride, int[] indices, int count, CellInterpolator in) {
    float peak = 0;
    for (int i = 0; i < count * in.parts; i++) {
      float value = 0;
      float slope = 0;
      float bend = 0;
      for (int k = -in.reach, at = i % in.parts; k <= in.reach; k++, at += 3 * BLOCK) {
        float sample = samples[indices[i / in.parts] + k * stride];
        value += sample * in.taps[at];
        slope += sample * in.taps[at + BLOCK];
        bend += sample * in.taps[at + 2 * BLOCK];
      }
      in.summits[i] = (float) Bisection.summit(value, slope, bend);
      peak = larger(peak, in.summits[i]);
    }
    return peak;
  }
}
