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

/**
 * The loops of {@link PathLoops} on the Vector API. That class has the formulas, and {@link
 * VectorLanes} the rules by which these are written.
 */
final class VectorPathLoops extends PathLoops {
  /** The names that end in 2 are those of the later point. */
  @Override
  void steps(PathSteps path, PathEnd end, int from, int to, int half, float sign) {
    float[] v = end.vectors, z = path.factors, twiddles = path.twiddles;
    int[] rows = path.rows;
    int mask = 4 * end.period - 1, later = 4 * half;
    for (int i = later - 4 * WIDTH; i >= 0; i -= 4 * WIDTH) {
      int at = ALIGNED + (i & mask), at2 = ALIGNED + ((i + later) & mask), k = from;
      FloatVector d = fromArray(FLOATS, v, at);
      FloatVector x = fromArray(FLOATS, v, at + WIDTH);
      FloatVector y = fromArray(FLOATS, v, at + 2 * WIDTH);
      FloatVector d2 = fromArray(FLOATS, v, at2);
      FloatVector x2 = fromArray(FLOATS, v, at2 + WIDTH).mul(sign);
      FloatVector y2 = fromArray(FLOATS, v, at2 + 2 * WIDTH).mul(sign);
      do {
        FloatVector wr = fromArray(FLOATS, twiddles, rows[k] + (i >> 1));
        FloatVector wi = fromArray(FLOATS, twiddles, rows[k] + (i >> 1) + WIDTH);
        FloatVector cos = broadcast(FLOATS, z[k]), sin = broadcast(FLOATS, z[PathSteps.SINES + k]);
        FloatVector zr = wr.mul(cos).sub(wi.mul(sin)), zi = wr.fma(sin, wi.mul(cos));
        FloatVector re = x.fma(zr, y.mul(zi)), re2 = x2.fma(zr, y2.mul(zi));
        y = x.mul(zi).sub(y.mul(zr));
        y2 = x2.mul(zi).sub(y2.mul(zr));
        x = d;
        x2 = d2;
        d = re;
        d2 = re2;
      } while (++k < to);
      EXACT.cast(d).intoArray(v, ALIGNED + i);
      EXACT.cast(x).intoArray(v, ALIGNED + i + WIDTH);
      EXACT.cast(y).intoArray(v, ALIGNED + i + 2 * WIDTH);
      EXACT.cast(d2).intoArray(v, ALIGNED + i + later);
      EXACT.cast(x2).intoArray(v, ALIGNED + i + later + WIDTH);
      EXACT.cast(y2).intoArray(v, ALIGNED + i + later + 2 * WIDTH);
    }
  }

  @Override
  void weigh(PathEnd end, float[][] matrix) {
    float[] v = end.vectors;
    for (int i = ALIGNED; i != ALIGNED + 4 * end.period; i += 4 * WIDTH) {
      FloatVector d = fromArray(FLOATS, v, i);
      FloatVector x = fromArray(FLOATS, v, i + WIDTH);
      FloatVector y = fromArray(FLOATS, v, i + 2 * WIDTH);
      for (int k = 0; k < 4; k++) {
        float[] w = matrix[(k + 1) % 4];
        FloatVector sum = y.fma(broadcast(FLOATS, w[3]), broadcast(FLOATS, w[0]));
        sum = d.fma(broadcast(FLOATS, w[1]), x.fma(broadcast(FLOATS, w[2]), sum));
        sum.intoArray(v, i + k * WIDTH);
      }
    }
  }

  /** The steps are those above, with their vectors kept in registers for the join. */
  @Override
  float join(
      PathSteps path,
      PathEnd near,
      PathEnd far,
      PathEnd weighed,
      int from,
      float[] out,
      int start) {
    float[] v = near.vectors, b = far.vectors, s = weighed.vectors;
    float[] z = path.factors, twiddles = path.twiddles;
    int[] rows = path.rows;
    int size = path.points, later = 4 * size, last = rows.length - 1;
    int mask = 4 * near.period - 1, farMask = 4 * far.period - 1, sMask = 4 * weighed.sums - 1;
    float sign = path.bits[from] == 1 ? -1 : 1;
    for (int i = later - 4 * WIDTH; i >= 0; i -= 4 * WIDTH) {
      int at = ALIGNED + (i & mask), at2 = ALIGNED + ((i + later) & mask);
      FloatVector d = fromArray(FLOATS, v, at);
      FloatVector x = fromArray(FLOATS, v, at + WIDTH);
      FloatVector y = fromArray(FLOATS, v, at + 2 * WIDTH);
      FloatVector d2 = fromArray(FLOATS, v, at2);
      FloatVector x2 = fromArray(FLOATS, v, at2 + WIDTH).mul(sign);
      FloatVector y2 = fromArray(FLOATS, v, at2 + 2 * WIDTH).mul(sign);
      for (int k = from; k < last; k++) {
        FloatVector wr = fromArray(FLOATS, twiddles, rows[k] + (i >> 1));
        FloatVector wi = fromArray(FLOATS, twiddles, rows[k] + (i >> 1) + WIDTH);
        FloatVector cos = broadcast(FLOATS, z[k]), sin = broadcast(FLOATS, z[PathSteps.SINES + k]);
        FloatVector zr = wr.mul(cos).sub(wi.mul(sin)), zi = wr.fma(sin, wi.mul(cos));
        FloatVector re = x.fma(zr, y.mul(zi)), re2 = x2.fma(zr, y2.mul(zi));
        y = x.mul(zi).sub(y.mul(zr));
        y2 = x2.mul(zi).sub(y2.mul(zr));
        x = d;
        x2 = d2;
        d = re;
        d2 = re2;
      }
      FloatVector wr = fromArray(FLOATS, twiddles, i >> 1);
      FloatVector wi = fromArray(FLOATS, twiddles, (i >> 1) + WIDTH);
      FloatVector cos = broadcast(FLOATS, z[last]),
          sin = broadcast(FLOATS, z[PathSteps.SINES + last]);
      FloatVector zr = wr.mul(cos).sub(wi.mul(sin)), zi = wr.fma(sin, wi.mul(cos));
      at = ALIGNED + (i & farMask);
      FloatVector bd = fromArray(FLOATS, b, at);
      FloatVector bx = fromArray(FLOATS, b, at + WIDTH), by = fromArray(FLOATS, b, at + 2 * WIDTH);
      FloatVector re = bx.fma(zr, by.mul(zi)), im = bx.mul(zi).sub(by.mul(zr));
      FloatVector mean = d.fma(bd, fromArray(FLOATS, s, ALIGNED + (i & sMask) + 3 * WIDTH));
      FloatVector swing = x.fma(re, y.mul(im));
      at = start + (i >> 2);
      EXACT.cast(mean.add(swing)).intoArray(out, at);
      EXACT.cast(mean.sub(swing)).intoArray(out, at + 2 * size);
      mean = d2.fma(bd, fromArray(FLOATS, s, ALIGNED + ((i + later) & sMask) + 3 * WIDTH));
      swing = x2.mul(im).sub(y2.mul(re));
      EXACT.cast(mean.add(swing)).intoArray(out, at + size);
      EXACT.cast(mean.sub(swing)).intoArray(out, at + 3 * size);
    }
    return largest(out, start, start + later);
  }

  private static float largest(float[] values, int from, int to) {
    IntVector peak = IntVector.zero(INTS);
    for (int i = from; i != to; i += 2 * WIDTH) {
      IntVector next = fromArray(FLOATS, values, i + WIDTH).reinterpretAsInts();
      peak = peak.max(fromArray(FLOATS, values, i).reinterpretAsInts().max(next));
    }
    return Float.intBitsToFloat(peak.reduceLanes(MAX));
  }

  @Override
  float through(PathSteps path, float[][] matrix, int point, float[] out, int at) {
    float[] z = path.factors, twiddles = path.twiddles;
    int[] rows = path.rows;
    // The first turn, by 1, leaves (0, 1, 0).
    FloatVector d = broadcast(FLOATS, 1f), x = FloatVector.zero(FLOATS), y = x, zr = d, zi = x;
    for (int k = 0; k < rows.length; k++) {
      FloatVector re = x.fma(zr, y.mul(zi));
      y = x.mul(zi).sub(y.mul(zr));
      x = d;
      d = re;
      FloatVector wr = fromArray(FLOATS, twiddles, rows[k] + 2 * point);
      FloatVector wi = fromArray(FLOATS, twiddles, rows[k] + 2 * point + WIDTH);
      FloatVector cos = broadcast(FLOATS, z[k]), sin = broadcast(FLOATS, z[PathSteps.SINES + k]);
      zr = wr.mul(cos).sub(wi.mul(sin));
      zi = wr.fma(sin, wi.mul(cos));
    }
    float[] a = matrix[0], b = matrix[2], c = matrix[3];
    FloatVector s = d.mul(a[1]).add(a[0]).add(x.mul(a[2]).add(y.mul(a[3])));
    FloatVector re = d.mul(b[1]).add(b[0]).add(x.mul(b[2]).add(y.mul(b[3])));
    FloatVector im = d.mul(c[1]).add(c[0]).add(x.mul(c[2]).add(y.mul(c[3])));
    FloatVector power = re.fma(zr, im.fma(zi, s));
    EXACT.cast(power).intoArray(out, at + point);
    return Float.intBitsToFloat(power.reinterpretAsInts().max(0).reduceLanes(MAX));
  }
}
