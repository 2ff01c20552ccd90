package dev.crest.kernel;

/**
 * A pair of amplitudes (a, b) at each point, as s = |a|² + |b|², d = |a|² − |b|² and x + jy =
 * 2b·conj(a). Turning b turns x + jy, and (a + b, a − b) is 2·(s, x, d, −y). Two pairs join as
 *
 * <p>2·|a·a' + b·b'|² = s·s' + d·d' + Re((x + jy)·(x' + jy')).
 */
@SuppressWarnings("ArrayRecordComponent")
record StokesPlanes(float[] s, float[] d, float[] x, float[] y) {
  /** In roundings of the largest s: the error of the weights, of the join, and of thresholds. */
  static final int ROUNDINGS = 16 + 8 + 7;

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
