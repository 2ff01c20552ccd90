package dev.crest.sweep;

import dev.crest.kernel.PairKernel;

/**
 * The members of a {@link PairKernel}'s sides. While it counts them, it is the current one's orbit.
 */
abstract class Pairs implements Orbit {
  int left;
  int right;
  int turn;

  /** Counts every pair of sides, at every {@code turnStep}-th turn. */
  final void count(PairKernel kernel, int turnStep, Meter meter) {
    for (int first = 0; first < kernel.rights(); first += kernel.tile()) {
      int end = Math.min(first + kernel.tile(), kernel.rights());
      for (left = 0; left < kernel.lefts(); left++) {
        countRow(kernel, first, end, turnStep, meter);
      }
    }
  }

  private void countRow(PairKernel kernel, int first, int end, int turnStep, Meter meter) {
    for (right = first; right < end; right++) {
      kernel.scan(left, right);
      for (turn = 0; turn < 4; turn += turnStep) {
        if (!meter.tryCount(kernel.low(turn), kernel.high(turn))) {
          meter.count(kernel.reading(turn, this), this);
        }
      }
    }
  }
}
