package dev.crest.sweep;

import static dev.crest.Fixtures.claiming;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crest.Fixtures;
import dev.crest.definition.Alphabet;
import dev.crest.definition.Case;
import dev.crest.definition.Definition;
import dev.crest.definition.QamCase;
import dev.crest.family.Claims;
import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.kernel.CosetKernel;
import dev.crest.kernel.Lanes;
import dev.crest.precise.Resolution;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.stats.Tally;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksTest {
  @ParameterizedTest
  @CsvSource({
    "jiang-64qam, 3",
    "chong-16qam, 3",
    "davis-jedwab 8psk, 3",
    "chong-8qam, 4",
    "roessing-tarokh-b, 2",
    "grs-qpsk, 4",
    "uncoded qpsk, 2"
  })
  void checkAllRebuildsEveryMemberAndChangesNoCount(String name, int m) {
    Plan all =
        new Plan(new Curve(Fixtures.family(name), m, 0, 1, 4, Normalization.CODE, 0.001, true));
    Tally tally = all.run();
    assertThat(tally.checked()).isEqualTo(all.members());
    assertThat(tally.violation()).isNull();
    assertThat(Fixtures.histogram(tally))
        .isEqualTo(
            Fixtures.histogram(
                new Plan(Fixtures.curve(Fixtures.family(name), m, 0, 4, 0.001)).run()));
  }

  @Test
  void orbitsCoverEveryMemberOnce() {
    Curve curve = Fixtures.curve(Fixtures.family("chong-16qam"), 4, 0, 4, 0.001);
    CosetSpace space = (CosetSpace) curve.family().space(4);
    CosetSweep sweep = new CosetSweep(new Cost(curve), space);
    assertThat(sweep.inner).isEqualTo(3);
    BitSet seen = new BitSet();
    long evaluated = 0;
    CosetKernel kernel = new CosetKernel(Resolution.paired(4, 4), 4, Lanes.best());
    for (OffsetClass offsets : OffsetClass.of(space)) {
      for (int rank = 0; rank < 12; rank++) {
        CosetBlock block =
            new CosetBlock(sweep, offsets, space.permutations(offsets.first()).unrank(rank), 0);
        ShardCounter counter = new ShardCounter(new Checks(curve, space), new Tally(), 0, 1000);
        counter.binner().begin(space, offsets.offsets(), block.orbitSize());
        block.count(kernel, counter);
        for (int k = 0; k < 4 * kernel.lefts() * kernel.rights(); k++, evaluated++) {
          block.turn = k % 4;
          block.left = k / 4 % kernel.lefts();
          block.right = k / 4 / kernel.lefts();
          LongStream.range(0, block.orbitSize())
              .forEach(element -> seen.flip(block.image(element).index().intValueExact()));
        }
      }
    }
    assertThat(seen.cardinality()).isEqualTo(space.size().intValueExact());
    assertThat(seen.cardinality() / evaluated).isGreaterThan(50);
  }

  @Test
  void classesComeFromTheWeights() {
    assertThat(OffsetClass.of((CosetSpace) Fixtures.family("jiang-16qam").space(4))).hasSize(2);
    assertThat(OffsetClass.of((CosetSpace) Fixtures.family("jiang-64qam-type1").space(4)))
        .hasSize(8);
  }

  @Test
  void everyMemberAboveAFalseBoundIsAViolation() {
    Plan plan =
        new Plan(Fixtures.curve(claiming(new Claims(2.2345, false, false)), 4, 0, Peak.EXACT, 0.5));
    Tally tally = plan.run();
    ToDoubleFunction<Member> pmepr = member -> plan.curve().pmepr(plan.space(), member.symbols());
    assertThat(tally.violations())
        .isPositive()
        .isEqualTo(
            Fixtures.members(plan.space())
                .filter(member -> pmepr.applyAsDouble(member) > 2.2345)
                .count());
    assertThat(pmepr.applyAsDouble(plan.space().member(tally.violation().index())))
        .isGreaterThan(2.2345);
  }

  @Test
  void falseCorrelationClaimsAreCaughtEvenByOneSample() {
    assertThat(
            new Plan(Fixtures.curve(claiming(new Claims(null, false, true)), 5, 1, 4, 0.01))
                .run()
                .violation()
                .reason())
        .contains("not complementary");
    assertThat(
            new Plan(Fixtures.curve(claiming(new Claims(2.3999, true, false)), 3, 1, 4, 0.01))
                .run()
                .violation()
                .reason())
        .contains("star exceeds");
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 100})
  void aProbeAddsNothingToTheViolationsOfCheckedMembers(long samples) {
    Tally tally =
        new Plan(Fixtures.curve(claiming(new Claims(null, false, true)), 3, samples, 4, 0.01))
            .run();
    assertThat(tally.violations()).isPositive().isEqualTo(tally.checked());
    assertThat(tally.violation().reason()).contains("sign flips", "no other mate was tried");
  }

  @Test
  void aViolationThatOnlyAProbeFindsCounts() {
    Alphabet qam = Fixtures.alphabet("16qam");
    Case golay = new QamCase(qam, Fixtures.sources("a + b*y[1]"), Fixtures.clauses());
    Case jiang =
        new QamCase(qam, Fixtures.sources("2*y[1]*y[2] + 2*y[1] + y[2]"), Fixtures.clauses());
    Family family =
        new Definition("mine", qam, List.of(golay, jiang), "")
            .variants(new Claims(null, false, true))
            .get(0);
    Plan plan = new Plan(Fixtures.curve(family, 4, 1, 4, 0.01));
    assertThat(plan.run(0, 1, new Tally(), Lanes.best()).violations()).isZero();
    assertThat(plan.run().violations()).isOne();
  }

  @Test
  void aWrongKernelIsCaught() {
    Curve curve = Fixtures.curve(Fixtures.family("jiang-16qam"), 4, 0, 4, 0.01);
    Space space = curve.family().space(4);
    Member member = space.sample(1, 1);
    double peak = Peak.of(member.symbols(), 4);
    assertThat(new Checks(curve, space).rebuild(member, peak, peak)).isEmpty();
    assertThatThrownBy(() -> new Checks(curve, space).rebuild(member, peak + 1e-6, peak + 1))
        .isInstanceOf(Contradiction.class);
  }

  @Test
  @Tag("slow")
  void everyFamilyRunsSampledAtTwelve() {
    Fixtures.variants()
        .filter(
            family ->
                !family.about().name().equals("peng-qam")
                    || !family.about().constellation().equals("1024qam"))
        .forEach(
            family -> {
              Tally tally = new Plan(Fixtures.curve(family, 12, 64, Peak.EXACT, 0.001)).run();
              assertThat(tally.checked()).isEqualTo(64);
              assertThat(tally.violation()).as(family.about().name()).isNull();
            });
  }

  @Test
  void oneCosetSpreadsOverManyShards() {
    assertThat(new Plan(Fixtures.curve(Fixtures.family("rudin-shapiro"), 8, 0, 4, 0.01)).shards())
        .isGreaterThanOrEqualTo(64);
    assertThat(new Plan(Fixtures.curve(Fixtures.family("jiang-16qam"), 13, 0, 4, 0.01)).shards())
        .isGreaterThan(1_000_000_000L);
    assertThatThrownBy(
            () -> new Plan(Fixtures.curve(Fixtures.family("jiang-16qam"), 14, 0, 4, 0.01)))
        .hasMessageContaining("--samples");
  }

  @Test
  void aCodebookKeepsWhatTheHistogramCounts() {
    Plan plan = new Plan(Fixtures.curve(Fixtures.family("chong-16qam"), 2, 0, Peak.EXACT, 2));
    Codebook codebook = new Codebook(plan.curve(), plan.space(), 2);
    assertThat(
            LongStream.range(0, plan.members()).filter(i -> codebook.entry(i).isPresent()).count())
        .isEqualTo(plan.run().histogram().get(1));
  }
}
