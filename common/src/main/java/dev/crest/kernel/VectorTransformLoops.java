package dev.crest.kernel;

import static dev.crest.kernel.PlanePool.ALIGNED;
import static dev.crest.kernel.VectorLanes.EXACT;
import static dev.crest.kernel.VectorLanes.FLOATS;
import static dev.crest.kernel.VectorLanes.INTS;
import static dev.crest.kernel.VectorLanes.WIDTH;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.MAX;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.jspecify.annotations.Nullable;

/**
 * The loops of {@link TransformLoops} on the Vector API. That class has the formulas, and {@link
 * VectorLanes} the rules by which these are written.
 */
final class VectorTransformLoops extends TransformLoops {
  /** Letters are masked, which spares their range checks. */
  @Override
  void leaves(Transform t, int point, int term, int z) {
    float[] data = t.data, re = t.alphabet.re, im = t.alphabet.im;
    int[] letters = t.letters, starts = t.starts;
    int stride = starts.length, first = term * stride, half = 2 * t.half;
    FloatVector c0 = fromArray(FLOATS, data, z), s0 = fromArray(FLOATS, data, z + WIDTH);
    FloatVector c1 = fromArray(FLOATS, data, z + 2 * WIDTH);
    FloatVector s1 = fromArray(FLOATS, data, z + 3 * WIDTH);
    FloatVector c2 = fromArray(FLOATS, data, z + 4 * WIDTH);
    FloatVector s2 = fromArray(FLOATS, data, z + 5 * WIDTH);
    FloatVector c3 = fromArray(FLOATS, data, z + 6 * WIDTH);
    FloatVector s3 = fromArray(FLOATS, data, z + 7 * WIDTH);
    for (int k = 0; k < stride; k++) {
      int a = letters[first + k], b = letters[first + k + 2 * stride];
      FloatVector x = broadcast(FLOATS, re[a & (re.length - 1)]);
      FloatVector y = broadcast(FLOATS, im[a & (im.length - 1)]);
      FloatVector u = broadcast(FLOATS, re[b & (re.length - 1)]);
      FloatVector v = broadcast(FLOATS, im[b & (im.length - 1)]);
      FloatVector evenRe = x.fma(c0, u.mul(c2)).sub(y.fma(s0, v.mul(s2)));
      FloatVector evenIm = x.fma(s0, u.mul(s2)).add(y.fma(c0, v.mul(c2)));
      a = letters[first + k + stride];
      b = letters[first + k + 3 * stride];
      x = broadcast(FLOATS, re[a & (re.length - 1)]);
      y = broadcast(FLOATS, im[a & (im.length - 1)]);
      u = broadcast(FLOATS, re[b & (re.length - 1)]);
      v = broadcast(FLOATS, im[b & (im.length - 1)]);
      FloatVector oddRe = x.fma(c1, u.mul(c3)).sub(y.fma(s1, v.mul(s3)));
      FloatVector oddIm = x.fma(s1, u.mul(s3)).add(y.fma(c1, v.mul(c3)));
      int at = ALIGNED + 2 * (starts[k] + point);
      if (term == t.firstTerm) {
        evenRe.sub(oddRe).intoArray(data, at + half);
        evenIm.sub(oddIm).intoArray(data, at + half + WIDTH);
        evenRe.add(oddRe).intoArray(data, at);
        evenIm.add(oddIm).intoArray(data, at + WIDTH);
      } else {
        x = evenRe.add(oddRe).add(fromArray(FLOATS, data, at));
        y = evenIm.add(oddIm).add(fromArray(FLOATS, data, at + WIDTH));
        evenRe.sub(oddRe).add(fromArray(FLOATS, data, at + half)).intoArray(data, at + half);
        evenIm
            .sub(oddIm)
            .add(fromArray(FLOATS, data, at + half + WIDTH))
            .intoArray(data, at + half + WIDTH);
        x.intoArray(data, at);
        y.intoArray(data, at + WIDTH);
      }
    }
  }

  @Override
  void merge(float[] data, int from, int to, int quarter, int z) {
    for (int run = ALIGNED + 2 * from; run < ALIGNED + 2 * to; run += 8 * quarter) {
      int b1 = run + 2 * quarter, b2 = b1 + 2 * quarter, b3 = b2 + 2 * quarter;
      for (int i = 0; i < quarter; i += WIDTH) {
        int a0 = run + 2 * i, a1 = b1 + 2 * i, a2 = b2 + 2 * i, a3 = b3 + 2 * i;
        FloatVector x = fromArray(FLOATS, data, a1);
        FloatVector y = fromArray(FLOATS, data, a1 + WIDTH);
        FloatVector cos = fromArray(FLOATS, data, z + 6 * i);
        FloatVector sin = fromArray(FLOATS, data, z + 6 * i + WIDTH);
        FloatVector re1 = x.mul(cos).sub(y.mul(sin));
        FloatVector im1 = x.fma(sin, y.mul(cos));
        x = fromArray(FLOATS, data, a2);
        y = fromArray(FLOATS, data, a2 + WIDTH);
        cos = fromArray(FLOATS, data, z + 6 * i + 2 * WIDTH);
        sin = fromArray(FLOATS, data, z + 6 * i + 3 * WIDTH);
        FloatVector re2 = x.mul(cos).sub(y.mul(sin));
        FloatVector im2 = x.fma(sin, y.mul(cos));
        x = fromArray(FLOATS, data, a3);
        y = fromArray(FLOATS, data, a3 + WIDTH);
        cos = fromArray(FLOATS, data, z + 6 * i + 4 * WIDTH);
        sin = fromArray(FLOATS, data, z + 6 * i + 5 * WIDTH);
        FloatVector re3 = x.mul(cos).sub(y.mul(sin));
        FloatVector im3 = x.fma(sin, y.mul(cos));
        x = fromArray(FLOATS, data, a0);
        y = fromArray(FLOATS, data, a0 + WIDTH);
        FloatVector even = x.add(re2);
        FloatVector odd = re1.add(re3);
        EXACT.cast(even.add(odd)).intoArray(data, a0);
        EXACT.cast(even.sub(odd)).intoArray(data, a2);
        even = y.add(im2);
        odd = im1.add(im3);
        EXACT.cast(even.add(odd)).intoArray(data, a0 + WIDTH);
        EXACT.cast(even.sub(odd)).intoArray(data, a2 + WIDTH);
        even = x.sub(re2);
        odd = im3.sub(im1);
        EXACT.cast(even.add(odd)).intoArray(data, a1);
        EXACT.cast(even.sub(odd)).intoArray(data, a3);
        even = y.sub(im2);
        odd = re1.sub(re3);
        EXACT.cast(even.add(odd)).intoArray(data, a1 + WIDTH);
        EXACT.cast(even.sub(odd)).intoArray(data, a3 + WIDTH);
      }
    }
  }

  @Override
  float power(Transform t, float[] out, int at, @Nullable ComplexPlanes a) {
    IntVector peak = IntVector.zero(INTS);
    for (int i = 0; i < t.points; i += WIDTH) {
      FloatVector re = fromArray(FLOATS, t.data, ALIGNED + 2 * i);
      FloatVector im = fromArray(FLOATS, t.data, ALIGNED + 2 * i + WIDTH);
      FloatVector power = re.fma(re, im.mul(im));
      power.intoArray(out, at + i);
      peak = peak.max(power.reinterpretAsInts());
      if (a != null) {
        re.intoArray(a.re(), i);
        im.intoArray(a.im(), i);
      }
    }
    return Float.intBitsToFloat(peak.reduceLanes(MAX));
  }
}
