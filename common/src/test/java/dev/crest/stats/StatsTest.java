package dev.crest.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class StatsTest {
  @Test
  void aValueOnAThresholdIsInItsBin() {
    Bins bins = new Bins(0.01);
    assertThat(bins.of(2.4)).isEqualTo(240);
    assertThat(bins.of(2.4 + 0.9e-9)).isEqualTo(240);
    assertThat(bins.of(2.4 + 1.1e-9)).isEqualTo(241);
    assertThat(bins.of(2.39 + 1.1e-9)).isEqualTo(240);
    assertThat(bins.threshold(239)).isEqualTo(2.39);
  }

  @Test
  void countsAgreeWithAMap() {
    Random random = new Random(4);
    Counts counts = new Counts();
    TreeMap<Long, Long> expected = new TreeMap<>();
    for (int k = 0; k < 50_000; k++) {
      long key = random.nextInt(9000) * (k % 2 == 0 ? 1L : 1L << 32);
      counts.add(key, k + 1);
      expected.merge(key, k + 1L, Long::sum);
    }
    assertThat(Arrays.stream(counts.keys()).boxed().toList())
        .isEqualTo(List.copyOf(expected.keySet()));
    expected.forEach((key, value) -> assertThat(counts.get(key)).isEqualTo(value));
  }

  /** Each end is where the binomial tail is 2.5%. */
  @Test
  void clopperPearsonMeetsItsDefinition() {
    Interval interval = Interval.clopperPearson(7, 40);
    assertThat(1 - atMost(6, 40, interval.low())).isCloseTo(0.025, within(1e-10));
    assertThat(atMost(7, 40, interval.high())).isCloseTo(0.025, within(1e-10));
    assertThat(Interval.clopperPearson(0, 1_000_000_000_000L).high())
        .isCloseTo(-Math.log(0.025) / 1e12, within(1e-18));
    assertThat(Interval.clopperPearson(5, 5)).extracting(Interval::high).isEqualTo(1.0);
  }

  private static double atMost(int hits, int trials, double p) {
    double term = Math.pow(1 - p, trials);
    double sum = term;
    for (int k = 1; k <= hits; k++) {
      term *= p / (1 - p) * (trials - k + 1) / k;
      sum += term;
    }
    return sum;
  }
}
