package dev.crest.kernel;

import dev.crest.sequence.Peak;

/**
 * The grid that kernels evaluate, and the finer one, if any, that the user asked for.
 *
 * @param base the oversampling of the kernels' grid
 * @param wanted the user's oversampling, or {@link Peak#EXACT}
 */
public record Resolution(int m, int base, int wanted) {
  private static final int LONGEST_GRID = 1 << 22;

  /** For members that are measured one at a time. */
  public static Resolution alone(int m, int wanted) {
    return of(m, wanted, 4);
  }

  /** For a {@link PairKernel}, whose points are so cheap that it pays to have fewer to refine. */
  public static Resolution paired(int m, int wanted) {
    return of(m, wanted, m <= 9 ? 8 : 4);
  }

  private static Resolution of(int m, int wanted, int coarse) {
    boolean direct = wanted != Peak.EXACT && wanted <= 16 && wanted << m <= LONGEST_GRID;
    return new Resolution(m, direct ? wanted : coarse, wanted);
  }

  /** The number of points that a kernel evaluates. */
  public int points() {
    return base() << m;
  }

  /** Whether the kernels' grid is the user's. */
  boolean isDirect() {
    return base() == wanted;
  }

  /**
   * The least share of the peak that a point holds if it lies within {@code distance} steps of it
   * on a grid of this oversampling. P − S/2 is a trigonometric polynomial of degree below n that
   * stays within ±S/2, so at δ from its summit S it has P ≥ S·cos²(nδ/2). The peak of the user's
   * grid may itself be half a step of that grid below a summit.
   */
  double share(double oversampling, double distance) {
    double cos =
        Math.cos(Math.PI * (distance / oversampling + (wanted == Peak.EXACT ? 0 : 0.5 / wanted)));
    return cos * cos;
  }
}
