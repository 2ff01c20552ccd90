package dev.crest.kernel;

import static dev.crest.kernel.PlanePool.ALIGNED;
import static dev.crest.kernel.VectorLanes.EXACT;
import static dev.crest.kernel.VectorLanes.FLOATS;
import static dev.crest.kernel.VectorLanes.INTS;
import static dev.crest.kernel.VectorLanes.WIDTH;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * The loops of {@link BatchLoops} on the Vector API. That class has the formulas, and {@link
 * VectorLanes} the rules by which these are written.
 */
final class VectorBatchLoops extends BatchLoops {
  /** The floats of a row. */
  private static final int ROW = 2 * WIDTH;

  private static final int SIGN_BIT = Integer.MIN_VALUE;

  /** A small whole number in the lowest bits of this float is added to it, which converts it. */
  private static final float WHOLE = 0x1p23f;

  private static final int WHOLE_BITS = Float.floatToRawIntBits(WHOLE);

  @Override
  void load(float[] data, int lane, FloatAlphabet alphabet, int[] letters, int[] symbols) {
    float[] re = alphabet.re, im = alphabet.im;
    for (int row = 0; row < symbols.length; row++) {
      int i = symbols[row];
      if (i >= 0) {
        int letter = letters[i];
        data[ALIGNED + ROW * row + lane] = re[letter & (re.length - 1)];
        data[ALIGNED + ROW * row + lane + WIDTH] = im[letter & (im.length - 1)];
      }
    }
  }

  @Override
  void loadPoints(float[] data, SampleLoader.LevelTable points, LaneBits numbers, int[] symbols) {
    int[] ints = numbers.ints;
    int each = numbers.each;
    IntVector mask = IntVector.broadcast(INTS, (1 << each) - 1);
    IntVector re = IntVector.broadcast(INTS, points.re()),
        im = IntVector.broadcast(INTS, points.im());
    FloatVector step = broadcast(FLOATS, points.step());
    FloatVector lowest = broadcast(FLOATS, points.lowest());
    for (int row = 0; row < symbols.length; row++) {
      int bit = symbols[row] * each;
      if (bit < 0) {
        continue;
      }
      IntVector number =
          IntVector.fromArray(INTS, ints, (bit >> 5) * WIDTH).lanewise(LSHR, bit).and(mask);
      IntVector twice = number.add(number);
      FloatVector x = re.lanewise(LSHR, twice).and(3).or(WHOLE_BITS).reinterpretAsFloats();
      FloatVector y = im.lanewise(LSHR, twice).and(3).or(WHOLE_BITS).reinterpretAsFloats();
      EXACT.cast(x.sub(WHOLE).fma(step, lowest)).intoArray(data, ALIGNED + ROW * row);
      EXACT.cast(y.sub(WHOLE).fma(step, lowest)).intoArray(data, ALIGNED + ROW * row + WIDTH);
    }
  }

  /** It works on the floats' bits: an odd turn exchanges them, and a turn's upper bit is a sign. */
  @Override
  void loadTurned(float[] data, FloatAlphabet alphabet, int[] letters, int[] symbols, int[] turns) {
    float[] re = alphabet.re, im = alphabet.im;
    for (int row = 0; row < symbols.length; row++) {
      int i = symbols[row];
      if (i < 0) {
        continue;
      }
      IntVector turn =
          IntVector.fromArray(INTS, turns, (i >> 4) * WIDTH).lanewise(LSHL, 30 - 2 * (i & 15));
      IntVector odd = turn.add(turn).lanewise(ASHR, 31);
      IntVector sign = turn.and(SIGN_BIT);
      IntVector x = broadcast(FLOATS, re[letters[i]]).reinterpretAsInts();
      IntVector y = broadcast(FLOATS, im[letters[i]]).reinterpretAsInts();
      IntVector exchange = x.lanewise(XOR, y).and(odd);
      x = x.lanewise(XOR, exchange).lanewise(XOR, sign).lanewise(XOR, odd.and(SIGN_BIT));
      y = y.lanewise(XOR, exchange).lanewise(XOR, sign);
      EXACT.cast(x.reinterpretAsFloats()).intoArray(data, ALIGNED + ROW * row);
      EXACT.cast(y.reinterpretAsFloats()).intoArray(data, ALIGNED + ROW * row + WIDTH);
    }
  }

  @Override
  void mergeHalves(WordBatch batch, int first, int end, int z) {
    float[] data = batch.data, w = batch.factors;
    int together = batch.together, work = batch.work, step = ROW * together;
    int shared = Integer.numberOfTrailingZeros(together);
    for (int k = first / 2; k < end / 2; k++) {
      int part = k & (together - 1);
      int from = ALIGNED + 2 * ROW * (k >> shared), to = work + ROW * (2 * k - part);
      FloatVector cos = broadcast(FLOATS, w[z + 2 * part]);
      FloatVector sin = broadcast(FLOATS, w[z + 2 * part + 1]);
      FloatVector x = fromArray(FLOATS, data, from + ROW);
      FloatVector y = fromArray(FLOATS, data, from + ROW + WIDTH);
      FloatVector re = x.mul(cos).sub(y.mul(sin));
      FloatVector im = x.fma(sin, y.mul(cos));
      x = fromArray(FLOATS, data, from);
      y = fromArray(FLOATS, data, from + WIDTH);
      EXACT.cast(x.add(re)).intoArray(data, to);
      EXACT.cast(y.add(im)).intoArray(data, to + WIDTH);
      EXACT.cast(x.sub(re)).intoArray(data, to + step);
      EXACT.cast(y.sub(im)).intoArray(data, to + step + WIDTH);
    }
  }

  @Override
  void firstQuarters(WordBatch batch, int first, int end, int z) {
    float[] data = batch.data, w = batch.factors;
    int step = ROW * batch.together, shared = Integer.numberOfTrailingZeros(batch.together);
    int start = ALIGNED + ROW * (first >> shared), stop = ALIGNED + ROW * (end >> shared);
    for (int part = 0, at = z; part < batch.together; part++, at += 6) {
      FloatVector cos1 = broadcast(FLOATS, w[at]), sin1 = broadcast(FLOATS, w[at + 1]);
      FloatVector cos2 = broadcast(FLOATS, w[at + 2]), sin2 = broadcast(FLOATS, w[at + 3]);
      FloatVector cos3 = broadcast(FLOATS, w[at + 4]), sin3 = broadcast(FLOATS, w[at + 5]);
      for (int from = start, a = batch.work + ROW * (first + part);
          from < stop;
          from += 4 * ROW, a += 4 * step) {
        int b = a + step, c = b + step, d = c + step;
        FloatVector x = fromArray(FLOATS, data, from + ROW),
            y = fromArray(FLOATS, data, from + ROW + WIDTH);
        FloatVector re1 = x.mul(cos1).sub(y.mul(sin1)), im1 = x.fma(sin1, y.mul(cos1));
        x = fromArray(FLOATS, data, from + 2 * ROW);
        y = fromArray(FLOATS, data, from + 2 * ROW + WIDTH);
        FloatVector re2 = x.mul(cos2).sub(y.mul(sin2)), im2 = x.fma(sin2, y.mul(cos2));
        x = fromArray(FLOATS, data, from + 3 * ROW);
        y = fromArray(FLOATS, data, from + 3 * ROW + WIDTH);
        FloatVector re3 = x.mul(cos3).sub(y.mul(sin3)), im3 = x.fma(sin3, y.mul(cos3));
        x = fromArray(FLOATS, data, from);
        y = fromArray(FLOATS, data, from + WIDTH);
        FloatVector even = x.add(re2);
        FloatVector odd = re1.add(re3);
        EXACT.cast(even.add(odd)).intoArray(data, a);
        EXACT.cast(even.sub(odd)).intoArray(data, c);
        even = y.add(im2);
        odd = im1.add(im3);
        EXACT.cast(even.add(odd)).intoArray(data, a + WIDTH);
        EXACT.cast(even.sub(odd)).intoArray(data, c + WIDTH);
        even = x.sub(re2);
        odd = im3.sub(im1);
        EXACT.cast(even.add(odd)).intoArray(data, b);
        EXACT.cast(even.sub(odd)).intoArray(data, d);
        even = y.sub(im2);
        odd = re1.sub(re3);
        EXACT.cast(even.add(odd)).intoArray(data, b + WIDTH);
        EXACT.cast(even.sub(odd)).intoArray(data, d + WIDTH);
      }
    }
  }

  @Override
  void mergeQuarters(WordBatch batch, int first, int end, int quarter, int z) {
    float[] data = batch.data, w = batch.factors;
    int step = ROW * quarter, stop = batch.work + ROW * end;
    for (int i = 0, at = z; i < quarter; i++, at += 6) {
      FloatVector cos1 = broadcast(FLOATS, w[at]), sin1 = broadcast(FLOATS, w[at + 1]);
      FloatVector cos2 = broadcast(FLOATS, w[at + 2]), sin2 = broadcast(FLOATS, w[at + 3]);
      FloatVector cos3 = broadcast(FLOATS, w[at + 4]), sin3 = broadcast(FLOATS, w[at + 5]);
      for (int a = batch.work + ROW * (first + i); a < stop; a += 4 * step) {
        int b = a + step, c = b + step, d = c + step;
        FloatVector x = fromArray(FLOATS, data, b), y = fromArray(FLOATS, data, b + WIDTH);
        FloatVector re1 = x.mul(cos1).sub(y.mul(sin1)), im1 = x.fma(sin1, y.mul(cos1));
        x = fromArray(FLOATS, data, c);
        y = fromArray(FLOATS, data, c + WIDTH);
        FloatVector re2 = x.mul(cos2).sub(y.mul(sin2)), im2 = x.fma(sin2, y.mul(cos2));
        x = fromArray(FLOATS, data, d);
        y = fromArray(FLOATS, data, d + WIDTH);
        FloatVector re3 = x.mul(cos3).sub(y.mul(sin3)), im3 = x.fma(sin3, y.mul(cos3));
        x = fromArray(FLOATS, data, a);
        y = fromArray(FLOATS, data, a + WIDTH);
        FloatVector even = x.add(re2);
        FloatVector odd = re1.add(re3);
        EXACT.cast(even.add(odd)).intoArray(data, a);
        EXACT.cast(even.sub(odd)).intoArray(data, c);
        even = y.add(im2);
        odd = im1.add(im3);
        EXACT.cast(even.add(odd)).intoArray(data, a + WIDTH);
        EXACT.cast(even.sub(odd)).intoArray(data, c + WIDTH);
        even = x.sub(re2);
        odd = im3.sub(im1);
        EXACT.cast(even.add(odd)).intoArray(data, b);
        EXACT.cast(even.sub(odd)).intoArray(data, d);
        even = y.sub(im2);
        odd = re1.sub(re3);
        EXACT.cast(even.add(odd)).intoArray(data, b + WIDTH);
        EXACT.cast(even.sub(odd)).intoArray(data, d + WIDTH);
      }
    }
  }

  @Override
  void powers(WordBatch batch, int z, int tops, boolean firstGroup) {
    float[] data = batch.data, w = batch.factors;
    int work = batch.work, quarter = batch.workRows / 4, step = ROW * quarter;
    IntVector peak =
        fromArray(FLOATS, data, batch.peaks).reinterpretAsInts().and(firstGroup ? 0 : -1);
    for (int i = 0; i < quarter; i++) {
      int a = work + ROW * i, b = a + step, c = b + step, d = c + step, at = z + 6 * i;
      FloatVector x, y, cos, sin;
      x = fromArray(FLOATS, data, b);
      y = fromArray(FLOATS, data, b + WIDTH);
      cos = broadcast(FLOATS, w[at]);
      sin = broadcast(FLOATS, w[at + 1]);
      FloatVector re1 = x.mul(cos).sub(y.mul(sin));
      FloatVector im1 = x.fma(sin, y.mul(cos));
      x = fromArray(FLOATS, data, c);
      y = fromArray(FLOATS, data, c + WIDTH);
      cos = broadcast(FLOATS, w[at + 2]);
      sin = broadcast(FLOATS, w[at + 3]);
      FloatVector re2 = x.mul(cos).sub(y.mul(sin));
      FloatVector im2 = x.fma(sin, y.mul(cos));
      x = fromArray(FLOATS, data, d);
      y = fromArray(FLOATS, data, d + WIDTH);
      cos = broadcast(FLOATS, w[at + 4]);
      sin = broadcast(FLOATS, w[at + 5]);
      FloatVector re3 = x.mul(cos).sub(y.mul(sin));
      FloatVector im3 = x.fma(sin, y.mul(cos));
      x = fromArray(FLOATS, data, a);
      y = fromArray(FLOATS, data, a + WIDTH);
      FloatVector evenRe = x.add(re2), evenIm = y.add(im2);
      FloatVector oddRe = re1.add(re3), oddIm = im1.add(im3);
      FloatVector re = evenRe.add(oddRe), im = evenIm.add(oddIm);
      IntVector top = re.fma(re, im.mul(im)).reinterpretAsInts();
      re = evenRe.sub(oddRe);
      im = evenIm.sub(oddIm);
      top = top.max(re.fma(re, im.mul(im)).reinterpretAsInts());
      evenRe = x.sub(re2);
      evenIm = y.sub(im2);
      oddRe = im3.sub(im1);
      oddIm = re1.sub(re3);
      re = evenRe.add(oddRe);
      im = evenIm.add(oddIm);
      top = top.max(re.fma(re, im.mul(im)).reinterpretAsInts());
      re = evenRe.sub(oddRe);
      im = evenIm.sub(oddIm);
      top = top.max(re.fma(re, im.mul(im)).reinterpretAsInts());
      EXACT.cast(top.reinterpretAsFloats()).intoArray(data, tops + WIDTH * i);
      peak = peak.max(top);
    }
    EXACT.cast(peak.reinterpretAsFloats()).intoArray(data, batch.peaks);
  }
}
