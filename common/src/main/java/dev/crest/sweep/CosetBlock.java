package dev.crest.sweep;

import dev.crest.family.CosetMember;
import dev.crest.kernel.CosetKernel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The members of a coset whose outer coefficients are fixed. The inner ones are those at and around
 * the cut, which is chosen to keep the sides small. The constant is 0, and so is c_m if the time
 * shift is used. If the class has a shift that adds H/2 to an inner coefficient, that takes only
 * its lower half of values.
 */
final class CosetBlock extends Pairs {
  private final CosetSweep sweep;
  private final OffsetClass offsets;
  private final int[] permutation;
  private final int m;
  private final int order;

  /**
   * By position: the value of each outer coefficient, and how many values each coefficient takes.
   */
  private final int[] outer;

  private final int[] choices;
  private int cut;
  private OffsetClass.@Nullable Image halving;

  CosetBlock(CosetSweep sweep, OffsetClass offsets, int[] permutation, long number) {
    this.sweep = sweep;
    this.offsets = offsets;
    this.permutation = permutation;
    m = permutation.length;
    order = sweep.space.order();
    outer = new int[m];
    choices = new int[m];
    Arrays.fill(choices, 1);
    if (sweep.inner > 0) {
      chooseInner();
    }
    long rest = number;
    for (int k = m - 1; k >= 0; k--) {
      if (isFree(k) && choices[k] == 1) {
        outer[k] = (int) (rest % order);
        rest /= order;
      }
    }
    halve();
  }

  private boolean isFree(int k) {
    return !sweep.shifted || permutation[k] != m - 1;
  }

  private void chooseInner() {
    int[] used = sweep.space.offset(offsets.first()).positions();
    int others = sweep.inner - 1;
    int freeRight = sweep.shifted ? m - 1 : m;
    int bits = Integer.numberOfTrailingZeros(order);
    int freeLeft = 0;
    int onLeft = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int s = 0; s < m; s++) {
      if (isFree(s)) {
        freeRight--;
        int share = Math.min(freeLeft, Math.max(others - freeRight, (others + 1) / 2));
        // Left sides are often kept from the last permutation, so they count for less.
        double cost =
            (1 << (bits * share)) / 2.0
                + (1 << (bits * (others - share)))
                + (1 << s)
                + (1 << (m - 1 - s));
        if (cost < least && (used.length == 0 || s <= used[0] || s >= used[used.length - 1])) {
          least = cost;
          cut = s;
          onLeft = share;
        }
        freeLeft++;
      }
    }
    choices[cut] = order;
    open(-1, onLeft);
    open(1, others - onLeft);
  }

  /** Lets the nearest free coefficients on one side of the cut vary. */
  private void open(int step, int count) {
    for (int k = cut + step, opened = 0; opened < count; k += step) {
      if (isFree(k)) {
        choices[k] = order;
        opened++;
      }
    }
  }

  private void halve() {
    OffsetClass.Image shift = offsets.shift();
    for (int k = m - 1; k >= 0 && shift != null && halving == null; k--) {
      if (k != cut && choices[k] == order && shift.added().get(k) != 0) {
        choices[k] = order / 2;
        halving = shift;
      }
    }
  }

  /** The size of each evaluated member's orbit. */
  long orbitSize() {
    return (long) offsets.images().size()
        * order
        * (sweep.shifted ? order : 1)
        * (halving == null ? 1 : 2);
  }

  void count(CosetKernel kernel, ShardCounter counter) {
    kernel.build(image(0), cut, choices);
    count(kernel, sweep.cost.tile(), order == 2 ? 2 : 1, counter);
  }

  void offer(CosetKernel kernel, PeakRange range) {
    kernel.build(image(0), cut, choices);
    offer(kernel, order == 2 ? 2 : 1, range);
  }

  /** The element's digits are the constant, the time shift, the halving and the class's image. */
  @Override
  public CosetMember image(long element) {
    int[] coefficients = new int[m + 1];
    coefficients[m] = (int) (element % order);
    int rest = (int) (element / order);
    int delay = sweep.shifted ? rest % order : 0;
    rest /= sweep.shifted ? order : 1;
    OffsetClass.Image half = rest % 2 == 1 ? halving : null;
    OffsetClass.Image image = offsets.images().get(halving == null ? rest : rest / 2);
    int[] current = current();
    for (int k = 0; k < m; k++) {
      int c = image.apply(k, half == null ? current[k] : half.apply(k, current[k]));
      coefficients[permutation[k]] = (c + (delay << (m - 1 - permutation[k]))) & (order - 1);
    }
    return sweep.space.member(image.offset(), permutation, coefficients);
  }

  /** The coefficients, by position, that the current sides and turn stand for. */
  private int[] current() {
    int[] c = outer.clone();
    int residues = CosetKernel.residues(order);
    c[cut] += left % residues + turn * order / 4;
    for (int k = cut - 1, rest = left / residues; k >= 0; rest /= choices[k--]) {
      c[k] += rest % choices[k];
    }
    for (int k = cut + 1, rest = right; k < m; rest /= choices[k++]) {
      c[k] += rest % choices[k];
    }
    return c;
  }
}
