package dev.crest.kernel;

import static dev.crest.kernel.PlanePool.ALIGNED;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorShape.forBitSize;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.crest.kernel.ComplexPlanes.Rotation;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * The loops of {@link Lanes} on the Vector API; the formulas are given there.
 *
 * <p>Maxima are taken of the floats' bits as integers, which is faster and gives the same answer
 * when the maximum is not negative. Arithmetic is written out in each loop, because a vector that
 * passes through a call which is not inlined is put on the heap.
 */
final class VectorLanes extends Lanes {
  private static final int WIDTH = Math.min(BLOCK, FloatVector.SPECIES_PREFERRED.length());
  private static final VectorSpecies<Float> FLOATS = forBitSize(32 * WIDTH).withLanes(float.class);
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final int[] BITS = IntStream.range(0, WIDTH).map(lane -> 1 << lane).toArray();

  private static final VectorSpecies<Double> DOUBLES = FLOATS.withLanes(double.class);
  private static final int STEP = WIDTH / 2;

  /** For each mask of a vector's lanes, their signs and then the opposite ones. */
  private static final double[] SIGNS =
      IntStream.range(0, STEP * WIDTH).mapToDouble(at -> sign(at, at / WIDTH | STEP)).toArray();

  /**
   * Late in a long loop the compiler loses a vector's class, and now and then boxes it to store it.
   */
  private static final Class<? extends FloatVector> EXACT = FloatVector.zero(FLOATS).getClass();

  VectorLanes() {
    super("vector, " + FLOATS.vectorBitSize() + " bits", WIDTH);
    // Without the instruction, a fused multiply-add is emulated at a hundredth of the speed.
    HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    if (WIDTH < 4 || !vm.getVMOption("UseFMA").getValue().equals("true")) {
      throw new UnsupportedOperationException("this processor lacks 128-bit vectors or FMA");
    }
  }

  @Override
  void rotate(ComplexPlanes in, Rotation z, float[][] quarters, int from, int to) {
    FloatVector cos = broadcast(FLOATS, z.cos());
    FloatVector sin = broadcast(FLOATS, z.sin());
    for (int i = from; i < to; i += WIDTH) {
      FloatVector wr = fromArray(FLOATS, z.z().re(), i);
      FloatVector wi = fromArray(FLOATS, z.z().im(), i);
      FloatVector x = fromArray(FLOATS, in.re(), i);
      FloatVector y = fromArray(FLOATS, in.im(), i);
      FloatVector zr = wr.mul(cos).sub(wi.mul(sin));
      FloatVector zi = wr.fma(sin, wi.mul(cos));
      FloatVector re = x.mul(zr).sub(y.mul(zi));
      FloatVector im = x.fma(zi, y.mul(zr));
      re.intoArray(quarters[0], i);
      im.neg().intoArray(quarters[1], i);
      if (quarters.length > 2) {
        re.neg().intoArray(quarters[2], i);
        im.intoArray(quarters[3], i);
      }
    }
  }

  @Override
  void mix(StokesPlanes in, float[] row, float[] out, int from, int to) {
    FloatVector s = broadcast(FLOATS, row[0]);
    FloatVector d = broadcast(FLOATS, row[1]);
    FloatVector x = broadcast(FLOATS, row[2]);
    FloatVector y = broadcast(FLOATS, row[3]);
    for (int i = from; i < to; i += WIDTH) {
      FloatVector first = fromArray(FLOATS, in.s(), i).fma(s, fromArray(FLOATS, in.d(), i).mul(d));
      FloatVector second = fromArray(FLOATS, in.x(), i).fma(x, fromArray(FLOATS, in.y(), i).mul(y));
      first.add(second).intoArray(out, i);
    }
  }

  @Override
  void butterfly(
      ComplexPlanes a,
      ComplexPlanes b,
      Rotation z,
      ComplexPlanes plus,
      ComplexPlanes minus,
      int points) {
    FloatVector cos = broadcast(FLOATS, z.cos());
    FloatVector sin = broadcast(FLOATS, z.sin());
    for (int i = 0; i < points; i += WIDTH) {
      FloatVector wr = fromArray(FLOATS, z.z().re(), i);
      FloatVector wi = fromArray(FLOATS, z.z().im(), i);
      FloatVector ar = fromArray(FLOATS, a.re(), i);
      FloatVector ai = fromArray(FLOATS, a.im(), i);
      FloatVector br = fromArray(FLOATS, b.re(), i);
      FloatVector bi = fromArray(FLOATS, b.im(), i);
      FloatVector zr = wr.mul(cos).sub(wi.mul(sin));
      FloatVector zi = wr.fma(sin, wi.mul(cos));
      FloatVector re = br.mul(zr).sub(bi.mul(zi));
      FloatVector im = br.fma(zi, bi.mul(zr));
      ar.sub(re).intoArray(minus.re(), i);
      ai.sub(im).intoArray(minus.im(), i);
      ar.add(re).intoArray(plus.re(), i);
      ai.add(im).intoArray(plus.im(), i);
    }
  }

  @Override
  void stokes(ComplexPlanes a, ComplexPlanes b, float scale, StokesPlanes out, int points) {
    FloatVector once = broadcast(FLOATS, scale);
    FloatVector twice = broadcast(FLOATS, 2 * scale);
    for (int i = 0; i < points; i += WIDTH) {
      FloatVector ar = fromArray(FLOATS, a.re(), i);
      FloatVector ai = fromArray(FLOATS, a.im(), i);
      FloatVector br = fromArray(FLOATS, b.re(), i);
      FloatVector bi = fromArray(FLOATS, b.im(), i);
      FloatVector first = ar.fma(ar, ai.mul(ai));
      FloatVector second = br.fma(br, bi.mul(bi));
      first.add(second).mul(once).intoArray(out.s(), i);
      first.sub(second).mul(once).intoArray(out.d(), i);
      br.fma(ar, bi.mul(ai)).mul(twice).intoArray(out.x(), i);
      bi.mul(ar).sub(br.mul(ai)).mul(twice).intoArray(out.y(), i);
    }
  }

  @Override
  void pair(
      StokesPlanes a,
      StokesPlanes plain,
      int from,
      int to,
      float[] peaks,
      float @Nullable [] rows) {
    if (peaks.length > 4) {
      mates(a, plain, from, to, peaks, rows);
      return;
    }
    IntVector peak0 = broadcast(FLOATS, peaks[0]).reinterpretAsInts();
    IntVector peak1 = broadcast(FLOATS, peaks[1]).reinterpretAsInts();
    IntVector peak2 = broadcast(FLOATS, peaks[2]).reinterpretAsInts();
    IntVector peak3 = broadcast(FLOATS, peaks[3]).reinterpretAsInts();
    for (int i = from; i < to; i += WIDTH) {
      FloatVector s = fromArray(FLOATS, a.s(), i);
      FloatVector x = fromArray(FLOATS, a.x(), i);
      FloatVector y = fromArray(FLOATS, a.y(), i);
      FloatVector plainX = fromArray(FLOATS, plain.x(), i);
      FloatVector plainY = fromArray(FLOATS, plain.y(), i);
      FloatVector mean = fromArray(FLOATS, a.d(), i).fma(fromArray(FLOATS, plain.d(), i), s);
      FloatVector re = x.mul(plainX).sub(y.mul(plainY));
      FloatVector im = x.fma(plainY, y.mul(plainX));
      FloatVector p0 = mean.add(re);
      FloatVector p1 = mean.sub(im);
      FloatVector p2 = mean.sub(re);
      FloatVector p3 = mean.add(im);
      peak0 = peak0.max(p0.reinterpretAsInts());
      peak1 = peak1.max(p1.reinterpretAsInts());
      peak2 = peak2.max(p2.reinterpretAsInts());
      peak3 = peak3.max(p3.reinterpretAsInts());
      if (rows != null) {
        p0.intoArray(rows, PairScan.FIRST + i);
        p1.intoArray(rows, PairScan.FIRST + PairScan.ROW + i);
        p2.intoArray(rows, PairScan.FIRST + 2 * PairScan.ROW + i);
        p3.intoArray(rows, PairScan.FIRST + 3 * PairScan.ROW + i);
      }
    }
    peaks[0] = Float.intBitsToFloat(peak0.reduceLanes(MAX));
    peaks[1] = Float.intBitsToFloat(peak1.reduceLanes(MAX));
    peaks[2] = Float.intBitsToFloat(peak2.reduceLanes(MAX));
    peaks[3] = Float.intBitsToFloat(peak3.reduceLanes(MAX));
  }

  private void mates(
      StokesPlanes a,
      StokesPlanes plain,
      int from,
      int to,
      float[] peaks,
      float @Nullable [] rows) {
    IntVector peak0 = broadcast(FLOATS, peaks[0]).reinterpretAsInts();
    IntVector peak1 = broadcast(FLOATS, peaks[1]).reinterpretAsInts();
    IntVector peak2 = broadcast(FLOATS, peaks[2]).reinterpretAsInts();
    IntVector peak3 = broadcast(FLOATS, peaks[3]).reinterpretAsInts();
    float total = 2 * a.s()[0];
    IntVector least0 = broadcast(FLOATS, total - peaks[4]).reinterpretAsInts();
    IntVector least1 = broadcast(FLOATS, total - peaks[5]).reinterpretAsInts();
    IntVector least2 = broadcast(FLOATS, total - peaks[6]).reinterpretAsInts();
    IntVector least3 = broadcast(FLOATS, total - peaks[7]).reinterpretAsInts();
    FloatVector s = broadcast(FLOATS, a.s()[0]);
    for (int i = from; i < to; i += WIDTH) {
      FloatVector x = fromArray(FLOATS, a.x(), i);
      FloatVector y = fromArray(FLOATS, a.y(), i);
      FloatVector plainX = fromArray(FLOATS, plain.x(), i);
      FloatVector plainY = fromArray(FLOATS, plain.y(), i);
      FloatVector mean = fromArray(FLOATS, a.d(), i).fma(fromArray(FLOATS, plain.d(), i), s);
      FloatVector re = x.mul(plainX).sub(y.mul(plainY));
      FloatVector im = x.fma(plainY, y.mul(plainX));
      FloatVector p0 = mean.add(re);
      FloatVector p1 = mean.sub(im);
      FloatVector p2 = mean.sub(re);
      FloatVector p3 = mean.add(im);
      peak0 = peak0.max(p0.reinterpretAsInts());
      peak1 = peak1.max(p1.reinterpretAsInts());
      peak2 = peak2.max(p2.reinterpretAsInts());
      peak3 = peak3.max(p3.reinterpretAsInts());
      least0 = least0.min(p0.reinterpretAsInts());
      least1 = least1.min(p1.reinterpretAsInts());
      least2 = least2.min(p2.reinterpretAsInts());
      least3 = least3.min(p3.reinterpretAsInts());
      if (rows != null) {
        p0.intoArray(rows, PairScan.FIRST + i);
        p1.intoArray(rows, PairScan.FIRST + PairScan.ROW + i);
        p2.intoArray(rows, PairScan.FIRST + 2 * PairScan.ROW + i);
        p3.intoArray(rows, PairScan.FIRST + 3 * PairScan.ROW + i);
      }
    }
    peaks[0] = Float.intBitsToFloat(peak0.reduceLanes(MAX));
    peaks[1] = Float.intBitsToFloat(peak1.reduceLanes(MAX));
    peaks[2] = Float.intBitsToFloat(peak2.reduceLanes(MAX));
    peaks[3] = Float.intBitsToFloat(peak3.reduceLanes(MAX));
    peaks[4] = total - Float.intBitsToFloat(least0.reduceLanes(MIN));
    peaks[5] = total - Float.intBitsToFloat(least1.reduceLanes(MIN));
    peaks[6] = total - Float.intBitsToFloat(least2.reduceLanes(MIN));
    peaks[7] = total - Float.intBitsToFloat(least3.reduceLanes(MIN));
  }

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

  /** Letters are masked, which spares their range checks. */
  @Override
  void leaves(Transform t, int point, int term, int z) {
    float[] data = t.data, re = t.re, im = t.im;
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
      if (term == 0) {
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

  /** Each lane gathers a word from the sign bits of 32 vectors. */
  @Override
  int above(float[] values, int from, int to, float least, int stride, float drop, int[] found) {
    int count = 0;
    IntVector floor = broadcast(FLOATS, least).reinterpretAsInts();
    FloatVector allowed = broadcast(FLOATS, drop);
    int words = found.length - BLOCK;
    for (int start = from; start < to; start += 32 * WIDTH) {
      int last = Math.min(to, start + 32 * WIDTH) - WIDTH;
      IntVector bits = IntVector.zero(INTS);
      for (int at = start; at <= last; at += WIDTH) {
        IntVector before = fromArray(FLOATS, values, at - stride).reinterpretAsInts();
        IntVector after = fromArray(FLOATS, values, at + stride).reinterpretAsInts();
        IntVector flank = before.max(after).reinterpretAsFloats().sub(allowed).reinterpretAsInts();
        FloatVector miss =
            floor.max(flank).reinterpretAsFloats().sub(fromArray(FLOATS, values, at));
        bits = bits.add(bits).add(miss.reinterpretAsInts().lanewise(LSHR, 31));
      }
      bits.intoArray(found, words);
      IntVector any = bits.or(IntVector.zero(INTS).sub(bits)).lanewise(ASHR, 31);
      int open = any.and(IntVector.fromArray(INTS, BITS, 0)).reduceLanes(OR);
      for (; open != 0; open &= open - 1) {
        int lane = Integer.numberOfTrailingZeros(open);
        int word = found[words + lane];
        do {
          found[count++] = last + lane - Integer.numberOfTrailingZeros(word) * WIDTH;
          word &= word - 1;
        } while (word != 0);
      }
    }
    return count;
  }

  @Override
  float summits(float[] samples, int stride, int[] indices, int count, CellInterpolator in) {
    float[] taps = in.taps;
    float[] out = in.summits;
    int parts = in.parts;
    int reach = in.reach;
    IntVector peak = IntVector.zero(INTS);
    for (int i = 0; i != count * parts; i += WIDTH) {
      int cell = i >> Integer.numberOfTrailingZeros(parts);
      int at = indices[cell] - reach * stride;
      FloatVector value = FloatVector.zero(FLOATS);
      FloatVector slope = value;
      FloatVector bend = value;
      for (int row = i & (parts - 1); row < taps.length; row += 3 * BLOCK, at += stride) {
        FloatVector sample = broadcast(FLOATS, samples[at]);
        value = sample.fma(fromArray(FLOATS, taps, row), value);
        slope = sample.fma(fromArray(FLOATS, taps, row + BLOCK), slope);
        bend = sample.fma(fromArray(FLOATS, taps, row + 2 * BLOCK), bend);
      }
      FloatVector rise = slope.abs();
      IntVector most = rise.reinterpretAsInts().max(bend.reinterpretAsInts()).max(1 << 23);
      FloatVector x = rise.div(most.reinterpretAsFloats());
      FloatVector summit = x.fma(bend.mul(-0.5f).fma(x, rise), value);
      summit.intoArray(out, i);
      peak = peak.max(summit.reinterpretAsInts());
    }
    return Float.intBitsToFloat(peak.reduceLanes(MAX));
  }

  /** Each lane takes one of two loads, so the bit may be one of a lane's number. */
  @Override
  void split(double[] word, int bit, int mask, double[] halves, double[] terms) {
    int n = word.length / 2, half = n / 2;
    for (int i = 0; i < half; i += STEP) {
      VectorMask<Double> upper = DoubleVector.fromArray(DOUBLES, SIGNS, signs(i, bit, STEP)).lt(0);
      DoubleVector sign = DoubleVector.fromArray(DOUBLES, SIGNS, signs(i, mask, STEP));
      DoubleVector x = DoubleVector.fromArray(DOUBLES, word, i);
      DoubleVector y = DoubleVector.fromArray(DOUBLES, word, n + i);
      DoubleVector u = DoubleVector.fromArray(DOUBLES, word, i + bit);
      DoubleVector v = DoubleVector.fromArray(DOUBLES, word, n + i + bit);
      x = x.blend(DoubleVector.fromArray(DOUBLES, word, half + i - bit), upper);
      y = y.blend(DoubleVector.fromArray(DOUBLES, word, n + half + i - bit), upper);
      u = u.blend(DoubleVector.fromArray(DOUBLES, word, half + i), upper).mul(sign);
      v = v.blend(DoubleVector.fromArray(DOUBLES, word, n + half + i), upper).mul(sign);
      x.intoArray(halves, i);
      y.intoArray(halves, half + i);
      u.intoArray(halves, n + i);
      v.intoArray(halves, n + half + i);
      x.mul(u).add(y.mul(v)).intoArray(terms, i);
      x.mul(v).sub(y.mul(u)).intoArray(terms, half + i);
    }
  }

  @Override
  void sums(double[] terms, int bits, double[] sums) {
    int lanes = Integer.numberOfTrailingZeros(STEP);
    for (int bit = bits - 1; bit >= lanes; bit--) {
      sumOut(terms, 1 << bits, bit, sums);
    }
    halve(terms, bits, lanes, sums);
  }

  private static void sumOut(double[] terms, int im, int bit, double[] sums) {
    DoubleVector x = DoubleVector.zero(DOUBLES), y = x;
    for (int i = 0, half = 1 << bit; i < half; i += STEP) {
      DoubleVector a = DoubleVector.fromArray(DOUBLES, terms, i);
      DoubleVector b = DoubleVector.fromArray(DOUBLES, terms, half + i);
      DoubleVector c = DoubleVector.fromArray(DOUBLES, terms, im + i);
      DoubleVector d = DoubleVector.fromArray(DOUBLES, terms, im + half + i);
      x = x.add(a.sub(b));
      y = y.add(c.sub(d));
      a.add(b).intoArray(terms, i);
      c.add(d).intoArray(terms, im + i);
    }
    sums[2 * bit] = x.reduceLanes(ADD);
    sums[2 * bit + 1] = y.reduceLanes(ADD);
  }

  @Override
  void fold(double[] halves, int mask, double cos, double sin, double[] word) {
    int n = word.length, half = n / 2;
    DoubleVector c = DoubleVector.broadcast(DOUBLES, cos / 2);
    DoubleVector s = DoubleVector.broadcast(DOUBLES, sin / 2);
    for (int i = 0; i < half; i += STEP) {
      DoubleVector sign = DoubleVector.fromArray(DOUBLES, SIGNS, signs(i, mask, STEP));
      DoubleVector u = DoubleVector.fromArray(DOUBLES, halves, n + i);
      DoubleVector v = DoubleVector.fromArray(DOUBLES, halves, n + half + i);
      DoubleVector x = DoubleVector.fromArray(DOUBLES, halves, i).mul(0.5);
      DoubleVector y = DoubleVector.fromArray(DOUBLES, halves, half + i).mul(0.5);
      u.fma(c, v.mul(s)).fma(sign, x).intoArray(word, i);
      v.mul(c).sub(u.mul(s)).fma(sign, y).intoArray(word, half + i);
    }
  }
}
