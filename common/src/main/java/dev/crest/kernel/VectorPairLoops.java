package dev.crest.kernel;

import static dev.crest.kernel.VectorLanes.FLOATS;
import static dev.crest.kernel.VectorLanes.WIDTH;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;

import dev.crest.kernel.ComplexPlanes.Rotation;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.jspecify.annotations.Nullable;

/**
 * The loops of {@link PairLoops} on the Vector API. That class has the formulas, and {@link
 * VectorLanes} the rules by which these are written.
 */
final class VectorPairLoops extends PairLoops {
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
}
