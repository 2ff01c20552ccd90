package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.family.CosetMember;
import dev.crest.family.Offset;
import dev.crest.sequence.Turn;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The sides of a coset. The path is cut at a variable y_s that has the offset on one side of it,
 * and L_b and R_b are the sums over the variables to its left and right at y_s = b.
 *
 * <p>A side starts as its array of weights and signs. Its variables are summed out from the far
 * end, T(rest) = T(0, rest) ± ξ^c·z·T(1, rest), and the coefficient choices share these partial
 * sums.
 */
public final class CosetKernel extends PairKernel {
  private final int m;
  private final int order;
  private final int gridPoints;
  private final int sumStride;

  /** For each number of variables left, the room for the partial sums. */
  private final int[] sums;

  private final int[] constants;
  private int[] leftKey = new int[0];

  public CosetKernel(Resolution resolution, int order, Lanes lanes) {
    super(resolution, lanes);
    m = resolution.m();
    this.order = order;
    gridPoints = resolution.points();
    sumStride = 2 * points + 2 * BLOCK;
    sums = new int[m];
    constants = new int[m];
  }

  /**
   * The coefficient of y_s is a residue, which counts among the left sides, plus H/4 for each turn.
   */
  public static int residues(int order) {
    return Math.max(1, order / 4);
  }

  /**
   * Builds the sides around a member. The coefficient at position k takes {@code choices[k]} values
   * from the member's own on: 1, H/2 or H. The number of a side has them as its digits, from the
   * far end, and a left side has the residue as its last.
   */
  public void build(CosetMember first, int cut, int[] choices) {
    Offset offset = first.space().offset(first.offsetNumber());
    int[] positions = offset.positions();
    boolean offsetLeft = positions.length == 0 || positions[positions.length - 1] <= cut;
    Side leftSide = new Side(first, 0, 1, cut, choices);
    Side rightSide = new Side(first, m - 1, -1, m - 1 - cut, choices);
    boolean kept = reserve(leftSide.count() * residues(order), rightSide.count());
    // Permutations come in lexicographic order, so that neighbours mostly have the same left side.
    int[] key = leftSide.key();
    if (!kept || !Arrays.equals(key, leftKey)) {
      leftSide.build(offsetLeft ? offset : null);
      leftKey = key;
    }
    rightSide.build(offsetLeft ? null : offset);
    error = error(offset, first.space().star(first.offsetNumber()), offsetLeft ? cut : m - 1 - cut);
  }

  /**
   * The rounding error of P. Summing out one variable errs by γ times Σ|w| over the side. The side
   * of f variables without the offset has |R_0| + |R_1| ≤ 2√(2^f), and the other at most
   * √(star/2^f).
   */
  private double error(Offset offset, double star, int weighted) {
    int free = m - 1 - weighted;
    double gamma = (order <= 4 ? 3 : 5) * Lanes.ROUNDING;
    double size = Math.sqrt(2 * offset.symbolEnergy()); // bounds the mean |w| at either y_s
    double slip =
        gamma
            * Math.sqrt(1 << free)
            * (2 * size * weighted * (1 << weighted) + free * Math.sqrt(star));
    return 2 * Math.sqrt(star) * slip + 16 * Lanes.ROUNDING * star;
  }

  /** The variables from one end of the path up to the cut, which is level {@code length}. */
  private final class Side {
    private final CosetMember first;
    private final int end;
    private final int step;
    private final int length;
    private final int[] choices;

    Side(CosetMember first, int end, int step, int length, int[] choices) {
      this.first = first;
      this.end = end;
      this.step = step;
      this.length = length;
      this.choices = choices;
    }

    private int position(int level) {
      return end + step * level;
    }

    int count() {
      int count = 1;
      for (int level = 0; level < length; level++) {
        count *= choices[position(level)];
      }
      return count;
    }

    /** Everything that the tables depend on. */
    int[] key() {
      int[] key = new int[length + 2];
      for (int level = 0; level <= length; level++) {
        int k = position(level);
        key[level] = first.bit(k) << 16 | choices[k] << 8 | first.coefficient(k);
      }
      key[length + 1] = first.offsetNumber();
      return key;
    }

    void build(@Nullable Offset offset) {
      if (constants[length] == 0) {
        constants[length] = arena.allocate((4 * BLOCK) << length);
      }
      for (int entry = 0; entry < 2 << length; entry++) {
        int y = step > 0 ? entry : Integer.reverse(entry) >>> (Integer.SIZE - m);
        int sign = 1 - 2 * (Integer.bitCount(y & (y >> 1)) & 1);
        double re = offset == null ? 1 : offset.weights().re(offset.entry(y));
        double im = offset == null ? 0 : offset.weights().im(offset.entry(y));
        arena.fill(constants[length] + 2 * BLOCK * entry, sign * re, sign * im);
      }
      sumOut(0, constants[length], 2 * BLOCK, 2 * BLOCK, 0);
    }

    /** Goes on from partial sums that lie {@code apart} and have the length {@code floats}. */
    private void sumOut(int level, int in, int apart, int floats, int number) {
      int k = position(level);
      int period = gridPoints >> first.bit(k);
      int z = arena.twiddles(period);
      int zMask = Arena.floats(period) - 1;
      if (level == length) {
        finish(in, apart, floats - 1, z, zMask, number);
        return;
      }
      int count = 1 << (length - level);
      if (sums[length - level] == 0) {
        sums[length - level] = arena.allocate(2 * count * sumStride);
      }
      int plus = sums[length - level];
      int minus = plus + count * sumStride;
      int longer = Math.max(floats, zMask + 1);
      for (int c = 0; c < Math.min(choices[k], order / 2); c++) {
        float cos = (float) Turn.cos(first.coefficient(k) + c, order);
        float sin = (float) Turn.sin(first.coefficient(k) + c, order);
        arena.lanes.butterflies(
            arena.data,
            count,
            longer,
            plus,
            minus,
            sumStride,
            in,
            in + apart,
            2 * apart,
            floats - 1,
            z,
            zMask,
            cos,
            sin);
        sumOut(level + 1, plus, sumStride, longer, number * choices[k] + c);
        if (choices[k] == order) {
          sumOut(level + 1, minus, sumStride, longer, number * order + c + order / 2);
        }
      }
    }

    private void finish(int in, int apart, int mask, int z, int zMask, int number) {
      if (step < 0) {
        int one = arena.twiddles(1);
        rightMask = 2 * mask + 1;
        arena.lanes.side(
            arena.data,
            rightTable(number),
            mask + 1,
            in,
            in + apart,
            mask,
            one,
            2 * BLOCK - 1,
            2,
            0);
        return;
      }
      int floats = Math.max(mask, zMask) + 1;
      leftMask = 2 * floats - 1;
      for (int c = 0; c < residues(order); c++) {
        arena.lanes.side(
            arena.data,
            leftTable(number * residues(order) + c),
            floats,
            in,
            in + apart,
            mask,
            z,
            zMask,
            (float) Turn.cos(c, order),
            (float) Turn.sin(c, order));
      }
    }
  }
}
