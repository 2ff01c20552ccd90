package dev.crest.job.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoundPaceTest {
  /** The seconds of each round, on a machine that is imitated. A share of its cores may be idle. */
  private static List<Double> rounds(double asked, double overhead, double work, double idleShare) {
    RoundPace pace = new RoundPace(asked);
    List<Double> rounds = new ArrayList<>();
    for (long left = 4093, size = 2; left > 0; ) {
      double busy = work * size / 4093;
      double elapsed = overhead + busy / (1 - idleShare);
      rounds.add(elapsed);
      left -= size;
      size = Math.min(left, Math.max(2, (long) pace.after(size, elapsed, busy)));
    }
    return rounds;
  }

  @Test
  void roundsThatAreAskedToBeShorterThanTheirOverheadStillGetOn() {
    assertThat(rounds(0.2, 0.4, 5, 0).stream().mapToDouble(Double::doubleValue).sum())
        .isLessThan(12);
  }

  @Test
  void otherRoundsTakeTheTimeThatWasAskedFor() {
    assertThat(Collections.max(rounds(0.5, 0.05, 100, 0))).isCloseTo(0.5, within(0.03));
    assertThat(Collections.max(rounds(10, 0.4, 100, 0.9))).isCloseTo(10, within(0.5));
    assertThat(Collections.max(rounds(1, 0.1, 100, 0.9))).isLessThan(10.5);
  }
}
