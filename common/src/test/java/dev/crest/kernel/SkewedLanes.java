package dev.crest.kernel;

/** Loops that are wrong on purpose: the powers of pairs and of paths are off by a factor. */
public final class SkewedLanes {
  private SkewedLanes() {}

  public static Lanes by(float factor) {
    PairLoops pairs =
        new PairLoops() {
          @Override
          void pair(
              StokesPlanes a, StokesPlanes plain, int from, int to, float[] peaks, float[] rows) {
            StokesPlanes skewed =
                new StokesPlanes(
                    scaled(a.s(), factor),
                    scaled(a.d(), factor),
                    scaled(a.x(), factor),
                    scaled(a.y(), factor));
            super.pair(skewed, plain, from, to, peaks, rows);
          }
        };
    PathLoops paths =
        new PathLoops() {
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
        };
    return new Lanes(
        "skewed",
        1,
        pairs,
        paths,
        new TransformLoops(),
        new BatchLoops(),
        new BlockLoops(),
        new SummitLoops(),
        new FoldLoops());
  }

  private static float[] scaled(float[] values, float factor) {
    float[] copy = values.clone();
    for (int i = 0; i < copy.length; i++) {
      copy[i] *= factor;
    }
    return copy;
  }
}
