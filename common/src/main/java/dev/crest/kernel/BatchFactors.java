package dev.crest.kernel;

import dev.crest.precise.Circle;

/**
 * The factors of a {@link WordBatch}'s transforms, in the order in which its loops read them.
 *
 * <p>For each group of parts there are the levels in turn. One of radix 2 has a cosine and a sine
 * for each part. One of radix 4 has those of z, z² and z³, for each point of a quarter and each
 * part.
 */
final class BatchFactors {
  private final int oversampling;
  private final float[] values;
  private final Circle z = new Circle();
  private int filled;

  private BatchFactors(int oversampling, int floats) {
    this.oversampling = oversampling;
    values = new float[floats];
  }

  /**
   * For transforms of a size, and the parts of a grid from one on, of which so many go together.
   */
  static float[] of(int size, int oversampling, int firstPart, int together) {
    BatchFactors factors =
        new BatchFactors(oversampling, 2 * (size - 1) * (oversampling - firstPart));
    int firstQuarter = 1 + Integer.numberOfTrailingZeros(size) % 2;
    for (int from = firstPart; from < oversampling; from += together) {
      if (firstQuarter == 2) {
        factors.addLevel(2, 1, from, from + together);
      }
      for (int quarter = firstQuarter; quarter < size; quarter *= 4) {
        factors.addLevel(4, quarter, from, from + together);
      }
    }
    return factors.values;
  }

  /** A level that merges transforms of so many points, for the parts from one up to another. */
  private void addLevel(int radix, int points, int from, int to) {
    for (int i = 0; i < points; i++) {
      for (int part = from; part < to; part++) {
        long phase =
            Circle.phase((long) i * oversampling + part, (long) radix * points * oversampling);
        for (int power = 1; power < radix; power++) {
          values[filled++] = (float) z.turnTo(power * phase).cos();
          values[filled++] = (float) z.sin();
        }
      }
    }
  }
}
