package dev.crest.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.definition.RandomDefinition;
import dev.crest.family.CosetMember;
import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.family.SumSpace;
import dev.crest.kernel.Lanes;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.stats.Tally;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The tuned route, the scalar route and the plain route on curves that the reference does not hold.
 */
@Tag("kernel")
class RoutesTest {
  private static final int[] OVERSAMPLINGS = {
    Peak.EXACT, Peak.EXACT, 1, 2, 4, 8, 16, 32, 128, 1024
  };

  /** At the round widths many members sit exactly on an edge. */
  private static final double[] WIDTHS = {1, 0.2, 0.05, 0.001, 1e-5, 1e-7};

  private static List<Object> outcome(Tally tally) {
    Map<Long, List<Long>> offsets = new TreeMap<>();
    Arrays.stream(tally.offsetMembers().keys())
        .forEach(
            k -> offsets.put(k, List.of(tally.offsetMembers().get(k), tally.offsetTops().get(k))));
    return Arrays.asList(
        Fixtures.histogram(tally),
        offsets,
        tally.min(),
        tally.max(),
        tally.checked(),
        tally.violations(),
        tally.violation());
  }

  private static void assertRoutesAgree(Curve curve) {
    Plan plan = new Plan(curve);
    Space space = plan.space();
    Tally plain = new Tally();
    DoubleSummaryStatistics extremes = new DoubleSummaryStatistics();
    for (long i = 0; i < plan.members(); i++) {
      Member member =
          curve.isSampled() ? space.sample(curve.seed(), i) : space.member(BigInteger.valueOf(i));
      double pmepr = curve.pmepr(space, member.symbols());
      extremes.accept(pmepr);
      plain.histogram().add(curve.bins().of(pmepr), 1);
      if (member instanceof CosetMember coset) {
        plain.offsetMembers().add(coset.offsetNumber(), 1);
        plain.offsetTops().raise(coset.offsetNumber(), curve.bins().of(pmepr));
      }
    }

    Tally tuned = plan.run();

    assertThat(outcome(tuned).subList(0, 2)).isEqualTo(outcome(plain).subList(0, 2));
    assertThat(curve.pmepr(space, space.member(tuned.min().index()).symbols()))
        .isCloseTo(extremes.getMin(), within(1e-6));
    assertThat(curve.pmepr(space, space.member(tuned.max().index()).symbols()))
        .isCloseTo(extremes.getMax(), within(1e-6));
    assertThat(tuned.violation()).isNull();
    // Scalar code, with the shards on their own and merged backwards, gives the very same tally.
    Tally scalar = new Tally();
    for (long end = plan.shards(); end > 0; end -= 23) {
      scalar.merge(plan.run(Math.max(0, end - 23), end, new Tally(), Lanes.scalar()));
    }
    assertThat(outcome(scalar)).isEqualTo(outcome(tuned));
  }

  private static Curve randomCurve(Family family, int m, long samples, long seed) {
    Random random = new Random(seed * 7919 + family.about().name().hashCode());
    int oversampling = OVERSAMPLINGS[random.nextInt(m > 3 ? 8 : OVERSAMPLINGS.length)];
    oversampling = samples == 0 && oversampling > 128 ? 128 : oversampling;
    return new Curve(
        family,
        m,
        samples,
        seed,
        oversampling,
        random.nextBoolean() ? Normalization.SEQUENCE : Normalization.CODE,
        WIDTHS[random.nextInt(WIDTHS.length)],
        false);
  }

  @ParameterizedTest
  @CsvSource({
    "jiang-16qam all, 3",
    "jiang-64qam-type2, 3",
    "davis-jedwab bpsk, 6",
    "davis-jedwab 16psk, 2",
    "davis-jedwab 8psk, 3",
    "rudin-shapiro, 6",
    "rudin-shapiro 8psk, 1",
    "rudin-shapiro bpsk, 10",
    "chong-8qam, 4",
    "chong-16qam, 2",
    "zhao-16qam, 3",
    "roessing-tarokh-a, 2",
    "roessing-tarokh-b, 2",
    "grs-qpsk, 4",
    "uncoded 8psk, 2",
    "uncoded 64qam, 1",
    "uncoded bpsk, 3"
  })
  void exhaustive(String name, int m) {
    for (int seed = 0; seed < 3; seed++) {
      assertRoutesAgree(randomCurve(Fixtures.family(name), m, 0, seed));
    }
  }

  @ParameterizedTest
  @CsvSource({"roessing-tarokh-b, 2", "roessing-tarokh-a, 2", "= y[1]*y[3], 3", "grs-qpsk, 2"})
  void everyOversampling(String name, int m) {
    for (int oversampling = 1; oversampling <= 1024; oversampling *= 2) {
      assertRoutesAgree(Fixtures.curve(Fixtures.family(name), m, 0, oversampling, 0.001));
    }
  }

  @Test
  void randomDefinitions() {
    for (int seed = 0; seed < 24; seed++) {
      int m = seed % 12 == 0 ? 4 : 3;
      assertRoutesAgree(randomCurve(new RandomDefinition(m, seed).family(), m, 0, seed));
      assertRoutesAgree(randomCurve(new RandomDefinition(7, seed).family(), 7, 100, seed));
    }
  }

  @Test
  void sampled() {
    for (String name : Fixtures.names()) {
      for (int m : new int[] {4, 8, 12}) {
        assertRoutesAgree(randomCurve(Fixtures.family(name), m, m < 12 ? 300 : 20, m));
      }
    }
  }

  /** Here the blocks are large, and sums over a path are too long for pairs of sides. */
  @ParameterizedTest
  @CsvSource({"rudin-shapiro bpsk, 13", "rudin-shapiro bpsk, 12"})
  @Tag("slow")
  void longCosets(String name, int m) {
    assertRoutesAgree(Fixtures.curve(Fixtures.family(name), m, 0, 2, 1e-4));
  }

  /**
   * Rebuilding whole orbits tests every symmetry, member by member, where the plain route cannot
   * go.
   */
  @ParameterizedTest
  @CsvSource({
    "jiang-64qam, 8, 4",
    "chong-16qam, 7, 0",
    "li-qam 64qam, 5, 4",
    "davis-jedwab 8psk, 6, 0",
    "chong-8qam, 9, 2",
    "zhao-16qam, 10, 4",
    "grs-16qam, 4, 0",
    "roessing-tarokh-b, 5, 4"
  })
  @Tag("slow")
  void blocksOfLargeCurves(String name, int m, int oversampling) {
    Curve curve = Fixtures.curve(Fixtures.family(name), m, 0, oversampling, 0.001);
    Space space = curve.family().space(m);
    Sweep sweep =
        space instanceof CosetSpace cosets
            ? new CosetSweep(new Cost(curve), cosets)
            : new SumSweep(new Cost(curve), (SumSpace) space);
    Sweep.Worker worker = sweep.worker(Lanes.best());
    Tally tally = new Tally();
    Random random = new Random(9);
    for (int shard = 0; shard < 6; shard++) {
      long unit = random.nextLong(sweep.units() - 1);
      ShardCounter counter =
          new ShardCounter(new Checks(curve, space), tally, shard, sweep.evaluated() / 50);
      worker.run(unit, unit + 2, counter);
    }
    assertThat(tally.checked()).isGreaterThan(200);
    assertThat(tally.violation()).isNull();
  }
}
