package dev.crest.kernel;

import static dev.crest.kernel.VectorLanes.FLOATS;
import static dev.crest.kernel.VectorLanes.INTS;
import static dev.crest.kernel.VectorLanes.WIDTH;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.MAX;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * The loops of {@link BlockLoops} on the Vector API. That class has the formulas, and {@link
 * VectorLanes} the rules by which these are written.
 */
final class VectorBlockLoops extends BlockLoops {
  @Override
  void add(ComplexPlanes a, ComplexPlanes b, int turn, ComplexPlanes sum, int points) {
    float[] x = turn % 2 == 0 ? b.re() : b.im(), y = turn % 2 == 0 ? b.im() : b.re();
    float[] re = a.re(), im = a.im(), sumRe = sum.re(), sumIm = sum.im();
    FloatVector signX = broadcast(FLOATS, SIGN_OF_REAL[turn]);
    FloatVector signY = broadcast(FLOATS, SIGN_OF_IMAGINARY[turn]);
    for (int i = 0; i < points; i += WIDTH) {
      fromArray(FLOATS, x, i).fma(signX, fromArray(FLOATS, re, i)).intoArray(sumRe, i);
      fromArray(FLOATS, y, i).fma(signY, fromArray(FLOATS, im, i)).intoArray(sumIm, i);
    }
  }

  @Override
  void peaks(ComplexPlanes a, ComplexPlanes b, int turn, float[] pair, int points) {
    float[] x = turn == 0 ? b.re() : b.im(), y = turn == 0 ? b.im() : b.re();
    float[] re = a.re(), im = a.im();
    FloatVector sign = broadcast(FLOATS, SIGN_OF_REAL[turn]);
    IntVector plus = IntVector.zero(INTS), minus = IntVector.zero(INTS);
    for (int i = 0; i < points; i += WIDTH) {
      FloatVector aRe = fromArray(FLOATS, re, i), aIm = fromArray(FLOATS, im, i);
      FloatVector bRe = fromArray(FLOATS, x, i).mul(sign), bIm = fromArray(FLOATS, y, i);
      FloatVector u = aRe.add(bRe), v = aIm.add(bIm);
      plus = plus.max(u.fma(u, v.mul(v)).reinterpretAsInts());
      u = aRe.sub(bRe);
      v = aIm.sub(bIm);
      minus = minus.max(u.fma(u, v.mul(v)).reinterpretAsInts());
    }
    pair[0] = Float.intBitsToFloat(plus.reduceLanes(MAX));
    pair[1] = Float.intBitsToFloat(minus.reduceLanes(MAX));
  }
}
