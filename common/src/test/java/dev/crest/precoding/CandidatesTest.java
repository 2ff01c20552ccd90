package dev.crest.precoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.sequence.Sequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CandidatesTest {
  @Test
  void blocksAreRunsOfNearlyEqualLengthOrTakeTheSymbolsInTurn() {
    assertThat(new PartialSequences(3, 2, false).blockOfEach(8))
        .containsExactly(0, 0, 0, 1, 1, 1, 2, 2);
    assertThat(new PartialSequences(3, 2, true).blockOfEach(8))
        .containsExactly(0, 1, 2, 0, 1, 2, 0, 1);
  }

  @Test
  void theFirstBlockKeepsItsPhaseAndTheLastIsTheLowestDigit() {
    assertThat(new PartialSequences(3, 4, false).turns(4 * 3 + 1, 6))
        .containsExactly(0, 0, 3, 3, 1, 1);
    assertThat(new PartialSequences(3, 2, false).turns(1, 3)).containsExactly(0, 0, 2);
    assertThat(new PartialSequences(9, 4, false).count()).isEqualTo(Candidates.MOST);
  }

  @Test
  void selectedMappingBeginsWithTheWordAndDrawsFromTheSeed() {
    SelectedMapping mapping = new SelectedMapping(4, 1);
    assertThat(mapping.turns(0, 40)).containsOnly(0);
    assertThat(mapping.turns(1, 40))
        .containsOnly(0, 1, 2, 3)
        .isEqualTo(new SelectedMapping(16, 1).turns(1, 40))
        .isNotEqualTo(mapping.turns(2, 40))
        .isNotEqualTo(new SelectedMapping(4, 2).turns(1, 40));
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 1", "6, 3", "16, 4", "65536, 16"})
  void sideBitsNameEveryCandidate(int count, int bits) {
    assertThat(new SelectedMapping(count, 1).sideBits()).isEqualTo(bits);
  }

  @Test
  void aTieGoesToTheFirst() {
    assertThat(CandidateChoice.firstOfLowest(new double[] {3, 2 + 1e-8, 2 + 1e-10, 2}))
        .isEqualTo(2);
  }

  /** Symbol 1 alone becomes e^(−2πj·k/n)/√n on tone k. */
  @Test
  void spreadingIsTheForwardTransformAndIsUndone() {
    Precoding spread = new Precoding(null, true);
    assertThat(
            spread
                .apply(Fixtures.real(0, 2, 0, 0))
                .isCloseTo(Fixtures.complex(1, 0, 0, -1, -1, 0, 0, 1), 1e-15))
        .isTrue();
    for (int n : new int[] {1, 12, 13, 211}) {
      Sequence word = Fixtures.family("uncoded").spaceOfLength(n).sample(1, 1).symbols();
      Precoding both = new Precoding(new SelectedMapping(2, 1).turns(1, n), true);
      assertThat(both.apply(word).energy()).isCloseTo(word.energy(), within(1e-9));
      assertThat(both.undo(both.apply(word)).isCloseTo(word, 1e-12)).isTrue();
    }
  }
}
