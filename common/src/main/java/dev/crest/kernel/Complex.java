package dev.crest.kernel;

import dev.crest.sequence.Turn;
import java.util.function.IntToDoubleFunction;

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

  /** The points e^(2πj·turn) of the unit circle. */
  static Complex circle(int points, IntToDoubleFunction turn) {
    Complex z = new Complex(points);
    for (int i = 0; i < points; i++) {
      z.re[i] = (float) Turn.cos(turn.applyAsDouble(i));
      z.im[i] = (float) Turn.sin(turn.applyAsDouble(i));
    }
    return z;
  }
}
