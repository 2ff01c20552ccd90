package dev.crest.kernel;

import static dev.crest.kernel.VectorLanes.FLOATS;
import static dev.crest.kernel.VectorLanes.WIDTH;
import static jdk.incubator.vector.VectorOperators.ADD;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of {@link FoldLoops} on the Vector API. That class has the formulas, and {@link
 * VectorLanes} the rules by which these are written.
 */
final class VectorFoldLoops extends FoldLoops {
  private static final VectorSpecies<Double> DOUBLES = FLOATS.withLanes(double.class);

  /** How many doubles a vector holds. */
  private static final int STEP = WIDTH / 2;

  /** For each mask of a vector's lanes, their signs and then the opposite ones. */
  private static final double[] SIGNS =
      IntStream.range(0, STEP * WIDTH).mapToDouble(at -> sign(at, at / WIDTH | STEP)).toArray();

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
  double weigh(double[] weights, int bit, double[] halves, double[] terms, double[] next) {
    int n = weights.length, half = n / 2;
    DoubleVector sum = DoubleVector.zero(DOUBLES);
    for (int i = 0; i < half; i += STEP) {
      VectorMask<Double> upper = DoubleVector.fromArray(DOUBLES, SIGNS, signs(i, bit, STEP)).lt(0);
      DoubleVector w0 = DoubleVector.fromArray(DOUBLES, weights, i);
      DoubleVector w1 = DoubleVector.fromArray(DOUBLES, weights, i + bit);
      w0 = w0.blend(DoubleVector.fromArray(DOUBLES, weights, half + i - bit), upper);
      w1 = w1.blend(DoubleVector.fromArray(DOUBLES, weights, half + i), upper);
      DoubleVector mean = w0.add(w1).mul(0.5);
      DoubleVector first = w0.div(mean), second = w1.div(mean), both = w0.mul(second);
      DoubleVector x = DoubleVector.fromArray(DOUBLES, halves, i).mul(first);
      DoubleVector y = DoubleVector.fromArray(DOUBLES, halves, half + i).mul(first);
      DoubleVector u = DoubleVector.fromArray(DOUBLES, halves, n + i).mul(second);
      DoubleVector v = DoubleVector.fromArray(DOUBLES, halves, n + half + i).mul(second);
      x.intoArray(halves, i);
      y.intoArray(halves, half + i);
      u.intoArray(halves, n + i);
      v.intoArray(halves, n + half + i);
      DoubleVector.fromArray(DOUBLES, terms, i).mul(both).intoArray(terms, i);
      DoubleVector.fromArray(DOUBLES, terms, half + i).mul(both).intoArray(terms, half + i);
      mean.intoArray(next, i);
      sum = x.fma(x, y.mul(y)).add(u.fma(u, v.mul(v))).fma(mean, sum);
    }
    return sum.reduceLanes(ADD) / 2;
  }

  @Override
  double bestCorrelation(double[] word, double[] weights, int order) {
    int n = word.length / 2;
    DoubleVector upright = DoubleVector.broadcast(DOUBLES, upright(order));
    DoubleVector diagonal = DoubleVector.broadcast(DOUBLES, diagonal(order));
    DoubleVector sum = DoubleVector.zero(DOUBLES);
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, word, i).abs();
      DoubleVector y = DoubleVector.fromArray(DOUBLES, word, n + i).abs();
      DoubleVector between = x.add(y).mul(diagonal);
      y = y.mul(upright);
      x = x.blend(y, x.lt(y));
      sum = x.blend(between, x.lt(between)).fma(DoubleVector.fromArray(DOUBLES, weights, i), sum);
    }
    return sum.reduceLanes(ADD);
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
