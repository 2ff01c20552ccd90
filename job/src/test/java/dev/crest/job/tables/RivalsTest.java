package dev.crest.job.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.family.Catalog;
import dev.crest.family.Space;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RivalsTest {
  @ParameterizedTest
  @ValueSource(strings = {"li-qam", "peng-qam", "liu-qam", "uncoded"})
  void theFamiliesThatAreLeftOutHaveTwoMembersThatNear(String name) {
    Space space = Catalog.builtIn().find(name, "256qam", null).space(3);
    int[] signs = {1, 1, 1, -1, 1, 1, -1, 1};
    assertThat(space.find(Sequence.of(8, i -> signs[i], i -> signs[i]))).isPresent();
    assertThat(space.find(Sequence.of(8, i -> i < 4 ? signs[i] : -signs[i], i -> signs[i])))
        .isPresent();
    assertThat(16 * 8 / space.meanEnergy())
        .isLessThan(Rivals.mostDistance(Constellation.QAM256, 3));
  }
}
