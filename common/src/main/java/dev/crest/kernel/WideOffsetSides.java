package dev.crest.kernel;

import dev.crest.kernel.ComplexPlanes.Rotation;
import dev.crest.kernel.SideWalk.PathVariable;
import dev.crest.offset.Offset;
import dev.crest.offset.Shape;
import dev.crest.sequence.Sequence;
import java.util.Arrays;

/**
 * Starts a {@link SideWalk} for an offset that spans more than two neighbouring variables, and so
 * is no 2×2 matrix. It gives the sides up to the offset's last variable, from where the walk goes
 * on as usual.
 *
 * <p>It keeps an amplitude for each value of the variables that are left, and sums those out one by
 * one: T(rest) = T(0, rest) ± ξ^c·z·T(1, rest). Bit k of an amplitude's number is the k-th variable
 * that is left. Only the first and the offset's own are ever 1.
 */
final class WideOffsetSides {
  final Side[] sides;

  private final CosetKernel kernel;
  private final PlanePool planes;
  private final int steps;

  /** That variable comes after some steps along the kernel's path. */
  WideOffsetSides(CosetKernel kernel, Offset offset, int steps) {
    this.kernel = kernel;
    this.steps = steps;
    planes = kernel.planes;
    int count = 1;
    int live = 1;
    for (int k = 1; k <= steps; k++) {
      count *= kernel.path[k - 1].choices();
      live |= offset.entry(1 << kernel.path[k].position()) == 0 ? 0 : 1 << k;
    }
    sides = new Side[count];
    Arrays.setAll(sides, k -> new Side(planes.stokes(), null));
    int kept = planes.used;
    Sequence table = offset.weights();
    ComplexPlanes[] weights = new ComplexPlanes[2 << steps];
    for (int y = 0; weights[y] == null; y = (y - live) & live) {
      int entry = offset.entry(kernel.path[0].position() == 0 ? y : Shape.reversed(y, kernel.m));
      weights[y] = planes.complex();
      Arrays.fill(weights[y].re(), 0, planes.length, (float) table.re(entry));
      Arrays.fill(weights[y].im(), 0, planes.length, (float) table.im(entry));
    }
    sumOut(0, weights, 0, true);
    planes.used = kept;
  }

  /** Amplitudes that no other choice shares are overwritten. */
  private void sumOut(int level, ComplexPlanes[] sums, int number, boolean unshared) {
    if (level == steps) {
      float scale = 1 << (kernel.m - 1 - steps);
      kernel.lanes.pairs.stokes(sums[0], sums[1], scale, sides[number].stokes(), planes.length);
      return;
    }
    PathVariable v = kernel.path[level];
    boolean inPlace = unshared && v.choices() == 1;
    int kept = planes.used;
    for (int c = 0; c < Math.min(v.choices(), kernel.order / 2); c++) {
      Rotation z = kernel.routes.rotation(kernel.routes.flat, v.bit(), v.first() + c, kernel.order);
      ComplexPlanes[] same = new ComplexPlanes[sums.length / 2];
      ComplexPlanes[] opposite = new ComplexPlanes[same.length];
      for (int y = 0; y < same.length; y++) {
        if (sums[2 * y] != null) {
          ComplexPlanes plus = inPlace ? sums[2 * y] : planes.complex();
          ComplexPlanes minus = inPlace ? sums[2 * y + 1] : planes.complex();
          kernel.lanes.pairs.butterfly(sums[2 * y], sums[2 * y + 1], z, plus, minus, planes.length);
          // The path's sign is minus if the next variable is 1. Half a turn more of ξ^c flips it.
          same[y | 1] = minus;
          opposite[y | 1] = plus;
          same[y] = y % 2 == 0 ? plus : minus;
          opposite[y] = y % 2 == 0 ? minus : plus;
        }
      }
      sumOut(level + 1, same, number * v.choices() + c, inPlace);
      if (v.choices() == kernel.order) {
        sumOut(level + 1, opposite, number * v.choices() + c + kernel.order / 2, false);
      }
      planes.used = kept;
    }
  }
}
