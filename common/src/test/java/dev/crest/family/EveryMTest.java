package dev.crest.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.InputException;
import dev.crest.definition.Alphabet;
import dev.crest.definition.Case;
import dev.crest.definition.Definition;
import dev.crest.definition.RandomPlaces;
import dev.crest.definition.TableCase;
import dev.crest.offset.Bounds;
import dev.crest.offset.Census;
import dev.crest.offset.Offset;
import dev.crest.offset.PermutationSet;
import dev.crest.sequence.Normalization;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EveryMTest {
  private static final String JIANG = "3+3j, 1+3j, 1+1j, 1+3j";

  /** Of places and 16-QAM tables in turn. Places are parted by semicolons. */
  private static Family tables(String... words) {
    Alphabet qam = Fixtures.alphabet("16qam");
    List<Case> cases = new ArrayList<>();
    for (int k = 0; k < words.length; k += 2) {
      cases.addAll(
          TableCase.of(
              qam,
              Fixtures.sources(words[k + 1]),
              Fixtures.sources(words[k].split(";", -1)),
              List.of()));
    }
    return Fixtures.defined(qam, cases.toArray(Case[]::new)).get(0);
  }

  private static ProvedBound bound(Family family, int m) {
    return ProvedBound.of(family, family.space(m), Normalization.CODE);
  }

  @ParameterizedTest
  @CsvSource({
    "first, 2, true, true",
    "first, 20, true, true",
    "last, 2, false, false",
    "last, 3, true, true",
    "first;last, 2, false, false",
    "first;last, 3, true, true",
    "m-2, 3, false, false",
    "m-2, 4, true, true",
    "all, 4, true, true",
    "first;12..m-2, 4, false, true",
    "first;100..m-2, 4, false, false"
  })
  void aTableKeepsItsBoundWhileItKeepsItsKindOfPlace(
      String places, int m, boolean family, boolean firstOffset) {
    ProvedBound bound = bound(tables(places, JIANG), m);
    assertThat(List.of(bound.everyM(), bound.everyM(0))).containsExactly(family, firstOffset);
  }

  @Test
  void aMeanPowerThatFallsWithMIsSeenHoweverSlowlyItFalls() {
    Family falling = tables("first;last", "3+3j, 3+3j, 3+3j, -3-3j", "all", "3+3j, 1+3j");
    for (int m : new int[] {3, 20}) {
      assertThat(bound(falling, m).everyM()).isFalse();
      assertThat(bound(falling, m).everyM(0)).isFalse();
      assertThat(ProvedBound.of(falling, falling.space(m), Normalization.SEQUENCE).everyM())
          .isTrue();
    }
  }

  @Test
  void aMeanPowerThatRisesWithMLeavesTheShortestPathTheLabel() {
    Family golay = tables("first", "1+1j, 1+1j", "all", "3+3j, 1+1j, 1+1j, 3+3j");
    assertThat(bound(golay, 2).everyM()).isTrue();
    assertThat(bound(golay, 3).everyM()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|true",
        "y[1]*y[2] + sum(k = 1..m, y[k] + 1)|true",
        "sum(k = 1..2, y[k]*y[k+1])|true",
        "y[m]*y[2*m - m - 1]|true",
        "m*(m-2)*(m-3)*(m-4)*y[1]*y[2]|false",
        "sum(k = 1..m, y[1]*y[2]) - 4*y[1]*y[2]|false",
        "y[1]*y[2]*sum(k = 1..m, 1)|false",
        "sum(k = 1..m-1, sum(i = 1..m, y[k]*y[k+1]))|false",
        "sum(k = 5..m-5, y[k]*y[k+1])|false",
        "sum(k = 5..m-1, k*y[k]*y[k+1])|false",
        "y[1]*y[999999999*999999999*999999999*(m-4) + 2]|false"
      })
  void aPhaseHasTheLabelOnlyIfItsFormShowsIt(String excess, boolean everyM) {
    Family family = Fixtures.family("qpsk = 2*sum(k = 1..m-1, y[k]*y[k+1]) + " + excess);
    assertThat(bound(family, 4).everyM()).isEqualTo(everyM);
  }

  /** Its offset is the missing path, which grows with m. */
  @ParameterizedTest
  @ValueSource(strings = {"y[1]*y[2]", "2*y[1]*y[m]", "0"})
  void aPhaseWithoutThePathHasNoLabel(String phase) {
    Family family = Fixtures.family("qpsk = " + phase);
    for (int m = 2; m <= 8; m++) {
      assertThat(bound(family, m).everyM()).as("m = %d", m).isFalse();
    }
  }

  /** They state it without a census. Their tables stand at every place, and are two wide. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "jiang-64qam all",
        "chong-16qam-2.8",
        "chong-8qam",
        "li-qam 64qam",
        "peng-qam",
        "roessing-tarokh-a"
      })
  void whatTheBuiltInFamiliesStateFollowsFromTheirForm(String name) {
    CosetFamily family = (CosetFamily) Fixtures.family(name);
    Bounds bounds = ((CosetSpace) family.space(family.about().minM())).bounds();
    EveryM stated = family.everyM(bounds, Normalization.CODE).orElseThrow();
    EveryM derived =
        EveryM.derive(family, new Reach(8, 3, true), bounds, Normalization.CODE).orElseThrow();
    assertThat(derived.pmepr()).isCloseTo(stated.pmepr(), within(1e-10));
    assertThat(derived.energy()).isCloseTo(stated.energy(), within(1e-10));
  }

  /** By m, those that the family takes. */
  private static Map<Integer, CosetSpace> spaces(Family family) {
    Map<Integer, CosetSpace> spaces = new TreeMap<>();
    for (int m = 2; m <= Space.MAX_M; m++) {
      try {
        spaces.put(m, (CosetSpace) family.space(m));
      } catch (InputException expected) {
        // It lacks a variable, or has no members.
      }
    }
    return spaces;
  }

  @Test
  @Tag("slow")
  void noMIsAboveABoundThatIsLabelledForEveryM() {
    int[] labels = new int[2];
    for (int seed = 0; seed < 60; seed++) {
      Family family = new RandomPlaces(seed).any().variants(Claims.NONE).get(seed % 2);
      Normalization normalization = seed % 5 == 0 ? Normalization.SEQUENCE : Normalization.CODE;
      Map<Integer, CosetSpace> spaces = spaces(family);
      double highest =
          spaces.values().stream()
              .mapToDouble(s -> ProvedBound.pmepr(s, normalization))
              .max()
              .orElse(0);
      Map<List<Object>, Double> byPlace = new HashMap<>();
      for (CosetSpace space : spaces.values()) {
        IntStream.range(0, space.offsetCount())
            .filter(k -> space.offset(k).isTabled())
            .forEach(
                k -> byPlace.merge(place(space, k), pmepr(space, k, normalization), Math::max));
      }
      for (CosetSpace space : spaces.values()) {
        ProvedBound bound = ProvedBound.of(family, space, normalization);
        labels[bound.everyM() ? 1 : 0]++;
        if (bound.everyM()) {
          assertThat(highest).as("seed %d", seed).isLessThan(bound.pmepr() + 1e-9);
        }
        for (int k = 0; k < space.offsetCount(); k++) {
          if (bound.everyM(k)) {
            assertThat(byPlace.get(place(space, k)))
                .as("seed %d", seed)
                .isLessThan(pmepr(space, k, normalization) + 1e-9);
          }
        }
      }
    }
    assertThat(IntStream.of(labels)).allMatch(count -> count > 200);
  }

  private static double pmepr(CosetSpace space, int k, Normalization normalization) {
    return space.bounds().proved(k) / space.bounds().power(k, normalization);
  }

  /** The weights, and which of the steps from one end through them to the other skip a variable. */
  private static List<Object> place(CosetSpace space, int k) {
    Offset offset = space.offset(k);
    int[] at = offset.positions();
    return List.of(
        offset.weights(),
        IntStream.rangeClosed(0, at.length)
            .mapToObj(s -> (s == at.length ? space.m() : at[s]) - (s == 0 ? -1 : at[s - 1]) > 1)
            .toList());
  }

  @Test
  void fromTheSteadyLengthOnEachVariableAddsTheSameCosetsAndEnergy() {
    for (int seed = 0; seed < 25; seed++) {
      Definition definition = new RandomPlaces(seed).tables();
      CosetFamily family = (CosetFamily) definition.variants(Claims.NONE).get(seed % 2);
      int steady = definition.reach().orElseThrow().steady(3);
      double[] first = sums(family, steady);
      double[] second = sums(family, steady + 1);
      for (int more : new int[] {2, 7}) {
        double[] later = sums(family, steady + more);
        for (int k = 0; k < 2; k++) {
          assertThat(later[k])
              .as("seed %d", seed)
              .isCloseTo(first[k] + more * (second[k] - first[k]), within(1e-9));
        }
      }
    }
  }

  private static double[] sums(CosetFamily family, int m) {
    Census census = family.census(m);
    double cosets = census.cosets().doubleValue() / PermutationSet.factorial(m).doubleValue();
    return new double[] {cosets, cosets * Math.scalb(census.meanEnergy(), -m)};
  }
}
