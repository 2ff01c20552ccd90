package dev.crest.precise;

import dev.crest.family.CosetMember;
import dev.crest.sequence.Turn;

/**
 * What a kernel needs of a local offset when it walks the path from one end: where it meets the
 * {@link WeightMatrix}, what that does to a Stokes vector, and the ceiling that follows.
 *
 * <p>Only the weights change a walk's s, and P ≤ 2s. If they come right after the variable at that
 * end, this ceiling is mean + swing·cos(2^bit·θ − 2π·crest), for the bit of that variable.
 * Otherwise the swing is 0.
 */
public final class WeightStep {
  /** How many variables the walk has passed by then. */
  public final int before;

  private final float[][] matrix = new float[4][4];

  /** The largest s that the matrix makes of a vector with s = 1. */
  public final double gain;

  private final double mean;
  public final double swing;

  /** For the coefficient 0. Another, c, moves it back by c/H. */
  public final double crest;

  private final int end;

  public WeightStep(CosetMember member, boolean fromLeft) {
    WeightMatrix weights = new WeightMatrix(member);
    int m = member.space().m();
    end = fromLeft ? 0 : m - 1;
    before = fromLeft ? weights.place : m - weights.place;
    // These four v stand for (2, 0, 2, 0), (2, 0, −2, 0), (4, 4, 0, 0) and (4, 0, 0, −4).
    double[] a = weights.stokes(fromLeft, 1, 0, 0);
    double[] b = weights.stokes(fromLeft, 0, 1, 0);
    double[] c = weights.stokes(fromLeft, 1, 1, 0);
    double[] d = weights.stokes(fromLeft, 1, 0, 1);
    double f = (1 << m) / 4.0;
    double[][] rows = new double[4][];
    for (int k = 0; k < 4; k++) {
      double s = a[k] + b[k];
      rows[k] = new double[] {f * s, f * (c[k] - s), f * (a[k] - b[k]), f * (s - d[k])};
      for (int i = 0; i < 4; i++) {
        matrix[k][i] = (float) rows[k][i];
      }
    }
    // One step gives (1, cos φ, 0, −sin φ) for φ = 2^bit·θ + 2π·c/H, and this row makes s of it.
    double[] s = rows[0];
    gain = s[0] + Math.sqrt(s[1] * s[1] + s[2] * s[2] + s[3] * s[3]);
    mean = 2 * s[0];
    swing = before == 1 && m > 1 ? 2 * Math.sqrt(s[1] * s[1] + s[3] * s[3]) : 0;
    crest = -Math.atan2(s[3], s[1]) / (2 * Math.PI);
  }

  /**
   * Takes the Stokes vector of v·[1 1; 1 −1] to that of v·E, scaled to a whole path. The inner
   * loops read it for each member, so it is shared and must not be changed.
   */
  public float[][] matrix() {
    return matrix;
  }

  /** Where in the path the walk's k-th variable is. */
  public int position(int k) {
    return Math.abs(end - k);
  }

  /** Whether E is a multiple of a unitary matrix. */
  public boolean isUnitary() {
    return matrix[0][1] == 0 && matrix[0][2] == 0 && matrix[0][3] == 0;
  }

  /** The ceiling is below a power beyond so many turns from a crest, as φ/2 ≤ tan(φ/2). */
  public double reach(double power) {
    double drop = mean + swing - power;
    return drop < swing ? Math.sqrt(drop / (2 * swing - drop)) / Math.PI : 1;
  }

  /** The ceiling at some turns from a crest, and beyond. */
  public double ceiling(double turns) {
    return mean + swing * Turn.cos(Math.max(0, turns));
  }
}
