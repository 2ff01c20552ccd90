package dev.crest.kernel;

import dev.crest.precise.Circle;
import java.util.function.IntToLongFunction;

/** A complex number for each point, as two planes. */
@SuppressWarnings("ArrayRecordComponent")
record ComplexPlanes(float[] re, float[] im) {
  /** (cos + j·sin)·z at each point. */
  record Rotation(ComplexPlanes z, float cos, float sin) {
    /** A product with it errs by √½ roundings for z and √5 more, twice unless one part is 0. */
    int roundings() {
      return cos * sin == 0 ? 3 : 6;
    }
  }

  ComplexPlanes(int points) {
    this(PlanePool.create(points), PlanePool.create(points));
  }

  /** The points of the unit circle at some phases. */
  static ComplexPlanes circle(int points, IntToLongFunction phase) {
    ComplexPlanes z = new ComplexPlanes(points);
    Circle circle = new Circle();
    for (int i = 0; i < points; i++) {
      z.re[i] = (float) circle.turnTo(phase.applyAsLong(i)).cos();
      z.im[i] = (float) circle.sin();
    }
    return z;
  }
}
