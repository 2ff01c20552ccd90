package dev.crest.kernel;

import static dev.crest.kernel.VectorLanes.Memory.load;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of {@link Lanes} on the Vector API; the formulas are given there.
 *
 * <p>Maxima are taken of the floats' bits as integers, which is faster and gives the same answer
 * when the maximum is not negative. Arithmetic is written out in each loop, because a vector that
 * passes through a call which is not inlined is put on the heap.
 */
final class VectorLanes extends Lanes {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > BLOCK
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final int WIDTH = FLOATS.length();

  VectorLanes() {
    super("vector, " + FLOATS.vectorBitSize() + " bits");
    // Without the instruction, a fused multiply-add is emulated at a hundredth of the speed.
    HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    if (WIDTH < 4 || !vm.getVMOption("UseFMA").getValue().equals("true")) {
      throw new UnsupportedOperationException("this processor lacks 128-bit vectors or FMA");
    }
  }

  /** Apart from the loops, which are not to be inlined, while this is. */
  static final class Memory {
    private Memory() {}

    static FloatVector load(float[] f, int at) {
      return FloatVector.fromArray(FLOATS, f, at);
    }
  }

  @Override
  void butterflies(
      float[] f,
      int groups,
      int floats,
      int plus,
      int minus,
      int outStep,
      int a,
      int b,
      int inStep,
      int mask,
      int z,
      int zMask,
      float cos,
      float sin) {
    FloatVector c = FloatVector.broadcast(FLOATS, cos);
    FloatVector s = FloatVector.broadcast(FLOATS, sin);
    int shift = Integer.numberOfTrailingZeros(floats);
    for (int block = 0; block < groups * floats; block += 2 * BLOCK) {
      for (int lane = 0; lane < BLOCK; lane += WIDTH) {
        int i = (block & (floats - 1)) + lane;
        int in = (block >> shift) * inStep + (i & mask);
        int out = (block >> shift) * outStep + i;
        FloatVector wr = load(f, z + (i & zMask));
        FloatVector wi = load(f, z + (i & zMask) + BLOCK);
        FloatVector zr = wr.mul(c).sub(wi.mul(s));
        FloatVector zi = wr.fma(s, wi.mul(c));
        FloatVector br = load(f, b + in);
        FloatVector bi = load(f, b + in + BLOCK);
        FloatVector tr = br.mul(zr).sub(bi.mul(zi));
        FloatVector ti = br.fma(zi, bi.mul(zr));
        FloatVector ar = load(f, a + in);
        FloatVector ai = load(f, a + in + BLOCK);
        ar.add(tr).intoArray(f, plus + out);
        ai.add(ti).intoArray(f, plus + out + BLOCK);
        ar.sub(tr).intoArray(f, minus + out);
        ai.sub(ti).intoArray(f, minus + out + BLOCK);
      }
    }
  }

  /** Two blocks go through the steps side by side, since each step waits for the one before. */
  @Override
  void walk(float[] f, int out, int points, int in, int mask, int[] steps, int from, int to) {
    for (int block = 0; block < points; block += 2 * BLOCK) {
      for (int lane = 0; lane < BLOCK; lane += WIDTH) {
        int at0 = in + ((4 * block) & mask) + lane;
        int at1 = in + ((4 * (block + BLOCK)) & mask) + lane;
        FloatVector d0 = load(f, at0 + BLOCK);
        FloatVector x0 = load(f, at0 + 2 * BLOCK);
        FloatVector y0 = load(f, at0 + 3 * BLOCK);
        FloatVector d1 = load(f, at1 + BLOCK);
        FloatVector x1 = load(f, at1 + 2 * BLOCK);
        FloatVector y1 = load(f, at1 + 3 * BLOCK);
        for (int step = from; step != to; step += 2) {
          int turn = steps[step] + ((2 * block) & steps[step + 1]) + lane;
          FloatVector cos0 = load(f, turn);
          FloatVector sin0 = load(f, turn + BLOCK);
          FloatVector cos1 = load(f, turn + 2 * BLOCK);
          FloatVector sin1 = load(f, turn + 3 * BLOCK);
          FloatVector turned0 = x0.mul(cos0).sub(y0.mul(sin0));
          FloatVector turned1 = x1.mul(cos1).sub(y1.mul(sin1));
          y0 = y0.fma(cos0, x0.mul(sin0)).neg();
          y1 = y1.fma(cos1, x1.mul(sin1)).neg();
          x0 = d0;
          x1 = d1;
          d0 = turned0;
          d1 = turned1;
        }
        int at = out + 4 * block + lane;
        load(f, at0).intoArray(f, at);
        d0.intoArray(f, at + BLOCK);
        x0.intoArray(f, at + 2 * BLOCK);
        y0.intoArray(f, at + 3 * BLOCK);
        load(f, at1).intoArray(f, at + 4 * BLOCK);
        d1.intoArray(f, at + 5 * BLOCK);
        x1.intoArray(f, at + 6 * BLOCK);
        y1.intoArray(f, at + 7 * BLOCK);
      }
    }
  }

  @Override
  void mix(float[] f, int table, int points, float[] matrix) {
    for (int block = table; block < table + 4 * points; block += 4 * BLOCK) {
      for (int lane = 0; lane < BLOCK; lane += WIDTH) {
        FloatVector s = load(f, block + lane);
        FloatVector d = load(f, block + lane + BLOCK);
        FloatVector x = load(f, block + lane + 2 * BLOCK);
        FloatVector y = load(f, block + lane + 3 * BLOCK);
        for (int row = 0; row < 4; row++) {
          FloatVector first = s.mul(matrix[4 * row]).add(d.mul(matrix[4 * row + 1]));
          FloatVector second = x.mul(matrix[4 * row + 2]).add(y.mul(matrix[4 * row + 3]));
          first.add(second).intoArray(f, block + lane + row * BLOCK);
        }
      }
    }
  }

  @Override
  float meet(
      float[] f,
      int out,
      int points,
      int in,
      int mask,
      int[] steps,
      int from,
      int to,
      int other,
      int otherMask,
      int z) {
    IntVector peak = IntVector.zero(INTS);
    for (int block = 0; block < points; block += BLOCK) {
      for (int lane = 0; lane < BLOCK; lane += WIDTH) {
        int at = in + ((4 * block) & mask) + lane;
        FloatVector d = load(f, at + BLOCK);
        FloatVector x = load(f, at + 2 * BLOCK);
        FloatVector y = load(f, at + 3 * BLOCK);
        for (int step = from; step != to; step += 2) {
          int turn = steps[step] + ((2 * block) & steps[step + 1]) + lane;
          FloatVector cos = load(f, turn);
          FloatVector sin = load(f, turn + BLOCK);
          FloatVector turned = x.mul(cos).sub(y.mul(sin));
          y = y.fma(cos, x.mul(sin)).neg();
          x = d;
          d = turned;
        }
        int r = other + ((4 * block) & otherMask) + lane;
        FloatVector zr = load(f, z + 2 * block + lane);
        FloatVector zi = load(f, z + 2 * block + lane + BLOCK);
        FloatVector rx = load(f, r + 2 * BLOCK);
        FloatVector ry = load(f, r + 3 * BLOCK);
        FloatVector mean = d.fma(load(f, r + BLOCK), load(f, at).mul(load(f, r)));
        FloatVector swing = x.fma(rx.mul(zr).sub(ry.mul(zi)), y.mul(rx.fma(zi, ry.mul(zr)).neg()));
        peak = peak.max(mean.add(swing.abs()).reinterpretAsInts());
        mean.add(swing).intoArray(f, out + block + lane);
        mean.sub(swing).intoArray(f, out + points + block + lane);
      }
    }
    return Float.intBitsToFloat(peak.reduceLanes(MAX));
  }

  @Override
  void side(
      float[] f,
      int out,
      int floats,
      int a,
      int b,
      int mask,
      int z,
      int zMask,
      float cos,
      float sin) {
    FloatVector c = FloatVector.broadcast(FLOATS, cos);
    FloatVector s = FloatVector.broadcast(FLOATS, sin);
    for (int block = 0; block < floats; block += 2 * BLOCK) {
      for (int lane = 0; lane < BLOCK; lane += WIDTH) {
        int i = block + lane;
        FloatVector ar = load(f, a + (i & mask));
        FloatVector ai = load(f, a + (i & mask) + BLOCK);
        FloatVector br = load(f, b + (i & mask));
        FloatVector bi = load(f, b + (i & mask) + BLOCK);
        FloatVector wr = load(f, z + (i & zMask));
        FloatVector wi = load(f, z + (i & zMask) + BLOCK);
        FloatVector zr = wr.mul(c).sub(wi.mul(s));
        FloatVector zi = wr.fma(s, wi.mul(c));
        FloatVector tr = br.fma(ar, bi.mul(ai));
        FloatVector ti = bi.mul(ar).sub(br.mul(ai));
        int at = out + block + i;
        ar.fma(ar, ai.mul(ai)).intoArray(f, at);
        br.fma(br, bi.mul(bi)).intoArray(f, at + BLOCK);
        tr.mul(zr).sub(ti.mul(zi)).intoArray(f, at + 2 * BLOCK);
        tr.fma(zi, ti.mul(zr)).intoArray(f, at + 3 * BLOCK);
      }
    }
  }

  @Override
  void pair(
      float[] f,
      int left,
      int leftMask,
      int right,
      int rightMask,
      int points,
      float[] peaks,
      int out,
      int outStride) {
    IntVector peak0 = IntVector.zero(INTS);
    IntVector peak1 = peak0;
    IntVector peak2 = peak0;
    IntVector peak3 = peak0;
    for (int block = 0; block < 4 * points; block += 4 * BLOCK) {
      for (int lane = 0; lane < BLOCK; lane += WIDTH) {
        int l = left + (block & leftMask) + lane;
        int r = right + (block & rightMask) + lane;
        FloatVector mean = load(f, l).fma(load(f, r), load(f, l + BLOCK).mul(load(f, r + BLOCK)));
        FloatVector lr = load(f, l + 2 * BLOCK);
        FloatVector li = load(f, l + 3 * BLOCK);
        FloatVector rr = load(f, r + 2 * BLOCK);
        FloatVector ri = load(f, r + 3 * BLOCK);
        FloatVector re = lr.mul(rr).sub(li.mul(ri));
        FloatVector im = lr.fma(ri, li.mul(rr));
        FloatVector p0 = mean.add(re);
        FloatVector p1 = mean.sub(im);
        FloatVector p2 = mean.sub(re);
        FloatVector p3 = mean.add(im);
        peak0 = peak0.max(p0.reinterpretAsInts());
        peak1 = peak1.max(p1.reinterpretAsInts());
        peak2 = peak2.max(p2.reinterpretAsInts());
        peak3 = peak3.max(p3.reinterpretAsInts());
        if (out >= 0) {
          int at = out + (block >> 2) + lane;
          p0.intoArray(f, at);
          p1.intoArray(f, at + outStride);
          p2.intoArray(f, at + 2 * outStride);
          p3.intoArray(f, at + 3 * outStride);
        }
      }
    }
    peaks[0] = Float.intBitsToFloat(peak0.reduceLanes(MAX));
    peaks[1] = Float.intBitsToFloat(peak1.reduceLanes(MAX));
    peaks[2] = Float.intBitsToFloat(peak2.reduceLanes(MAX));
    peaks[3] = Float.intBitsToFloat(peak3.reduceLanes(MAX));
  }

  @Override
  void combine(float[] f, int out, int first, int[] starts, int stride, int count, int z) {
    for (int block = 0; block < starts.length; block++) {
      for (int lane = 0; lane < BLOCK; lane += WIDTH) {
        FloatVector re = FloatVector.zero(FLOATS);
        FloatVector im = re;
        for (int k = 0; k < count; k++) {
          int s = first + starts[block] + k * stride;
          FloatVector sr = FloatVector.broadcast(FLOATS, f[s]);
          FloatVector si = FloatVector.broadcast(FLOATS, f[s + 1]);
          FloatVector zr = load(f, z + 2 * BLOCK * k + lane);
          FloatVector zi = load(f, z + 2 * BLOCK * k + lane + BLOCK);
          re = re.add(zr.mul(sr).sub(zi.mul(si)));
          im = im.add(zr.fma(si, zi.mul(sr)));
        }
        re.intoArray(f, out + 2 * BLOCK * block + lane);
        im.intoArray(f, out + 2 * BLOCK * block + lane + BLOCK);
      }
    }
  }

  @Override
  float power(float[] f, int out, int a, int points) {
    IntVector peak = IntVector.zero(INTS);
    for (int block = 0; block < points; block += BLOCK) {
      for (int lane = 0; lane < BLOCK; lane += WIDTH) {
        FloatVector re = load(f, a + 2 * block + lane);
        FloatVector im = load(f, a + 2 * block + lane + BLOCK);
        FloatVector power = re.fma(re, im.mul(im));
        power.intoArray(f, out + block + lane);
        peak = peak.max(power.reinterpretAsInts());
      }
    }
    return Float.intBitsToFloat(peak.reduceLanes(MAX));
  }

  /**
   * Each lane gathers a sign bit for each of 32 vectors, in the spare end of {@code found}. The
   * bits are then read off without a branch that depends on them.
   */
  @Override
  int above(float[] f, int from, int points, float threshold, int[] found) {
    FloatVector least = FloatVector.broadcast(FLOATS, threshold);
    int words = found.length - 2 * BLOCK;
    int count = 0;
    for (int start = from; start < from + points; start += 32 * WIDTH) {
      int vectors = Math.min(32, (from + points - start) / WIDTH);
      IntVector bits = IntVector.zero(INTS);
      for (int row = vectors - 1; row >= 0; row--) {
        IntVector miss = load(f, start + row * WIDTH).sub(least).reinterpretAsInts();
        bits = bits.add(bits).add(miss.lanewise(LSHR, 31));
      }
      bits.intoArray(found, words);
      int end = words;
      for (int lane = 0; lane < WIDTH; lane++) {
        int rows = ~found[words + lane] & (-1 >>> (32 - vectors));
        found[end] = rows;
        found[end + BLOCK] = start + lane;
        end += (rows | -rows) >>> 31;
      }
      for (int word = words; word < end; ) {
        int rows = found[word];
        found[count++] = found[word + BLOCK] + Integer.numberOfTrailingZeros(rows) * WIDTH;
        rows &= rows - 1;
        found[word] = rows;
        word += 1 - ((rows | -rows) >>> 31);
      }
    }
    return count;
  }

  /** Four windows at a time share each row of weights; the last is repeated to fill up. */
  @Override
  float interpolate(float[] f, int out, int[] windows, int count, int weights) {
    IntVector peak = IntVector.zero(INTS);
    for (int w = 0; w < count; w += 4) {
      int window0 = windows[w];
      int window1 = windows[Math.min(w + 1, count - 1)];
      int window2 = windows[Math.min(w + 2, count - 1)];
      int window3 = windows[Math.min(w + 3, count - 1)];
      for (int lane = 0; lane < BLOCK; lane += WIDTH) {
        FloatVector sum0 = FloatVector.zero(FLOATS);
        FloatVector sum1 = sum0;
        FloatVector sum2 = sum0;
        FloatVector sum3 = sum0;
        for (int k = 0; k < COARSE_TAPS; k++) {
          FloatVector row = load(f, weights + k * BLOCK + lane);
          sum0 = row.fma(FloatVector.broadcast(FLOATS, f[window0 + k]), sum0);
          sum1 = row.fma(FloatVector.broadcast(FLOATS, f[window1 + k]), sum1);
          sum2 = row.fma(FloatVector.broadcast(FLOATS, f[window2 + k]), sum2);
          sum3 = row.fma(FloatVector.broadcast(FLOATS, f[window3 + k]), sum3);
        }
        sum0.intoArray(f, out + w * BLOCK + lane);
        sum1.intoArray(f, out + (w + 1) * BLOCK + lane);
        sum2.intoArray(f, out + (w + 2) * BLOCK + lane);
        sum3.intoArray(f, out + (w + 3) * BLOCK + lane);
        peak = peak.max(sum0.reinterpretAsInts()).max(sum1.reinterpretAsInts());
        peak = peak.max(sum2.reinterpretAsInts()).max(sum3.reinterpretAsInts());
      }
    }
    return Float.intBitsToFloat(peak.reduceLanes(MAX));
  }

  @Override
  float zoom(float[] f, int window, int weights) {
    IntVector peak = IntVector.zero(INTS);
    for (int lane = 0; lane < BLOCK; lane += WIDTH) {
      FloatVector sum0 = FloatVector.zero(FLOATS);
      FloatVector sum1 = sum0;
      FloatVector sum2 = sum0;
      for (int k = 0; k < FINE_TAPS; k += 3) {
        int row = weights + k * BLOCK + lane;
        sum0 = load(f, row).fma(FloatVector.broadcast(FLOATS, f[window + k]), sum0);
        sum1 = load(f, row + BLOCK).fma(FloatVector.broadcast(FLOATS, f[window + k + 1]), sum1);
        sum2 = load(f, row + 2 * BLOCK).fma(FloatVector.broadcast(FLOATS, f[window + k + 2]), sum2);
      }
      peak = peak.max(sum0.add(sum1).add(sum2).reinterpretAsInts());
    }
    return Float.intBitsToFloat(peak.reduceLanes(MAX));
  }
}
