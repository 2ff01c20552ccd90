package dev.crest.kernel;

import dev.crest.precise.Circle;
import java.util.function.IntToLongFunction;

/** A complex number for each point, as two planes. */
@SuppressWarnings("ArrayRecordComponent")
record Complex(float[] re, float[] im) {
  /** (cos + j·sin)·z at each point. */
  record Rotation(Complex z, float cos, float sin) {
    /** A product with it errs by √½ roundings for z and √5 more, twice unless one part is 0. */
    int roundings() {
      return cos * sin == 0 ? 3 : 6;
    }
  }

  Complex(int points) {
    this(Planes.create(points), Planes.create(points));
  }

  /** The points of the unit circle at some phases. */
  static Complex circle(int points, IntToLongFunction phase) {
    Complex z = new Complex(points);
    Circle circle = new Circle();
    for (int i = 0; i < points; i++) {
      z.re[i] = (float) circle.turnTo(phase.applyAsLong(i)).cos();
      z.im[i] = (float) circle.sin();
    }
    return z;
  }
}
