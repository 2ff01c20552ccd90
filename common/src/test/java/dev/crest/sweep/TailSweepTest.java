package dev.crest.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.family.Catalog;
import dev.crest.kernel.Lanes;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Tones;
import dev.crest.stats.Bins;
import dev.crest.stats.Ccdf;
import dev.crest.stats.Tally;
import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TailSweepTest {
  /** A finished curve, by its bins. */
  private record Counted(Bins bins, NavigableMap<Long, Ccdf.Share> shares) {
    static Counted of(Plan plan, Tally tally) {
      Ccdf ccdf = plan.ccdf(tally);
      long[] keys = tally.histogram().keys();
      NavigableMap<Long, Ccdf.Share> shares = new TreeMap<>();
      IntStream.range(0, ccdf.steps()).forEach(step -> shares.put(keys[step], ccdf.above(step)));
      return new Counted(plan.curve().bins(), shares);
    }

    static Counted of(Curve curve) {
      Plan plan = new Plan(curve);
      return of(plan, plan.run());
    }

    Ccdf.Share at(double threshold) {
      assertThat(shares.lastKey()).isGreaterThanOrEqualTo(bins.of(threshold));
      return shares.floorEntry(bins.of(threshold)).getValue();
    }

    /** The first threshold at which the share is at most a level. */
    double quantile(double level) {
      return bins.threshold(
          shares.entrySet().stream()
              .filter(step -> step.getValue().value() <= level)
              .findFirst()
              .orElseThrow()
              .getKey());
    }
  }

  private static Curve curve(
      String constellation, Tones tones, int oversampling, long samples, long seed) {
    return new Curve(
        Catalog.builtIn().find("uncoded", constellation, null),
        tones,
        samples,
        seed,
        oversampling,
        Normalization.CODE,
        0.01,
        false);
  }

  /** Runs such as {@code 0..15,192..207}. */
  private static Tones tones(String runs) {
    return Tones.of(
        Stream.of(runs.split(","))
            .map(run -> run.split("\\.\\."))
            .flatMapToInt(
                run -> IntStream.rangeClosed(Integer.parseInt(run[0]), Integer.parseInt(run[1])))
            .toArray());
  }

  /** Over the estimate. */
  private static double standardError(Ccdf.Share share) {
    return (share.interval().high() - share.interval().low()) / share.value() / (2 * 1.96);
  }

  private static boolean covers(Ccdf.Share share, double truth) {
    return share.interval().low() <= truth && truth <= share.interval().high();
  }

  /** The file is from an independent program, at oversampling 4. */
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/tails.csv", numLinesToSkip = 1)
  void theReferenceValuesAreMet(
      String constellation, int m, String runs, double threshold, double ccdf, double error) {
    Tones tones = runs == null ? Tones.adjacent(1 << m) : tones(runs);
    Ccdf.Share share =
        Counted.of(curve(constellation, tones, 4, 20_000, 1).withTail(1e-12)).at(threshold);
    assertThat(standardError(share)).isLessThan(0.08);
    assertThat(share.value() / ccdf)
        .isCloseTo(1, within(3 * Math.hypot(error, standardError(share))));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, Peak.EXACT})
  void twentyThousandSamplesGiveEveryLevelWithinFifteenPercent(int oversampling) {
    Counted tail =
        Counted.of(curve("16qam", Tones.adjacent(1024), oversampling, 20_000, 1).withTail(1e-12));
    assertThat(
            tail.shares
                .subMap(
                    tail.bins.of(tail.quantile(1e-2)) - 1,
                    true,
                    tail.bins.of(tail.quantile(1e-12)),
                    true)
                .values())
        .hasSizeGreaterThan(1000)
        .allSatisfy(
            share -> {
              assertThat(share.interval().low()).isGreaterThan(0.85 * share.value());
              assertThat(share.interval().high()).isLessThan(1.15 * share.value());
            });
    assertThat(tail.shares.values().stream().map(Ccdf.Share::value).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(tail.shares.firstEntry().getValue().interval().high()).isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "qpsk;0..7;0",
        "qpsk;0..3,40..44;0",
        "bpsk;0..15;4",
        "bpsk;-8..-1,1..8;1",
        "pi2-bpsk;0..14;0",
        "8psk;0..5;2",
        "16psk;0..3;32",
        "16qam;0..4;0",
        "64qam;0..1,9..9;16",
        "1024qam;0..1;4",
        "16qam;0..0;0"
      })
  void aWeightedCurveAgreesWithTheListOfAllWords(
      String constellation, String runs, int oversampling) {
    Counted all = Counted.of(curve(constellation, tones(runs), oversampling, 0, 1));
    Counted tail =
        Counted.of(curve(constellation, tones(runs), oversampling, 20_000, 1).withTail(1e-12));
    assertThat(tail.shares.lastKey())
        .isGreaterThanOrEqualTo(all.shares.lowerKey(all.shares.lastKey()));
    tail.shares.forEach(
        (bin, share) -> {
          double truth = all.shares.get(bin).value();
          double error = (share.interval().high() - share.interval().low()) / (2 * 1.96);
          // Of some thousand bins in all, one may well be four standard errors off.
          if (truth < 0.99) {
            assertThat(share.value()).isCloseTo(truth, within(4.5 * error));
          }
        });
  }

  /** Each seed counts once at each of four levels. Of 200, 190 should cover, give or take 3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"qpsk;0..9;0", "bpsk;0..7,24..35;4"})
  void theIntervalsCover(String constellation, String runs, int oversampling) {
    Counted all = Counted.of(curve(constellation, tones(runs), oversampling, 0, 1));
    double[] thresholds = DoubleStream.of(0.5, 1e-2, 1e-3, 1e-4).map(all::quantile).toArray();
    int[] covered = new int[thresholds.length];
    for (int seed = 1; seed <= 200; seed++) {
      Counted tail =
          Counted.of(curve(constellation, tones(runs), oversampling, 2500, seed).withTail(1e-6));
      for (int k = 0; k < thresholds.length; k++) {
        covered[k] += covers(tail.at(thresholds[k]), all.at(thresholds[k]).value()) ? 1 : 0;
      }
    }
    assertThat(Arrays.stream(covered).min().orElseThrow()).isGreaterThanOrEqualTo(181);
    assertThat(Arrays.stream(covered).sum()).as("not far too wide").isLessThan(790);
  }

  /**
   * Exact peaks lie between the instants of a grid, and on distant blocks they fall away quickly.
   */
  @Test
  void exactPeaksOnDistantBlocksKeepTheirPrecision() {
    Tones blocks = tones("0..63,960..1023");
    Counted exact = Counted.of(curve("qpsk", blocks, Peak.EXACT, 10_000, 1).withTail(1e-30));
    assertThat(standardError(exact.at(exact.quantile(1e-30)))).isLessThan(0.15);
  }

  @Test
  @Tag("kernel")
  void theTallyDependsOnNeitherTheLanesNorTheOrderOfTheShards() {
    Plan plan = new Plan(curve("16qam", Tones.aroundDc(52), Peak.EXACT, 3000, 7).withTail(1e-9));
    Tally backwards = new Tally();
    for (long shard = plan.shards() - 1; shard >= 0; shard--) {
      backwards.merge(plan.run(shard, shard + 1, new Tally(), Lanes.scalar()));
    }
    assertThat(Counted.of(plan, backwards)).isEqualTo(Counted.of(plan, plan.run()));
  }
}
