package dev.crest.kernel;

/** Loops that are wrong on purpose: the powers of pairs and of paths are off by a factor. */
public final class SkewedLanes extends Lanes {
  private final float factor;

  public SkewedLanes(float factor) {
    super("skewed", 1);
    this.factor = factor;
  }

  @Override
  void pair(StokesPlanes a, StokesPlanes plain, int from, int to, float[] peaks, float[] rows) {
    StokesPlanes skewed =
        new StokesPlanes(scaled(a.s()), scaled(a.d()), scaled(a.x()), scaled(a.y()));
    super.pair(skewed, plain, from, to, peaks, rows);
  }

  @Override
  float join(
      PathSteps path,
      PathEnd near,
      PathEnd far,
      PathEnd weighed,
      int from,
      float[] out,
      int start) {
    return factor * super.join(path, near, far, weighed, from, out, start);
  }

  private float[] scaled(float[] values) {
    float[] copy = values.clone();
    for (int i = 0; i < copy.length; i++) {
      copy[i] *= factor;
    }
    return copy;
  }
}
