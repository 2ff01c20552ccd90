package dev.crest.family;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.Fixtures;
import dev.crest.sequence.Normalization;
import dev.crest.stats.Tally;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiuTest {
  @ParameterizedTest
  @CsvSource({"2, 724", "3, 972", "4, 1224", "5, 1480", "6, 1740"})
  void theCensusGivesThePublishedSizesAt64Qam(int m, int cosets) {
    Family family = Fixtures.family("liu-qam");
    BigInteger size = Sizes.golay(cosets, m, 4);
    assertThat(family.space(m).size()).isEqualTo(size);
    assertThat(family.count(m)).isEqualTo(new Family.Count(size, true, size));
  }

  @ParameterizedTest
  @CsvSource({"64qam, 7, 4", "256qam, 5, 28", "1024qam, 3, 212"})
  @Tag("slow")
  void itIsLisWithMoreGolayOffsets(String qam, int m, int pairs) {
    Family family = Fixtures.family("liu-qam " + qam);
    CosetSpace space = (CosetSpace) family.space(m);
    Overlap overlap = Overlap.of(space, Fixtures.family("li-qam " + qam).space(m));
    assertThat(overlap.onlyB().size()).isZero();
    assertThat(overlap.onlyA().size()).isEqualTo(Sizes.golay(pairs * (m - 2) * (m + 1) / 2, m, 4));
    assertThat(space.size()).isEqualTo(family.count(m).size());
    assertThat(IntStream.range(0, space.offsetCount()).allMatch(space.bounds()::isGolay)).isTrue();
    assertThat(space.bounds().pmepr(Normalization.CODE))
        .isLessThan(family.about().claims().pmepr());
  }

  @Test
  @Tag("slow")
  void everyMemberPassesItsChecks() {
    Tally tally =
        new Plan(new Curve(Fixtures.family("liu-qam"), 3, 0, 1, 4, Normalization.CODE, 0.001, true))
            .run();
    assertThat(List.of(tally.checked(), tally.violations())).containsExactly(972 * 768L, 0L);
  }
}
