package dev.crest.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.definition.Alphabet;
import dev.crest.definition.Case;
import dev.crest.definition.TableCase;
import dev.crest.family.Space;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeFiguresTest {
  /** Against a list of all the words. */
  static CodeFigures assertFiguresOfTheWords(Space space) {
    UnscaledCode code = new UnscaledCode(space);
    List<Sequence> words =
        IntStream.range(0, 1 << code.bits())
            .mapToObj(k -> code.word(BigInteger.valueOf(k)))
            .toList();
    double mean = words.stream().mapToDouble(Sequence::energy).average().orElseThrow();
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < words.size(); a++) {
      for (int b = 0; b < a; b++) {
        least = Math.min(least, Symbolwise.distance(words.get(a), words.get(b)));
      }
    }
    CodeFigures figures = new CodeFigures(space);
    assertThat(figures.meanPowerRatio()).isCloseTo(mean / space.meanEnergy(), within(1e-12));
    assertThat(figures.distance(Distances.of(space, 1, false), false))
        .hasValueCloseTo(least * space.length() / mean, within(1e-9));
    double peak = words.stream().mapToDouble(word -> Peak.of(word, 8)).max().orElseThrow();
    assertThat(figures.bound(false).orElse(Double.POSITIVE_INFINITY))
        .isGreaterThan(peak / mean - 1e-9);
    return figures;
  }

  private static Space tables(int m, String... weights) {
    Alphabet qam = Fixtures.alphabet("16qam");
    List<? extends Case> cases =
        TableCase.of(qam, Fixtures.sources(weights), Fixtures.sources("first"), List.of());
    return Fixtures.defined(qam, cases.toArray(Case[]::new)).get(0).space(m);
  }

  @ParameterizedTest
  @CsvSource({
    "zhao-16qam, 2",
    "chong-16qam, 2",
    "chong-8qam, 3",
    "jiang-16qam, 3",
    "davis-jedwab bpsk, 4",
    "davis-jedwab, 3",
    "roessing-tarokh-b, 2",
    "grs-qpsk, 2",
    "uncoded, 1"
  })
  void theFiguresAreThoseOfTheWords(String family, int m) {
    assertFiguresOfTheWords(Fixtures.family(family).space(m));
  }

  @Test
  void codesMissTheFiguresOfTheirFamilies() {
    assertThat(new CodeFigures(Fixtures.family("chong-16qam-2.8").space(3)).bound(false))
        .hasValueCloseTo(2.8718, within(1e-4));
    assertThat(new CodeFigures(Fixtures.family("zhao-16qam").space(3)).distanceIfQuick())
        .hasValueCloseTo(1.580, within(5e-4));
    CodeFigures strong =
        assertFiguresOfTheWords(tables(2, "3+3j, 3+3j", "3+3j, 3+1j", "1+1j, 1+1j"));
    assertThat(strong.meanPowerRatio()).isCloseTo(16 / (34.0 / 3), within(1e-12));
    assertThat(strong.distanceIfQuick()).hasValue(0.5);
  }

  /**
   * The code takes the first two tables. The third has the nearest members, or the highest peaks.
   */
  @Test
  void whatTheCodeLeavesOutDoesNotCount() {
    Space near = tables(2, "3+3j, 3+3j", "3+1j, 1+3j", "3+3j, 3+1j");
    assertThat(Distances.of(near, 1, false).least()).isEqualTo(8);
    assertThat(assertFiguresOfTheWords(near).distanceIfQuick()).hasValue(16.0 / 14);
    assertThat(
            assertFiguresOfTheWords(tables(2, "1+1j, 1+1j", "3+1j, 3+1j", "3+3j, 3+3j"))
                .bound(false))
        .hasValueCloseTo(20.0 / 6, within(1e-12));
  }

  @Test
  void randomTablesHaveTheFiguresOfTheirWords() {
    Sequence points = Constellation.QAM16.points();
    Random random = new Random(1);
    int further = 0;
    for (int trial = 0; trial < 40; trial++) {
      String[] weights = new String[trial % 4 == 0 ? 2 : 3];
      Arrays.setAll(weights, k -> points.pick(random.ints(4, 0, 16).toArray()).toString());
      Space space = tables(trial % 4 == 0 ? 3 : 2, weights);
      CodeFigures figures = assertFiguresOfTheWords(space);
      double own =
          figures.distanceIfQuick().orElseThrow()
              * figures.meanPowerRatio()
              * space.meanEnergy()
              / space.length();
      further += own > Distances.of(space, 1, false).least() + 1e-6 ? 1 : 0;
    }
    assertThat(further).isPositive();
  }
}
