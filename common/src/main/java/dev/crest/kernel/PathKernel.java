package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.precise.PathProduct;
import dev.crest.precise.WeightStep;

/**
 * Works out the powers of one member at a {@link PointBatch}, and at each quarter period after it,
 * without building the member's symbols. {@link CeilingSearch} and {@link GridSearch} choose the
 * batches.
 *
 * <p>The member must be a {@link PathProduct}. The kernel walks from both ends of its path to the
 * variable of bit 0, and joins the two walks there. A walk whose lowest bit so far is b repeats
 * after 2^−b of a period, and is worked out over no more than that.
 */
final class PathKernel {
  /** The bound on the rounding error of a power. */
  double error;

  private final Lanes lanes;

  /** The far walk's steps, then the near one's, which have bit 1, and last the one of bit 0. */
  private final PathSteps path;

  private final PathEnd near;
  private final PathEnd far;

  /** By bit: its step. */
  private final int[] steps;

  /** The near walk's first step. */
  private int turn;

  // Whether that walk is the one to meet the weights, and before which step.
  private boolean nearWeighs;
  private int place;
  private float[][] matrix = {};

  /** For m of 2 or more. */
  PathKernel(Lanes lanes, int m) {
    this.lanes = lanes;
    path = new PathSteps(m);
    near = new PathEnd(lanes);
    far = new PathEnd(lanes);
    steps = new int[m];
  }

  /** Turns to a member, whose weights look like this from the two ends of its path. */
  void load(CosetMember member, WeightStep left, WeightStep right) {
    int m = steps.length;
    for (int k = 0; k < m; k++) {
      steps[member.bit(k)] = k;
    }
    WeightStep weightStep = left.before <= steps[0] ? left : right;
    WeightStep first = steps[1] < steps[0] ? right : left;
    turn = first.position(steps[0]);
    for (int k = 0; k < m; k++) {
      path.set(k, member, first.position(k < turn ? k : m - 1 + turn - k));
      steps[path.bits[k]] = k;
    }
    nearWeighs = first != weightStep;
    place = weightStep.before + (nearWeighs ? turn : 0);
    matrix = weightStep.matrix();
    int roundings = m * ComplexPlanes.Rotation.MOST_ROUNDINGS + StokesPlanes.ROUNDINGS;
    error = roundings * Lanes.ROUNDING * weightStep.gain;
  }

  /** Stores the powers from an index on, and returns the largest. */
  float run(PointBatch batch, long origin, float[] out, int at) {
    path.moveTo(batch, origin);
    near.restart();
    far.restart();
    PathEnd weighed = nearWeighs ? near : far;
    walk(batch, weighed, nearWeighs ? turn : 0, place, 1);
    lanes.paths.weigh(weighed, matrix);
    weighed.sums = weighed.period;
    walk(batch, far, nearWeighs ? 0 : place, turn, 1);
    // The join takes the steps from bit 1 on, or from the weights if those come later.
    int last = Math.max(steps[1], place);
    walk(batch, near, nearWeighs ? place : turn, last, 1);
    return lanes.paths.join(path, near, far, weighed, last, out, at);
  }

  /**
   * Takes some steps, none of whose bits is below {@code lowest}. Half the period of their least
   * bit later, only that one's factor differs, and only in sign. So the steps before it are taken
   * over fewer points, down to a vector, an arc, or the half that the walk already has.
   */
  private void walk(PointBatch batch, PathEnd end, int from, int to, int lowest) {
    if (from == to) {
      return;
    }
    int least = Math.max(Math.max(lanes.width, batch.width), end.period / 2);
    int bit = lowest;
    while (steps[bit] < from || steps[bit] >= to) {
      bit++;
    }
    int half = (2 * batch.size) >> bit;
    if (half >= least) {
      walk(batch, end, from, steps[bit], bit + 1);
      lanes.paths.steps(path, end, steps[bit], to, half, -1);
    } else {
      lanes.paths.steps(path, end, from, to, least, 1);
    }
    end.period = 2 * Math.max(half, least);
  }
}
