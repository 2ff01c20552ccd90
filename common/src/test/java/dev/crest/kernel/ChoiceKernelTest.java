package dev.crest.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.family.Member;
import dev.crest.family.Word;
import dev.crest.precoding.CandidateChoice;
import dev.crest.precoding.Candidates;
import dev.crest.precoding.PartialSequences;
import dev.crest.precoding.SelectedMapping;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The kernel and its screens against trying every candidate. */
@Tag("kernel")
class ChoiceKernelTest {
  static Stream<Candidates> candidates() {
    return Stream.of(
        new SelectedMapping(1, 1),
        new SelectedMapping(3, 1),
        new SelectedMapping(37, -2),
        new PartialSequences(1, 4, false),
        new PartialSequences(2, 2, false),
        new PartialSequences(2, 4, true),
        new PartialSequences(4, 2, true),
        new PartialSequences(3, 4, false),
        new PartialSequences(4, 4, true));
  }

  static Stream<Candidates> several() {
    return candidates().filter(candidates -> candidates.count() > 1);
  }

  /** Short words and Golay words have many ties. */
  private static List<Member> words(int n) {
    List<String> families =
        Integer.bitCount(n) == 1
            ? List.of("uncoded bpsk", "uncoded", "davis-jedwab 8psk")
            : List.of("uncoded qpsk", "uncoded 64qam");
    return families.stream()
        .map(name -> Fixtures.family(name).spaceOfLength(n))
        .flatMap(space -> LongStream.range(0, 4).mapToObj(k -> space.sample(n, k)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("candidates")
  void itChoosesAsTheReferenceDoesAndBracketsThatPeak(Candidates candidates) {
    for (Tones tones :
        List.of(
            Tones.adjacent(4),
            Tones.adjacent(8),
            Tones.aroundDc(12),
            Tones.of(9, 2, 40, 3, 5),
            Tones.adjacent(64))) {
      List<Member> words = words(tones.count());
      for (int oversampling : new int[] {1, 2, 4, 32}) {
        for (boolean spread : new boolean[] {false, true}) {
          check(new CandidateChoice(candidates, spread, oversampling), tones, words);
        }
      }
    }
  }

  @Test
  void soItDoesForLongWordsAndForTheMostCandidates() {
    for (Candidates candidates :
        List.of(new SelectedMapping(16, 1), new PartialSequences(4, 4, false))) {
      check(new CandidateChoice(candidates, false, 4), Tones.adjacent(256), words(256));
      check(
          new CandidateChoice(candidates, true, 4),
          Tones.aroundDc(1200),
          words(1200).subList(0, 1));
    }
    check(
        new CandidateChoice(new SelectedMapping(3, 1), false, 1),
        Tones.of(0, 1, 5, 100_000),
        words(4).subList(4, 6));
    for (Candidates candidates :
        List.of(new SelectedMapping(Candidates.MOST, 1), new PartialSequences(17, 2, true))) {
      check(new CandidateChoice(candidates, false, 4), Tones.adjacent(20), words(20).subList(0, 1));
    }
  }

  private static void check(CandidateChoice choice, Tones tones, List<Member> words) {
    ChoiceKernel kernel = new ChoiceKernel(choice, tones, Lanes.best());
    for (Member member : words) {
      Sequence word = member.symbols();
      int expected = choice.choose(word, tones);
      ChoiceKernel.Chosen chosen = kernel.choose(Word.of(member));
      assertThat(chosen.candidate()).as("%s on %s for %s", choice, tones, word).isEqualTo(expected);
      double peak =
          tones.peak(choice.precoding(expected, word.length()).apply(word), choice.oversampling());
      assertThat(peak).isBetween(chosen.low() * (1 - 1e-12), chosen.high() * (1 + 1e-12));
      assertThat(chosen.until((low, high) -> false).high()).isCloseTo(peak, within(1e-12 * peak));
    }
  }

  /** A bound of 0 would be right too, and would spare nothing. */
  @ParameterizedTest
  @MethodSource("several")
  void aScreensBoundIsJustBelowThePeakOnItsOwnInstants(Candidates candidates) {
    Tones tones = Tones.aroundDc(52);
    CandidateChoice choice = new CandidateChoice(candidates, false, 1);

    CandidateScreen screen =
        candidates instanceof SelectedMapping mapping
            ? new MappingScreen(mapping, tones, 1, Lanes.best())
            : new BlockScreen((PartialSequences) candidates, tones, 1, Lanes.best());
    TurnedWords word = new TurnedWords(tones, false);
    double[] lows = new double[candidates.count()];
    for (Member member : words(52)) {
      word.load(Word.of(member));
      screen.lowerBounds(word, lows);
      for (int k = 0; k < lows.length; k++) {
        double peak = tones.peak(choice.precoding(k, 52).apply(member.symbols()), 1);
        assertThat(lows[k]).isBetween(0.999 * peak, peak);
      }
    }
  }
}
