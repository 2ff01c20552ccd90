package dev.crest.kernel;

/**
 * The form in which the kernels carry a side of a member, at each point of a grid. A side is two
 * complex amplitudes (a, b), one for each value of the variable at the cut. Only the power is
 * wanted in the end, so their common phase can be dropped, and that makes every later step cheaper.
 *
 * <p>What is left is the <b>Stokes vector</b> of optics: s = |a|² + |b|², d = |a|² − |b|² and x +
 * jy = 2b·conj(a). For example, (1, 1) becomes (2, 0, 2, 0). Turning b turns x + jy, and the path's
 * step to (a + b, a − b) gives 2·(s, x, d, −y). Two sides join as
 *
 * <p>2·|a·a' + b·b'|² = s·s' + d·d' + Re((x + jy)·(x' + jy')).
 */
@SuppressWarnings("ArrayRecordComponent")
record StokesPlanes(float[] s, float[] d, float[] x, float[] y) {
  /**
   * Passing the weights, in roundings of the largest s. Each of the four results takes 4 roundings:
   * that of the matrix, the product and two sums. The matrix has a Frobenius norm of at most 2s,
   * and the vector that it multiplies has the norm √2. P is the product of the result with another
   * such vector. That makes 4·2·√2·√2.
   */
  private static final int WEIGHT_ROUNDINGS = 16;

  /**
   * Joining two sides. The three products together are at most s, and cost 1, as does the sum of
   * the last two. The mean, the power and the mate's power are each at most 2s, and cost 2 each.
   */
  private static final int JOIN_ROUNDINGS = 1 + 1 + 3 * 2;

  /**
   * Looking for the high points, which compares powers in floats. The threshold, the allowed drop
   * and the neighbour less that drop are each about 2s at most, and cost 2 each. One more is room
   * for products of errors.
   */
  private static final int THRESHOLD_ROUNDINGS = 3 * 2 + 1;

  /**
   * The error of a power that does not come from the steps along the path, in roundings of the
   * largest s.
   */
  static final int ROUNDINGS = WEIGHT_ROUNDINGS + JOIN_ROUNDINGS + THRESHOLD_ROUNDINGS;

  ComplexPlanes cross() {
    return new ComplexPlanes(x, y);
  }

  /** out = matrix·this, at some places. */
  void mix(Lanes lanes, float[][] matrix, StokesPlanes out, int from, int to) {
    lanes.pairs.mix(this, matrix[0], out.s, from, to);
    lanes.pairs.mix(this, matrix[1], out.d, from, to);
    lanes.pairs.mix(this, matrix[2], out.x, from, to);
    lanes.pairs.mix(this, matrix[3], out.y, from, to);
  }
}
