package dev.crest.offset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.definition.Alphabet;
import dev.crest.definition.Case;
import dev.crest.definition.Clauses;
import dev.crest.definition.QamCase;
import dev.crest.definition.RandomDefinition;
import dev.crest.definition.Source;
import dev.crest.definition.TableCase;
import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.ProvedBound;
import dev.crest.family.Space;
import dev.crest.offset.Window.Place;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import dev.crest.sequence.Turn;
import dev.crest.stats.Draws;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundsTest {
  /** Jiang's offsets on y[w] and y[w+1], for w in a range. */
  private static Family jiangAt(String range) {
    Alphabet qam = Fixtures.alphabet("16qam");
    Clauses clauses =
        new Clauses(
            Fixtures.sources("a + 2*c = 2", "2*b = 2"),
            Map.of("w", new Source(range, "")),
            List.of(),
            "");
    List<Source> offset = Fixtures.sources("2*y[w]*y[w+1] + a*y[w] + b*y[w+1] + c");
    return Fixtures.defined(qam, new QamCase(qam, offset, clauses)).get(0);
  }

  private static ProvedBound bound(Family family, int m) {
    return ProvedBound.of(family, family.space(m), Normalization.CODE);
  }

  private static void assertBound(ProvedBound bound, double pmepr, boolean everyM) {
    assertThat(bound.pmepr()).isEqualTo(pmepr);
    assertThat(bound.everyM()).isEqualTo(everyM);
  }

  private static CosetSpace space(String words, int m) {
    return (CosetSpace) Fixtures.family(words).space(m);
  }

  @Test
  void jiangsOffsetsInsideThePathKeepTheirBoundWhileTheStarGrows() {
    for (int m = 4; m <= 20; m++) {
      ProvedBound bound = bound(jiangAt("2..m-2"), m);
      assertThat(bound.pmepr()).isCloseTo(2 + 2 / Math.sqrt(5), within(1e-12));
      assertThat(bound.everyM()).isTrue();
    }
    Space space = jiangAt("2..m-2").space(14);
    assertThat(space.peakBound() / space.meanEnergy()).isCloseTo(13.6, within(1e-9));
  }

  @Test
  void aBoundThatALongerPathBreaksIsNotForEveryM() {
    // At m = 3 these offsets stand at the start alone. From m = 4 on they are inside too.
    assertBound(bound(jiangAt("1..m-2"), 3), 2.4, false);
    assertThat(bound(jiangAt("1..m-2"), 4).everyM()).isTrue();
    assertBound(bound(jiangAt("1"), 3), 2.4, true);
    // The mean power of this family changes with m, and that of a member does not.
    Family liu = Fixtures.family("liu-qam");
    assertThat(bound(liu, 4).everyM()).isFalse();
    assertBound(ProvedBound.of(liu, liu.space(4), Normalization.SEQUENCE), 2, true);
    assertThat(bound(liu, 2).everyM()).isTrue();
    Family liu256 = Fixtures.family("liu-qam 256qam");
    assertThat(bound(liu256, 2).everyM()).isFalse();
    // This window is too wide, so the bound is the star.
    Family wide = Fixtures.family("= y[2]*y[4]*y[6]*y[8]");
    assertBound(bound(wide, 9), wide.space(9).peakBound() / wide.space(9).meanEnergy(), false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jiang-16qam",
        "jiang-64qam",
        "chong-16qam",
        "chong-16qam-2.0",
        "chong-16qam-2.8",
        "chong-8qam",
        "li-qam 64qam",
        "peng-qam 64qam",
        "zhao-16qam",
        "roessing-tarokh-a",
        "roessing-tarokh-b",
        "grs-16qam",
        "rudin-shapiro 16psk"
      })
  void thePapersBoundsAreProvedForEveryM(String name) {
    Family family = Fixtures.family(name);
    for (int m = family.about().minM(); m <= 9; m += family.about().stepM()) {
      assertThat(bound(family, m).pmepr())
          .isCloseTo(family.about().claims().pmepr(), within(1e-12));
      assertThat(bound(family, m).everyM()).isTrue();
    }
  }

  /** |A(z)|²/n for the whole array, with an angle of its own for each variable. */
  private static double power(Offset offset, Sequence w, double[] turns) {
    double re = 0;
    double im = 0;
    for (int y = 0; y < 1 << turns.length; y++) {
      double turn = Integer.bitCount(y & y >> 1) / 2.0;
      for (int k = 0; k < turns.length; k++) {
        turn += (y >> k & 1) * turns[k];
      }
      int entry = offset.entry(y);
      re += w.re(entry) * Turn.cos(turn) - w.im(entry) * Turn.sin(turn);
      im += w.re(entry) * Turn.sin(turn) + w.im(entry) * Turn.cos(turn);
    }
    return (re * re + im * im) / (1 << turns.length);
  }

  /** Climbs from random angles. Along each of them the power is a + b·cos + c·sin. */
  private static double summit(Offset offset, int m, Random random) {
    Sequence w = offset.weights();
    double best = 0;
    for (int start = 0; start < 12; start++) {
      double[] turns = random.doubles(m).toArray();
      for (int step = 0; step < 150 * m; step++) {
        double[] at = new double[3];
        for (int q = 0; q < 3; q++) {
          turns[step % m] = q / 4.0;
          at[q] = power(offset, w, turns);
        }
        turns[step % m] = Math.atan2(2 * at[1] - at[0] - at[2], at[0] - at[2]) / (2 * Math.PI);
      }
      best = Math.max(best, power(offset, w, turns));
    }
    return best;
  }

  /** Windows of 1 to 5 variables at each place, with gaps, and products that lie apart. */
  @ParameterizedTest
  @CsvSource({
    "= y[2], 3",
    "= y[1]*y[2] + 2*y[2], 3",
    "= y[2]*y[3] + y[3], 3",
    "= y[1]*y[2]*y[3] + y[2], 4",
    "= 3*y[2]*y[4] + y[3], 4",
    "= y[2]*y[3]*y[4] + 2*y[2]*y[4] + 1, 5",
    "= y[2]*y[4], 5",
    "= y[1]*y[4] + y[2]*y[3] + y[1], 5",
    "= y[2]*y[5] + y[3], 6",
    "= y[2]*y[7] + 3*y[7], 8",
    "'qpsk = 2*sum(k = 1..m-1, y[k]*y[k+1]) + 2*y[2]*y[5]', 6",
    "= y[1]*y[3]*y[5] + y[2]*y[4], 6",
    "'8psk = 4*sum(k = 1..m-1, y[k]*y[k+1]) + y[1]*y[2] + 3*y[5]*y[6]', 6",
    "'qpsk = 2*sum(k = 1..m-1, y[k]*y[k+1]) + y[1]*y[2] + 3*y[6]*y[7]', 7"
  })
  void theBoundIsTheSummitOverFreeAngles(String words, int m) {
    CosetSpace space = space(words, m);
    double summit = summit(space.offset(0), m, new Random(m));
    assertThat(space.bounds().proved(0) / space.length())
        .isBetween(summit * (1 - 1e-12), summit * (1 + 1e-7));
    assertThat(space.bounds().isByWindow(0)).isTrue();
  }

  /** The table is 1, 2+j on the first variable times 1, 2−j on the last. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 9})
  void aProductAtBothEndsHasTheBoundOfItsFactors(int m) {
    Alphabet qam = Fixtures.alphabet("64qam");
    Family family =
        Fixtures.defined(
                qam,
                new QamCase(
                    qam, Fixtures.sources("2+2*y[1]*y[m]", "2 + y[1] - y[m]"), Fixtures.clauses()))
            .get(1);
    CosetSpace space = (CosetSpace) family.space(m);
    assertThat(bound(family, m).pmepr()).isCloseTo(2, within(1e-12));
    assertThat(bound(family, m).everyM()).isTrue();
    assertThat(summit(space.offset(0), m, new Random(m)))
        .isCloseTo(space.bounds().proved(0) / space.length(), within(1e-6));
  }

  @Test
  void noAnglesExceedTheBoundOfARandomProductAtBothEnds() {
    Random random = new Random(5);
    Alphabet custom = Fixtures.alphabet("custom");
    for (int trial = 0; trial < 20; trial++) {
      int m = 3 + trial % 2;
      int cut = 1 + random.nextInt(m - 1);
      Sequence factors = Constellation.QAM16.points().pick(random.ints(16, 0, 16).toArray());
      Sequence w =
          Symbolwise.of(
              factors.pick(IntStream.range(0, 1 << m).map(y -> y >> cut).toArray()),
              factors.pick(IntStream.range(0, 1 << m).map(y -> 8 + y % (1 << cut)).toArray()));
      List<? extends Case> cases =
          TableCase.of(
              custom, Fixtures.sources(w.toString()), Fixtures.sources("first"), List.of());
      CosetSpace space =
          (CosetSpace) Fixtures.defined(custom, cases.toArray(Case[]::new)).get(0).space(m);
      assertThat(summit(space.offset(0), m, random))
          .isLessThan(space.bounds().proved(0) / space.length() * (1 + 1e-12));
    }
  }

  @Test
  void aRidgeIsBoundedToo() {
    // Only the phase of the overlap of its rows depends on the inner angle.
    Sequence table = Fixtures.real(3, 1, 3, 1, 3, 1, 3, 1);
    assertThat(Window.bound(table, Place.INNER, Double.POSITIVE_INFINITY))
        .isBetween(18 - 1e-12, 18 + 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-6, 1e-8, 1e-10})
  void aRidgeThatIsNotQuiteLevelIsBoundedAtItsSummit(double tilt) {
    Random random = new Random(3);
    for (int trial = 0; trial < 10; trial++) {
      Sequence w =
          Sequence.of(
              8,
              y -> 3 - 2 * (y & 1) + tilt * random.nextDouble(),
              y -> tilt * random.nextDouble());
      double summit =
          IntStream.range(0, 100_000).mapToDouble(k -> innerBound(w, k / 1e5)).max().orElseThrow();
      assertThat(Window.bound(w, Place.INNER, Double.POSITIVE_INFINITY))
          .isBetween(summit * (1 - 1e-14), summit * (1 + 1e-12));
    }
  }

  /** Half the squared largest singular value of W, for three variables. */
  private static double innerBound(Sequence w, double turn) {
    double[] re = new double[4];
    double[] im = new double[4];
    for (int y = 0; y < 8; y++) {
      double angle = Integer.bitCount(y & y >> 1) / 2.0 + (y >> 1 & 1) * turn;
      re[2 * (y & 1) + (y >> 2)] += w.re(y) * Turn.cos(angle) - w.im(y) * Turn.sin(angle);
      im[2 * (y & 1) + (y >> 2)] += w.re(y) * Turn.sin(angle) + w.im(y) * Turn.cos(angle);
    }
    double sum = Sequence.of(re, im).energy();
    double determinant =
        Math.hypot(
            re[0] * re[3] - im[0] * im[3] - re[1] * re[2] + im[1] * im[2],
            re[0] * im[3] + im[0] * re[3] - re[1] * im[2] - im[1] * re[2]);
    return (sum + Math.sqrt(sum * sum - 4 * determinant * determinant)) / 4;
  }

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @Tag("slow")
  void noMemberOfARandomDefinitionIsAboveItsBound(int seed) {
    int written = 2 + seed % 5;
    Family family = new RandomDefinition(written, seed).family();
    for (int m : new int[] {written, written + 1, 9}) {
      CosetSpace space = (CosetSpace) family.space(m);
      for (int k = 0; k < space.offsetCount(); k++) {
        double bound = space.bounds().proved(k);
        assertThat(bound).isLessThanOrEqualTo(space.bounds().star(k));
        for (int i = 0; i < 20; i++) {
          assertThat(Peak.of(space.draw(k, new Draws(seed, i)).symbols(), Peak.EXACT))
              .isLessThan(bound * (1 + 1e-12));
        }
      }
    }
  }
}
