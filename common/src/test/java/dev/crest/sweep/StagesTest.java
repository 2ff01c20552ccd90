package dev.crest.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.channel.Clipping;
import dev.crest.channel.Spreading;
import dev.crest.channel.Stage;
import dev.crest.channel.Turning;
import dev.crest.family.Claims;
import dev.crest.family.Member;
import dev.crest.precoding.CandidateChoice;
import dev.crest.precoding.PartialSequences;
import dev.crest.precoding.SelectedMapping;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Tones;
import dev.crest.stats.Tally;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Curves whose members go through stages. */
class StagesTest {
  /** The stages that words such as {@code slm spread clip} name. */
  static List<Stage> stages(String names, int oversampling) {
    int grid = oversampling == Peak.EXACT ? 4 : oversampling;
    boolean spread = names.contains("spread");
    return Stream.of(names.split(" ", -1))
        .<Stage>map(
            name ->
                switch (name) {
                  case "slm" ->
                      new Turning(new CandidateChoice(new SelectedMapping(5, 1), spread, grid));
                  case "pts" ->
                      new Turning(
                          new CandidateChoice(new PartialSequences(3, 4, false), spread, grid));
                  case "spread" -> new Spreading();
                  default -> new Clipping(1, 2, grid);
                })
        .toList();
  }

  private static Curve curve(
      String family, Tones tones, long samples, int oversampling, Normalization normalization) {
    return new Curve(
        Fixtures.family(family), tones, samples, 1, oversampling, normalization, 0.001, false);
  }

  /** The reference route tries every candidate of every member, and uses no symmetry. */
  @Tag("kernel")
  @ParameterizedTest
  @CsvSource({
    "jiang-16qam, 8, 400, slm, 4, CODE",
    "chong-16qam, 4, 0, pts spread, 4, SEQUENCE",
    "davis-jedwab, 8, 0, slm clip, 0, CODE",
    "davis-jedwab 8psk, 4, 0, spread, 1, CODE",
    "uncoded, 3, 0, pts, 0, CODE",
    "uncoded pi2-bpsk, 9, 0, slm spread, 32, CODE",
    "uncoded 64qam, 12, 300, pts spread clip, 2, SEQUENCE",
    "roessing-tarokh-b, 8, 300, clip, 4, CODE",
    "golay, 6, 0, pts, 8, CODE"
  })
  void everyMemberIsInTheBinOfWhatIsSentForIt(
      String family,
      int n,
      long samples,
      String names,
      int oversampling,
      Normalization normalization) {
    for (Tones tones :
        List.of(Tones.adjacent(n), Tones.of(IntStream.range(0, n).map(i -> i * i).toArray()))) {
      Curve curve =
          curve(family, tones, samples, oversampling, normalization)
              .withStages(stages(names, oversampling));
      Plan plan = new Plan(curve);
      Stream<Member> members =
          samples == 0
              ? Fixtures.members(plan.space())
              : LongStream.range(0, samples).mapToObj(k -> plan.space().sample(1, k));
      Map<Long, Long> expected =
          members.collect(
              Collectors.groupingBy(
                  member -> curve.bins().of(plan.words().pmepr(member.symbols())),
                  Collectors.counting()));
      Tally tally = plan.run();
      assertThat(Fixtures.histogram(tally)).isEqualTo(expected);
      assertThat(tally.violations()).isZero();
      assertThat(tally.checked()).isPositive();
    }
  }

  @Test
  void noClaimIsCheckedAfterAStage() {
    Curve bare = Fixtures.curve(Fixtures.claiming(new Claims(2.0, true, true)), 3, 0, 4, 0.001);
    assertThat(new Plan(bare).run().violations()).isPositive();
    Tally staged = new Plan(bare.withStages(stages("spread", 4))).run();
    assertThat(staged.violations()).isZero();
    assertThat(staged.violation()).isNull();
  }

  @Test
  void theMeanPowerAfterClippingIsThatOfAllMembersIfTheyAreFew() {
    Plan plan =
        new Plan(
            curve("chong-16qam", Tones.adjacent(4), 0, 4, Normalization.CODE)
                .withStages(stages("slm clip", 4)));
    double mean =
        Fixtures.members(plan.space())
            .mapToDouble(member -> plan.words().of(member.symbols()).energy())
            .average()
            .orElseThrow();
    assertThat(plan.words().meanEnergy())
        .isCloseTo(mean, within(1e-9))
        .isLessThan(0.95 * plan.space().meanEnergy());
  }

  /**
   * Without oversampling nothing is filtered, and Gaussian samples keep 1 − e^(−level) of their
   * power.
   */
  @Test
  void clippingCutsAtItsLevelOverThePowerBeforeIt() {
    Plan plan =
        new Plan(
            curve("uncoded qpsk", Tones.adjacent(512), 100, 1, Normalization.CODE)
                .withStages(List.of(new Clipping(3, 2, 1))));
    double level = Math.pow(10, 0.3);
    assertThat(plan.words().meanEnergy() / 512).isCloseTo(1 - Math.exp(-level), within(1e-3));
    assertThat(plan.words().pmepr(plan.space().sample(1, 0).symbols()))
        .isCloseTo(level * 512 / plan.words().meanEnergy(), within(1e-12));
  }
}
