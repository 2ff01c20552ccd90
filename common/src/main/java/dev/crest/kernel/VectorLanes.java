package dev.crest.kernel;

import static dev.crest.kernel.Planes.ALIGNED;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorShape.forBitSize;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.crest.kernel.Complex.Rotation;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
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
  private static final VectorShuffle<Float> REVERSE = FLOATS.shuffleFromOp(i -> WIDTH - 1 - i);
  private static final int[] BITS = IntStream.range(0, WIDTH).map(lane -> 1 << lane).toArray();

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
  void rotate(Complex in, Rotation z, float[][] quarters, int from, int to) {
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
  void mix(Stokes in, float[] row, float[] out, int from, int to) {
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
  void butterfly(Complex a, Complex b, Rotation z, Complex plus, Complex minus, int points) {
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
  void stokes(Complex a, Complex b, float scale, Stokes out, int points) {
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
  void pair(Stokes a, Stokes plain, int from, int to, float[] peaks, float @Nullable [] rows) {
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
        p0.intoArray(rows, Scan.FIRST + i);
        p1.intoArray(rows, Scan.FIRST + Scan.ROW + i);
        p2.intoArray(rows, Scan.FIRST + 2 * Scan.ROW + i);
        p3.intoArray(rows, Scan.FIRST + 3 * Scan.ROW + i);
      }
    }
    peaks[0] = Float.intBitsToFloat(peak0.reduceLanes(MAX));
    peaks[1] = Float.intBitsToFloat(peak1.reduceLanes(MAX));
    peaks[2] = Float.intBitsToFloat(peak2.reduceLanes(MAX));
    peaks[3] = Float.intBitsToFloat(peak3.reduceLanes(MAX));
  }

  private void mates(
      Stokes a, Stokes plain, int from, int to, float[] peaks, float @Nullable [] rows) {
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
        p0.intoArray(rows, Scan.FIRST + i);
        p1.intoArray(rows, Scan.FIRST + Scan.ROW + i);
        p2.intoArray(rows, Scan.FIRST + 2 * Scan.ROW + i);
        p3.intoArray(rows, Scan.FIRST + 3 * Scan.ROW + i);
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

  /** The names that end in 2 are those of the mirror images, which share four products. */
  @Override
  float path(PathKernel path, Batch batch, float[] out, int start) {
    int[] bits = path.bits;
    float[] z = path.factors;
    float[][] w = path.weighing.matrix;
    FloatVector zero = FloatVector.zero(FLOATS), one = broadcast(FLOATS, 1f);
    for (int i = 0, size = batch.size; i < size / 2; i += WIDTH) {
      int at = Batch.start(i, bits.length);
      FloatVector pd = zero, px = one, py = zero, pd2 = zero, px2 = one, py2 = zero; // plain
      for (int k = 0; k < path.weighing.before; k++) {
        FloatVector wr = fromArray(FLOATS, batch.twiddles, at + 2 * BLOCK * bits[k]);
        FloatVector wi = fromArray(FLOATS, batch.twiddles, at + 2 * BLOCK * bits[k] + BLOCK);
        FloatVector cos = broadcast(FLOATS, z[2 * k]), sin = broadcast(FLOATS, z[2 * k + 1]);
        FloatVector rc = wr.mul(cos), rs = wr.mul(sin), ic = wi.mul(cos), is = wi.mul(sin);
        FloatVector zr = rc.sub(is), zi = rs.add(ic), zr2 = rc.add(is), zi2 = rs.sub(ic);
        FloatVector re = px.mul(zr).sub(py.mul(zi)), re2 = px2.mul(zr2).sub(py2.mul(zi2));
        py = py.fma(zr, px.mul(zi)).neg();
        py2 = py2.fma(zr2, px2.mul(zi2)).neg();
        px = pd;
        px2 = pd2;
        pd = re;
        pd2 = re2;
      }
      FloatVector w0 = broadcast(FLOATS, w[0][0]), w1 = broadcast(FLOATS, w[0][1]);
      FloatVector w2 = broadcast(FLOATS, w[0][2]), w3 = broadcast(FLOATS, w[0][3]);
      FloatVector s = pd.fma(w1, px.fma(w2, py.fma(w3, w0)));
      FloatVector s2 = pd2.fma(w1, px2.fma(w2, py2.fma(w3, w0)));
      w0 = broadcast(FLOATS, w[1][0]);
      w1 = broadcast(FLOATS, w[1][1]);
      w2 = broadcast(FLOATS, w[1][2]);
      w3 = broadcast(FLOATS, w[1][3]);
      FloatVector d = pd.fma(w1, px.fma(w2, py.fma(w3, w0)));
      FloatVector d2 = pd2.fma(w1, px2.fma(w2, py2.fma(w3, w0)));
      w0 = broadcast(FLOATS, w[2][0]);
      w1 = broadcast(FLOATS, w[2][1]);
      w2 = broadcast(FLOATS, w[2][2]);
      w3 = broadcast(FLOATS, w[2][3]);
      FloatVector x = pd.fma(w1, px.fma(w2, py.fma(w3, w0)));
      FloatVector x2 = pd2.fma(w1, px2.fma(w2, py2.fma(w3, w0)));
      w0 = broadcast(FLOATS, w[3][0]);
      w1 = broadcast(FLOATS, w[3][1]);
      w2 = broadcast(FLOATS, w[3][2]);
      w3 = broadcast(FLOATS, w[3][3]);
      FloatVector y = pd.fma(w1, px.fma(w2, py.fma(w3, w0)));
      FloatVector y2 = pd2.fma(w1, px2.fma(w2, py2.fma(w3, w0)));
      for (int k = path.weighing.before; k < path.cut; k++) {
        FloatVector wr = fromArray(FLOATS, batch.twiddles, at + 2 * BLOCK * bits[k]);
        FloatVector wi = fromArray(FLOATS, batch.twiddles, at + 2 * BLOCK * bits[k] + BLOCK);
        FloatVector cos = broadcast(FLOATS, z[2 * k]), sin = broadcast(FLOATS, z[2 * k + 1]);
        FloatVector rc = wr.mul(cos), rs = wr.mul(sin), ic = wi.mul(cos), is = wi.mul(sin);
        FloatVector zr = rc.sub(is), zi = rs.add(ic), zr2 = rc.add(is), zi2 = rs.sub(ic);
        FloatVector re = x.mul(zr).sub(y.mul(zi)), re2 = x2.mul(zr2).sub(y2.mul(zi2));
        y = y.fma(zr, x.mul(zi)).neg();
        y2 = y2.fma(zr2, x2.mul(zi2)).neg();
        x = d;
        x2 = d2;
        d = re;
        d2 = re2;
      }
      pd = py = pd2 = py2 = zero;
      px = px2 = one;
      for (int k = path.cut; k < bits.length; k++) {
        FloatVector wr = fromArray(FLOATS, batch.twiddles, at + 2 * BLOCK * bits[k]);
        FloatVector wi = fromArray(FLOATS, batch.twiddles, at + 2 * BLOCK * bits[k] + BLOCK);
        FloatVector cos = broadcast(FLOATS, z[2 * k]), sin = broadcast(FLOATS, z[2 * k + 1]);
        FloatVector rc = wr.mul(cos), rs = wr.mul(sin), ic = wi.mul(cos), is = wi.mul(sin);
        FloatVector zr = rc.sub(is), zi = rs.add(ic), zr2 = rc.add(is), zi2 = rs.sub(ic);
        FloatVector re = px.mul(zr).sub(py.mul(zi)), re2 = px2.mul(zr2).sub(py2.mul(zi2));
        py = py.fma(zr, px.mul(zi)).neg();
        py2 = py2.fma(zr2, px2.mul(zi2)).neg();
        px = pd;
        px2 = pd2;
        pd = re;
        pd2 = re2;
      }
      FloatVector mean = x.fma(pd, s), swing = d.fma(px, y.mul(py));
      EXACT.cast(mean.add(swing)).intoArray(out, start + i);
      EXACT.cast(mean.sub(swing)).intoArray(out, start + size + i);
      mean = x2.fma(pd2, s2).rearrange(REVERSE);
      swing = d2.fma(px2, y2.mul(py2)).rearrange(REVERSE);
      EXACT.cast(mean.add(swing)).intoArray(out, start + size - WIDTH - i);
      EXACT.cast(mean.sub(swing)).intoArray(out, start + 2 * size - WIDTH - i);
    }
    return largest(out, start, start + 2 * batch.size);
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
  void leaves(Transform t, int point, int term, int z) {
    float[] data = t.data;
    FloatVector keep = broadcast(FLOATS, term == 0 ? 0f : 1f);
    FloatVector c0 = fromArray(FLOATS, data, z);
    FloatVector s0 = fromArray(FLOATS, data, z + WIDTH);
    FloatVector c1 = fromArray(FLOATS, data, z + 2 * WIDTH);
    FloatVector s1 = fromArray(FLOATS, data, z + 3 * WIDTH);
    FloatVector c2 = fromArray(FLOATS, data, z + 4 * WIDTH);
    FloatVector s2 = fromArray(FLOATS, data, z + 5 * WIDTH);
    FloatVector c3 = fromArray(FLOATS, data, z + 6 * WIDTH);
    FloatVector s3 = fromArray(FLOATS, data, z + 7 * WIDTH);
    for (int k = 0, stride = t.starts.length; k < stride; k++) {
      int at = ALIGNED + 2 * (t.starts[k] + point);
      int letter = t.letters[k + term * stride];
      FloatVector x0 = broadcast(FLOATS, t.alphabet[2 * letter]);
      FloatVector y0 = broadcast(FLOATS, t.alphabet[2 * letter + 1]);
      letter = t.letters[k + (term + 1) * stride];
      FloatVector x1 = broadcast(FLOATS, t.alphabet[2 * letter]);
      FloatVector y1 = broadcast(FLOATS, t.alphabet[2 * letter + 1]);
      letter = t.letters[k + (term + 2) * stride];
      FloatVector x2 = broadcast(FLOATS, t.alphabet[2 * letter]);
      FloatVector y2 = broadcast(FLOATS, t.alphabet[2 * letter + 1]);
      letter = t.letters[k + (term + 3) * stride];
      FloatVector x3 = broadcast(FLOATS, t.alphabet[2 * letter]);
      FloatVector y3 = broadcast(FLOATS, t.alphabet[2 * letter + 1]);
      FloatVector re = x3.fma(c3, x2.fma(c2, x1.fma(c1, x0.mul(c0))));
      FloatVector im = x3.fma(s3, x2.fma(s2, x1.fma(s1, x0.mul(s0))));
      re = re.sub(y3.fma(s3, y2.fma(s2, y1.fma(s1, y0.mul(s0)))));
      im = im.add(y3.fma(c3, y2.fma(c2, y1.fma(c1, y0.mul(c0)))));
      fromArray(FLOATS, data, at).fma(keep, re).intoArray(data, at);
      fromArray(FLOATS, data, at + WIDTH).fma(keep, im).intoArray(data, at + WIDTH);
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
  float power(Transform t, float[] out, int at, @Nullable Complex a) {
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
  float summits(float[] samples, int stride, int[] indices, int count, Interpolator in) {
    float[] weights = in.weights;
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
      for (int row = i & (parts - 1); row < weights.length; row += 3 * BLOCK, at += stride) {
        FloatVector sample = broadcast(FLOATS, samples[at]);
        value = sample.fma(fromArray(FLOATS, weights, row), value);
        slope = sample.fma(fromArray(FLOATS, weights, row + BLOCK), slope);
        bend = sample.fma(fromArray(FLOATS, weights, row + 2 * BLOCK), bend);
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
}
