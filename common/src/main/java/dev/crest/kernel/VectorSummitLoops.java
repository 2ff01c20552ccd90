package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;
import static dev.crest.kernel.VectorLanes.FLOATS;
import static dev.crest.kernel.VectorLanes.INTS;
import static dev.crest.kernel.VectorLanes.WIDTH;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.OR;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * The loops of {@link SummitLoops} on the Vector API. That class has the formulas, and {@link
 * VectorLanes} the rules by which these are written.
 */
final class VectorSummitLoops extends SummitLoops {
  /** Each lane has its own bit, so that one number can list some lanes. */
  private static final int[] BITS = IntStream.range(0, WIDTH).map(lane -> 1 << lane).toArray();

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
}
