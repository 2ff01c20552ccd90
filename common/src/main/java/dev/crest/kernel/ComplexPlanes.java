package dev.crest.kernel;

import dev.crest.precise.Circle;
import java.util.function.IntToLongFunction;

/**
 * A complex number for each point of a grid, such as an amplitude. The real and the imaginary parts
 * lie in two planes, so that a vector loop needs no shuffle.
 */
@SuppressWarnings("ArrayRecordComponent")
record ComplexPlanes(float[] re, float[] im) {
  /** (cos + j·sin)·z at each point. */
  record Rotation(ComplexPlanes z, float cos, float sin) {
    /**
     * One complex product with a stored z. Storing z as floats costs √½ roundings, and the product
     * √5, which makes 2.94.
     */
    private static final int PRODUCT_ROUNDINGS = 3;

    /**
     * The most that a rotation costs: first z is turned by cos + j·sin, and then the result is
     * used.
     */
    static final int MOST_ROUNDINGS = 2 * PRODUCT_ROUNDINGS;

    /** The relative error of multiplying by it. Turning z by a quarter turn is exact. */
    int roundings() {
      return cos * sin == 0 ? PRODUCT_ROUNDINGS : MOST_ROUNDINGS;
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
