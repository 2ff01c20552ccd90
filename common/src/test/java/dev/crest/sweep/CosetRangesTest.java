package dev.crest.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.family.Catalog;
import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.kernel.Lanes;
import dev.crest.offset.Census;
import dev.crest.sequence.Normalization;
import dev.crest.stats.Counts;
import java.math.BigInteger;
import java.util.DoubleSummaryStatistics;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("kernel")
class CosetRangesTest {
  @ParameterizedTest
  @CsvSource({
    "davis-jedwab, bpsk, 5, 0, CODE",
    "davis-jedwab, 8psk, 3, 0, CODE",
    "davis-jedwab, 16psk, 2, 1, CODE",
    "rudin-shapiro, qpsk, 1, 0, CODE",
    "rudin-shapiro, qpsk, 7, 0, CODE",
    "jiang-16qam, 16qam, 4, 0, CODE",
    "chong-16qam, 16qam, 3, 0, SEQUENCE",
    "chong-16qam, 16qam, 3, 4, CODE",
    "zhao-16qam, 16qam, 3, 0, CODE",
    "liu-qam, 64qam, 2, 0, CODE"
  })
  void equalBruteForce(
      String name, String constellation, int m, int oversampling, Normalization normalization) {
    Family family = Catalog.builtIn().find(name, constellation, null);
    Plan plan = new Plan(new Curve(family, m, 0, 0, oversampling, normalization, 0.01, false));
    CosetRanges ranges = new CosetRanges(plan);
    // Two runs, the later one first, that may meet within a coset.
    long half = plan.shards() / 2 | 1;
    Counts sum =
        ranges.run(
            0, half, ranges.run(half, plan.shards(), new Counts(), Lanes.best()), Lanes.best());
    int size = Census.cosetSize(((CosetSpace) plan.space()).order(), m).intValueExact();
    long next = 0;
    for (CosetRanges.CosetRange range : ranges.of(sum)) {
      assertThat(range.first().index()).isEqualTo(next);
      DoubleSummaryStatistics all =
          LongStream.range(next, next + size)
              .mapToObj(index -> plan.space().member(BigInteger.valueOf(index)).symbols())
              .mapToDouble(symbols -> plan.curve().pmepr(plan.space(), symbols))
              .summaryStatistics();
      assertThat(range.least()).isCloseTo(all.getMin(), within(6e-10));
      assertThat(range.largest()).isCloseTo(all.getMax(), within(6e-10));
      next += size;
    }
    assertThat(next).isEqualTo(plan.members());
  }
}
