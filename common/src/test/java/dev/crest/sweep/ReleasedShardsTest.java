package dev.crest.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.Fixtures;
import dev.crest.kernel.Lanes;
import dev.crest.stats.Tally;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * A checkpoint counts shards. So each shard must hold the members, the witnesses and the checks
 * that it held in the release of format 1, which wrote the files of figures.
 */
@Tag("kernel")
class ReleasedShardsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/format-1-shards.csv", numLinesToSkip = 1)
  @Tag("release")
  void aShardIsWhatItWas(
      String name, int m, int oversampling, double width, long shards, long shard, String tally) {
    Plan plan = new Plan(Fixtures.curve(Fixtures.family(name), m, 0, oversampling, width));
    assertThat(plan.shards()).isEqualTo(shards);
    assertThat(figures(plan, shard, index -> index)).isEqualTo(tally);
  }

  /** The indices of samples are long, so the file has their hashes. */
  @ParameterizedTest
  @CsvFileSource(resources = "/format-1-sampled-shards.csv", numLinesToSkip = 1)
  void aShardOfSamplesIsWhatItWas(
      String name,
      int m,
      long samples,
      int oversampling,
      double width,
      long shards,
      long shard,
      String tally) {
    Plan plan = new Plan(Fixtures.curve(Fixtures.family(name), m, samples, oversampling, width));
    assertThat(plan.shards()).isEqualTo(shards);
    assertThat(figures(plan, shard, BigInteger::hashCode)).isEqualTo(tally);
  }

  /** Members, the sum of their bins, the histogram's hash, checks, and both witnesses. */
  private static String figures(Plan plan, long shard, Function<BigInteger, Number> witness) {
    Tally tally = plan.run(shard, shard + 1, new Tally(), Lanes.best());
    return String.format(
        "%d %d %d %d %d %d",
        tally.members(),
        Arrays.stream(tally.histogram().keys()).map(bin -> bin * tally.histogram().get(bin)).sum(),
        Fixtures.histogram(tally).hashCode(),
        tally.checked(),
        witness.apply(tally.min().index()),
        witness.apply(tally.max().index()));
  }
}
