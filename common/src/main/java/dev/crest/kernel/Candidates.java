package dev.crest.kernel;

import java.util.Arrays;

/** Points of some grid that may lie next to the peak, with their powers. */
final class Candidates {
  long[] point = new long[64];
  double[] power = new double[64];
  int size;

  void add(long at, double value) {
    if (size == point.length) {
      point = Arrays.copyOf(point, 2 * size);
      power = Arrays.copyOf(power, 2 * size);
    }
    point[size] = at;
    power[size++] = value;
  }

  void dropBelow(double threshold) {
    int kept = 0;
    for (int k = 0; k < size; k++) {
      if (power[k] >= threshold) {
        point[kept] = point[k];
        power[kept++] = power[k];
      }
    }
    size = kept;
  }
}
