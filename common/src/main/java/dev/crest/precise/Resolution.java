package dev.crest.precise;

import dev.crest.sequence.Peak;

/**
 * Says which grid a kernel evaluates, and how much of a peak that grid can miss. Every upper limit
 * of a bracket rests on these figures.
 *
 * <p>The envelope cannot change quickly. P − S/2 is a trigonometric polynomial of degree below n
 * that stays within ±S/2, for the supremum S. So at δ from its summit, P ≥ S·cos²(nδ/2). At
 * oversampling 16, the point nearest to the summit therefore holds over 99% of S.
 *
 * @param base the oversampling of the kernels' grid
 * @param wanted the user's oversampling, or {@link Peak#EXACT}
 */
public record Resolution(int m, int base, int wanted) {
  /** The user's grid if it is no finer than the base. */
  public static Resolution upTo(int m, int base, int wanted) {
    return new Resolution(m, wanted == Peak.EXACT ? base : Math.min(base, wanted), wanted);
  }

  /** For a kernel that measures one member at a time. */
  public static Resolution alone(int m, int wanted) {
    return upTo(m, wanted == 16 ? 16 : 8, wanted);
  }

  /** For a kernel of pairs, whose points are so cheap that it pays to have few to refine. */
  public static Resolution paired(int m, int wanted) {
    return upTo(m, wanted != Peak.EXACT && wanted <= 128 && m <= 8 ? wanted : 16, wanted);
  }

  /** The number of points of the kernels' grid. */
  public int points() {
    return base << m;
  }

  /** Whether the kernels' grid is the user's. */
  public boolean isDirect() {
    return base == wanted;
  }

  /** How many samples on each side it takes to interpolate within about 1e-6 of the supremum. */
  public int reach() {
    return isDirect() ? 0 : base == 16 ? 3 : 6;
  }

  /** The least share of the supremum that the peak holds. */
  public double loss() {
    return wanted == Peak.EXACT ? 1 : held(0.5 / wanted);
  }

  /**
   * The least share of the peak that a point holds, some steps of the kernels' grid from it. The
   * peak of the user's grid may itself be as low as a point half a step of that from the summit.
   */
  public double share(double steps) {
    return isDirect() ? 1 : held(steps / base + (wanted == Peak.EXACT ? 0 : 0.5 / wanted));
  }

  /**
   * The share of S by which a neighbour may exceed the point nearest to the summit. At y from the
   * summit, (S − P)/y² changes by at most max|P'''|/6 a step, and that point has y² ≤ ¼.
   */
  public double flank() {
    return wanted == Peak.EXACT ? derivative(3, base) / 24 : 1;
  }

  /** cos²(nδ/2) at a distance δ = 2π·distance/n. */
  private static double held(double distance) {
    return (1 + Math.cos(2 * Math.PI * distance)) / 2;
  }

  /** Bernstein's bound on a derivative of P, as a share of S, by steps of some grid. */
  public static double derivative(int degree, int oversampling) {
    return Math.pow(2 * Math.PI / oversampling, degree) / 2;
  }
}
