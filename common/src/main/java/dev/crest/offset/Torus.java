package dev.crest.offset;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A certain upper bound on v_0 + |(v_1, v_2, v_3)| over some angles, for a vector v that is affine
 * in the (cos, sin) of each angle.
 *
 * <p>An arc lies in the triangle of its ends and the point where their tangents meet. The function
 * is convex in each (cos, sin), so on a box of arcs it is at most its largest value at the
 * triangles' corners. The box for which that is highest is halved, until the ends come close to it.
 *
 * <p>On a ridge, where the function is level, that is slow. With one angle an arc is then set aside
 * once a polynomial shows that it stays below a level, so those bounds are always narrow.
 */
final class Torus {
  // The relative gap at which to stop. A ridge takes 1/√gap boxes, so it gets the wider one, unless
  // there is just one angle.
  private static final double NARROW = 1e-13;
  private static final double WIDE = 2e-8;
  private static final double RIDGE = 2e-14;
  private static final int SPLITS_WHILE_NARROW = 1000;

  /** After so many corners the bound is left as it is: certain, but perhaps further off. */
  private static final int MOST_CORNERS = 1 << 21;

  /** Corner c has its v at 4c. Digit i of c in base 3 is 1 for the tangents of arc i. */
  private final class Box {
    final double[] corners;

    /** Of half of each arc. */
    final double[] cosines;

    final double high;

    Box(double[] corners, double[] cosines) {
      this.corners = corners;
      this.cosines = cosines;
      double most = 0;
      for (int at = 0; at < corners.length; at += 4) {
        double a = corners[at + 1];
        double b = corners[at + 2];
        double c = corners[at + 3];
        double value = corners[at] + Math.sqrt(a * a + b * b + c * c);
        most = Math.max(most, value);
        reached = isOnTorus[at / 4] ? Math.max(reached, value) : reached;
      }
      high = most;
    }

    /**
     * For one angle: whether (level − v_0)² − |(v_1, v_2, v_3)|² is positive on the arc. The arc is
     * a rational Bézier curve on its triangle, and these are that polynomial's Bernstein
     * coefficients. On a ridge at the level they all vanish.
     */
    boolean isBelow(double level) {
      double middle = product(0, 2, level) + 2 * cosines[0] * cosines[0] * product(1, 1, level);
      return corners[0] < level
          && middle > 0
          && IntStream.range(1, 3).allMatch(k -> product(k - 1, k, level) > 0)
          && product(0, 0, level) > 0
          && product(2, 2, level) > 0;
    }

    private double product(int a, int b, double level) {
      double sum = (level - corners[4 * a]) * (level - corners[4 * b]);
      for (int k = 1; k < 4; k++) {
        sum -= corners[4 * a + k] * corners[4 * b + k];
      }
      return sum;
    }
  }

  private final PriorityQueue<Box> open =
      new PriorityQueue<>(Comparator.comparingDouble(box -> -box.high));
  private final boolean[] isOnTorus;

  /** For each angle: how far apart the numbers of a triangle are, and where the triangles begin. */
  private final int[] strides;

  private final int[][] triangles;
  private double reached;

  private Torus(int angles) {
    strides = IntStream.iterate(4, stride -> 3 * stride).limit(angles + 1L).toArray();
    triangles = new int[angles][];
    isOnTorus = new boolean[strides[angles] / 4];
    Arrays.fill(isOnTorus, true);
    for (int i = 0; i < angles; i++) {
      int stride = strides[i];
      triangles[i] =
          IntStream.range(0, strides[angles]).filter(at -> at / stride % 3 == 0).toArray();
      Arrays.stream(triangles[i]).forEach(at -> isOnTorus[(at + stride) / 4] = false);
    }
  }

  /**
   * The bound, or a known one if that is no higher.
   *
   * @param v takes the angles in eighths of a turn
   */
  static double maximum(int angles, Function<int[], double[]> v, double known) {
    Torus torus = new Torus(angles);
    for (int quadrants = 0; quadrants < 1 << (2 * angles); quadrants++) {
      torus.open.add(torus.start(quadrants, v));
    }
    for (int splits = 0; !torus.open.isEmpty(); splits++) {
      Box box = torus.open.remove();
      boolean ridge = splits >= SPLITS_WHILE_NARROW;
      double level = torus.reached * (1 + (ridge ? RIDGE : 0));
      double high = Math.min(known, Math.max(box.high, level));
      double gap = ridge && angles > 1 ? WIDE : NARROW;
      if (high <= torus.reached * (1 + gap) || splits * 2 * torus.isOnTorus.length > MOST_CORNERS) {
        return high;
      }
      if (!ridge || angles > 1 || !box.isBelow(level)) {
        torus.split(box);
      }
    }
    return Math.min(known, torus.reached * (1 + RIDGE));
  }

  /** The box of a quadrant for each angle, from v at the ends and the middles of its arcs. */
  private Box start(int quadrants, Function<int[], double[]> v) {
    double[] corners = new double[4 * isOnTorus.length];
    int[] eighths = new int[triangles.length];
    for (int at = 0; at < corners.length; at += 4) {
      for (int i = 0; i < eighths.length; i++) {
        eighths[i] = 2 * ((quadrants >> (2 * i)) & 3) + at / strides[i] % 3;
      }
      System.arraycopy(v.apply(eighths), 0, corners, at, 4);
    }
    double[] cosines = new double[triangles.length];
    for (int i = 0; i < cosines.length; i++) {
      cosines[i] = Math.sqrt(0.5);
      for (int at : triangles[i]) {
        double chord = (corners[at] + corners[at + 2 * strides[i]]) / 2;
        corners[at + strides[i]] += (corners[at + strides[i]] - chord) / cosines[i];
      }
    }
    return new Box(corners, cosines);
  }

  /** Halves the arc whose triangles are tallest. */
  private void split(Box box) {
    int angle = 0;
    double tallest = 0;
    for (int i = 0; i < triangles.length; i++) {
      double height = 0;
      for (int at : triangles[i]) {
        double chord = (box.corners[at] + box.corners[at + 2 * strides[i]]) / 2;
        height += Math.abs(box.corners[at + strides[i]] - chord);
      }
      angle = height > tallest ? i : angle;
      tallest = Math.max(tallest, height);
    }
    int stride = strides[angle];
    double cos = box.cosines[angle];
    double[] left = box.corners.clone();
    double[] right = box.corners;
    for (int at : triangles[angle]) {
      left[at + stride] = (left[at] + cos * left[at + stride]) / (1 + cos);
      right[at + stride] = (right[at + 2 * stride] + cos * right[at + stride]) / (1 + cos);
      right[at] = (left[at + stride] + right[at + stride]) / 2;
      left[at + 2 * stride] = right[at];
    }
    double[] cosines = box.cosines.clone();
    cosines[angle] = Math.sqrt((1 + cos) / 2);
    open.add(new Box(left, cosines));
    open.add(new Box(right, cosines));
  }
}
