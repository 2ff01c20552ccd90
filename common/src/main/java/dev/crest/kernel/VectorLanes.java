package dev.crest.kernel;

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
  void mix(Stokes in, double[] row, float[] out, int from, int to) {
    FloatVector s = broadcast(FLOATS, (float) row[0]);
    FloatVector d = broadcast(FLOATS, (float) row[1]);
    FloatVector x = broadcast(FLOATS, (float) row[2]);
    FloatVector y = broadcast(FLOATS, (float) row[3]);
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

  @Override
  float meet(Stokes a, Stokes b, int period, Rotation z, float[] out, Range pass) {
    FloatVector cos = broadcast(FLOATS, z.cos());
    FloatVector sin = broadcast(FLOATS, z.sin());
    IntVector peak = IntVector.zero(INTS);
    for (int i = 0, half = pass.size() / 2, start = pass.from(); i < half; i += WIDTH) {
      int k = i & (period - 1);
      FloatVector ax = fromArray(FLOATS, a.x(), i);
      FloatVector ay = fromArray(FLOATS, a.y(), i);
      FloatVector bx = fromArray(FLOATS, b.x(), k);
      FloatVector by = fromArray(FLOATS, b.y(), k);
      FloatVector wr = fromArray(FLOATS, z.z().re(), i);
      FloatVector wi = fromArray(FLOATS, z.z().im(), i);
      FloatVector level = fromArray(FLOATS, a.s(), i).mul(fromArray(FLOATS, b.s(), k));
      FloatVector mean = fromArray(FLOATS, a.d(), i).fma(fromArray(FLOATS, b.d(), k), level);
      FloatVector re = ax.mul(bx).sub(ay.mul(by)).mul(wr.mul(cos).sub(wi.mul(sin)));
      FloatVector swing = re.sub(ax.fma(by, ay.mul(bx)).mul(wr.fma(sin, wi.mul(cos))));
      peak = peak.max(mean.add(swing.abs()).reinterpretAsInts());
      mean.add(swing).intoArray(out, start + i);
      mean.sub(swing).intoArray(out, start + half + i);
    }
    return Float.intBitsToFloat(peak.reduceLanes(MAX));
  }

  @Override
  void leaves(Transform.Leaves leaves, int first, Complex out, int at) {
    Complex symbols = leaves.symbols();
    for (int i = 0; i < leaves.starts().length * BLOCK; i += WIDTH) {
      FloatVector re = FloatVector.zero(FLOATS);
      FloatVector im = re;
      int s = first + leaves.starts()[i / BLOCK];
      for (int k = i % BLOCK; k < leaves.terms() * BLOCK; k += BLOCK, s += leaves.stride()) {
        FloatVector sr = broadcast(FLOATS, symbols.re()[s]);
        FloatVector si = broadcast(FLOATS, symbols.im()[s]);
        FloatVector zr = fromArray(FLOATS, leaves.z().re(), k);
        FloatVector zi = fromArray(FLOATS, leaves.z().im(), k);
        re = re.add(zr.mul(sr).sub(zi.mul(si)));
        im = im.add(zr.fma(si, zi.mul(sr)));
      }
      re.intoArray(out.re(), at + i);
      im.intoArray(out.im(), at + i);
    }
  }

  @Override
  void merge(Complex data, Complex z, int half, int from, int to) {
    for (int k = 0; k < (to - from) / 2; k += WIDTH) {
      int a = from + k + (k & -half);
      FloatVector zr = fromArray(FLOATS, z.re(), k & (half - 1));
      FloatVector zi = fromArray(FLOATS, z.im(), k & (half - 1));
      FloatVector ar = fromArray(FLOATS, data.re(), a);
      FloatVector ai = fromArray(FLOATS, data.im(), a);
      FloatVector br = fromArray(FLOATS, data.re(), a + half);
      FloatVector bi = fromArray(FLOATS, data.im(), a + half);
      FloatVector re = br.mul(zr).sub(bi.mul(zi));
      FloatVector im = br.fma(zi, bi.mul(zr));
      ar.add(re).intoArray(data.re(), a);
      ai.add(im).intoArray(data.im(), a);
      ar.sub(re).intoArray(data.re(), a + half);
      ai.sub(im).intoArray(data.im(), a + half);
    }
  }

  @Override
  float power(Complex a, float[] out, int at, int points) {
    IntVector peak = IntVector.zero(INTS);
    for (int i = 0; i < points; i += WIDTH) {
      FloatVector re = fromArray(FLOATS, a.re(), i);
      FloatVector im = fromArray(FLOATS, a.im(), i);
      FloatVector power = re.fma(re, im.mul(im));
      power.intoArray(out, at + i);
      peak = peak.max(power.reinterpretAsInts());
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
