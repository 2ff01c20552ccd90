package dev.crest.sweep;

import dev.crest.kernel.PairKernel;
import dev.crest.precise.Bracket;
import dev.crest.precise.Envelope;
import java.util.function.IntFunction;

/**
 * The members of a {@link PairKernel}'s sides. While it counts them, it is the current one's orbit.
 */
abstract class Pairs implements Orbit {
  int left;
  int right;
  int turn;

  /**
   * Counts every pair of sides, a tile of right ones at a time, at every {@code step}-th turn. This
   * is the order of the work, whatever order the kernel measures them in.
   */
  final void count(PairKernel kernel, int tile, int step, ShardCounter counter) {
    IntFunction<Envelope> members = number -> select(kernel, number).envelope();
    kernel.measure(step, counter.binner()::isCertain, members);
    // With a single tile, its rows follow each other.
    int length = kernel.rights() > tile ? 4 * tile : 4 * kernel.lefts() * kernel.rights();
    int apart = Math.max(length, 4 * kernel.rights());
    for (int first = 0; first < 4 * kernel.rights(); first += length) {
      for (int row = first; row < 4 * kernel.lefts() * kernel.rights(); row += apart) {
        int end = row + length;
        int next = row;
        while ((next = counter.binner().tryCount(kernel, next, end, step)) < end) {
          Bracket bracket = kernel.bracket(next, members);
          counter.count(bracket, select(kernel, next), kernel.low(next), kernel.high(next));
          next += step;
        }
      }
    }
  }

  /** Shows a range the members, at every {@code step}-th turn, that may widen it. */
  final void offer(PairKernel kernel, int step, PeakRange range) {
    IntFunction<Envelope> members = number -> select(kernel, number).envelope();
    kernel.measure(step, range::notice, members);
    for (int number = 0; number < 4 * kernel.lefts() * kernel.rights(); number += step) {
      if (!range.covers(kernel.low(number), kernel.high(number))) {
        range.offer(kernel.bracket(number, members), select(kernel, number));
      }
    }
  }

  /** That of the current member. */
  Envelope envelope() {
    return Envelope.of(get());
  }

  private Pairs select(PairKernel kernel, int number) {
    left = number / 4 / kernel.rights();
    right = number / 4 % kernel.rights();
    turn = number % 4;
    return this;
  }
}
