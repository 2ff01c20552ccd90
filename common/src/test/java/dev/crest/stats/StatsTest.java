package dev.crest.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @Test
  void wholeSharesHaveTheClopperPearsonInterval() {
    for (long[] count : new long[][] {{0, 1}, {1, 1}, {0, 100}, {7, 9}, {9, 9}, {300, 1L << 40}}) {
      Interval shares = Interval.ofShares((double) count[0], (double) count[0], count[1]);
      Interval plain = Interval.clopperPearson(count[0], count[1]);
      assertThat(shares.low()).isCloseTo(plain.low(), within(1e-9 * plain.high()));
      assertThat(shares.high()).isCloseTo(plain.high(), within(1e-9 * plain.high()));
    }
  }

  /** Most trials that fail have a small share, and a few a large one. */
  @Test
  void theIntervalOfSharesCoversTheirMeanWhenTheyComeInBursts() {
    Random random = new Random(1);
    double mean = 0.2 * (0.9 * 0.05 + 0.1 * 0.6);
    for (int trials : new int[] {5, 50, 1500}) {
      int covered = 0;
      double width = 0;
      for (int run = 0; run < 400; run++) {
        double[] shares =
            random.doubles(trials).map(u -> u < 0.02 ? 0.6 : u < 0.2 ? 0.05 : 0).toArray();
        Interval interval =
            Interval.ofShares(
                Arrays.stream(shares).sum(), Arrays.stream(shares).map(x -> x * x).sum(), trials);
        covered += interval.low() <= mean && mean <= interval.high() ? 1 : 0;
        width += (interval.high() - interval.low()) / 400;
      }
      assertThat(covered).isGreaterThanOrEqualTo(380);
      // The deviation of a share is 0.085.
      assertThat(width).isLessThan(4 * 0.085 / Math.sqrt(trials) + 4.0 / trials);
    }
  }

  /**
   * Words of 1,024 bits, up to so many wrong ones. Those have one wrong bit, but some have a burst.
   * Rare bursts are the hard case, since many runs see none.
   */
  @ParameterizedTest
  @CsvSource({
    "300, 0, 1",
    "300, 0.003, 24",
    "300, 0.01, 60",
    "300, 0.03, 512",
    "300, 0.5, 512",
    "30, 0.03, 24",
    "30, 0.2, 200",
    "3, 0.3, 16"
  })
  void theIntervalOfLongWordsCoversTheirBursts(int wrongWords, double bursts, int burstBits) {
    Random random = new Random(2);
    double mean = 0.1 * (1 - bursts + bursts * burstBits) / 1024;
    int covered = 0;
    for (int run = 0; run < 1000; run++) {
      double sum = 0;
      double squares = 0;
      long words = 0;
      for (int wrong = 0; wrong < wrongWords; words++) {
        if (random.nextDouble() < 0.1) {
          double share = (random.nextDouble() < bursts ? burstBits : 1) / 1024.0;
          sum += share;
          squares += share * share;
          wrong++;
        }
      }
      Interval interval = Interval.ofShares(sum, squares, words);
      covered += interval.low() <= mean && mean <= interval.high() ? 1 : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(940);
  }
}
