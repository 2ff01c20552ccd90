package dev.crest.kernel;

/** Loops that are wrong on purpose: the powers of pairs and of paths are off by a factor. */
public final class SkewedLanes extends Lanes {
  private final float factor;

  public SkewedLanes(float factor) {
    super("skewed", 1);
    this.factor = factor;
  }

  @Override
  void pair(Stokes a, Stokes plain, int from, int to, float[] peaks, float[] rows) {
    Stokes skewed = new Stokes(scaled(a.s()), scaled(a.d()), scaled(a.x()), scaled(a.y()));
    super.pair(skewed, plain, from, to, peaks, rows);
  }

  @Override
  float join(Path path, End near, End far, End weighed, int from, float[] out, int start) {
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
