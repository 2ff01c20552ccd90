package dev.crest.kernel;

/**
 * The inner loops of a {@link BlockScreen}, over so many points of some planes.
 *
 * <p>These are the scalar loops, which define what {@code VectorBlockLoops} must compute.
 */
class BlockLoops {
  // The real part of j^turn·b is ± the real or the imaginary part of b, and so is its imaginary
  // part.
  static final float[] SIGN_OF_REAL = {1, -1, -1, 1};
  static final float[] SIGN_OF_IMAGINARY = {1, 1, -1, -1};

  /** Stores a + j^turn·b. */
  void add(ComplexPlanes a, ComplexPlanes b, int turn, ComplexPlanes sum, int points) {
    float[] x = turn % 2 == 0 ? b.re() : b.im();
    float[] y = turn % 2 == 0 ? b.im() : b.re();
    for (int i = 0; i < points; i++) {
      sum.re()[i] = a.re()[i] + SIGN_OF_REAL[turn] * x[i];
      sum.im()[i] = a.im()[i] + SIGN_OF_IMAGINARY[turn] * y[i];
    }
  }

  /**
   * Stores the largest |a + j^turn·b|² and then the largest |a − j^turn·b|², for a turn of 0 or 1.
   */
  void peaks(ComplexPlanes a, ComplexPlanes b, int turn, float[] pair, int points) {
    float[] x = turn == 0 ? b.re() : b.im();
    float[] y = turn == 0 ? b.im() : b.re();
    for (int k = 0, sign = 1; k < 2; k++, sign = -1) {
      pair[k] = 0;
      for (int i = 0; i < points; i++) {
        float re = a.re()[i] + sign * SIGN_OF_REAL[turn] * x[i];
        float im = a.im()[i] + sign * y[i];
        pair[k] = Lanes.larger(pair[k], re * re + im * im);
      }
    }
  }
}
