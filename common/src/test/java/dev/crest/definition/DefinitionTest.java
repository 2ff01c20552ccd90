package dev.crest.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crest.Fixtures;
import dev.crest.InputException;
import dev.crest.family.Catalog;
import dev.crest.family.Claims;
import dev.crest.family.CosetSpace;
import dev.crest.family.Factor;
import dev.crest.family.Family;
import dev.crest.family.OpenFamily;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionTest {
  private static Definition definition(
      int[] radii, String offsets, String where, String positions) {
    Function<String, List<Source>> sources =
        text ->
            Stream.of(text.split(";", -1))
                .filter(s -> !s.isEmpty())
                .map(s -> new Source(s, "f:1"))
                .toList();
    Map<String, Source> ranges = new HashMap<>();
    sources
        .apply(positions)
        .forEach(
            range ->
                ranges.put(
                    range.text().substring(0, 1), new Source(range.text().substring(2), "f:2")));
    Alphabet alphabet = Alphabet.of(radii, "f:4");
    Clauses clauses = new Clauses(sources.apply(where), ranges, List.of(), "f:3");
    return new Definition(
        "mine", alphabet, List.of(new QamCase(alphabet, sources.apply(offsets), clauses)), "f:4");
  }

  private static Family family(int[] radii, String offsets, String where, String positions) {
    return definition(radii, offsets, where, positions).variants(Claims.NONE).get(0);
  }

  private static Family family(String offset, String where, String positions) {
    return family(new int[] {2, 1}, offset, where, positions);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2y[1]|||f:1: expected an operator; a product is written with * (character 2)",
        "d + y1|||the variables are written y[1], y[2], ..., y[m], and other names take no index"
            + " (character 5)",
        "(d + 1|||expected ) (character 7)",
        "d + + 1|||expected a number, a name, y[k] or ( (character 5)",
        "d^2|||expected +, -, * or the end of the formula (character 2)",
        "y[w]|||'w' needs a range of its own",
        "y[y[1]]|||a position cannot depend on y (character 3)",
        "d|d + 1||expected = or != (character 6)",
        "d|d = y[1]||a condition cannot depend on y",
        "y[w]||w=v;v=w|f:2: 'w' needs a range",
        "1 + y[w+1]||w=1..m|there is no y[4] at m = 3 (character 5)",
        "d|2*d = 1||f:4: mine has no members at m = 3",
        "a+b+c+d+e+f+g+h+i+k+l|||more than 1,000,000 parameter choices",
        "d|w = 0|w=1..999999999|more than 5,000,000 values to try",
      })
  void mistakesAreLocated(String offset, String where, String positions, String message) {
    assertThatThrownBy(
            () ->
                family(offset, Objects.toString(where, ""), Objects.toString(positions, ""))
                    .space(3))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNameOfAConditionAloneGetsAWarning() {
    int[] radii = {2, 1};
    assertThat(definition(radii, "d1*y[1] + d3", "d_1 + 2*d3 = 2;d_1 != 0", "").warnings())
        .containsExactly(
            "f:1: 'd_1' stands in a condition, but in no offset or position, so any value of it"
                + " will do. Did you mean 'd1'?");
    assertThat(definition(radii, "d*y[1]", "d != m;w != 2", "w=1..3").warnings()).isEmpty();
  }

  @Test
  void sumsWorkInOffsetsAndConditionsToo() {
    CosetSpace space =
        (CosetSpace)
            family("sum(k = 2..w, k*y[k]) + sum", "sum = sum(k = 1..w, k)", "w=3").space(4);
    assertThat(space.offset(0).formula()).isEqualTo("2*y[2] + 3*y[3] + 2");
  }

  @Test
  void aConstantFactorIsFound() {
    Space mine = family("y[1]*y[2] + d", "", "").space(4);
    Space doubled = family(new int[] {4, 2}, "y[1]*y[2] + d", "", "").space(4);
    assertThat(Factor.between(mine, doubled)).contains(Fixtures.real(2));
    assertThat(
            Factor.between(
                Fixtures.family("davis-jedwab").space(12),
                family(new int[] {1}, "", "", "").space(12)))
        .contains(Fixtures.complex(1, 1));
    // These have the same size and energy, and share some offsets.
    Space partly = family(new int[] {4, 2}, "y[1]*y[2] + d + 2*d*y[1]*y[2]", "", "").space(4);
    assertThat(partly.size()).isEqualTo(mine.size());
    assertThat(Factor.between(mine, partly)).isEmpty();
  }

  @Test
  void aDefinitionMayKeepTheNameOfALaterFamily() {
    Alphabet qam = Fixtures.alphabet("16qam");
    Case only = new QamCase(qam, Fixtures.sources("d"), Fixtures.clauses());
    List<Family> mine = new Definition("liu-qam", qam, List.of(only), "f").variants(Claims.NONE);
    Catalog catalog = Fixtures.CATALOG.with(mine);
    assertThat(catalog.variants("liu-qam")).isEqualTo(mine);
    assertThatThrownBy(() -> catalog.with(mine)).hasMessageContaining("already a family");
  }

  @Test
  void nestingIsLimited() {
    assertThatThrownBy(() -> family("(".repeat(900) + "1" + ")".repeat(900), "", ""))
        .hasMessageContaining("nest at most 32");
    assertThatThrownBy(() -> family("-".repeat(1900) + "1", "", ""))
        .hasMessageContaining("nest at most 32");
  }

  @Test
  void aZeroSymbolIsRefusedByName() {
    assertThatThrownBy(() -> family(new int[] {1, 1}, "d*y[1]", "", "").space(3))
        .hasMessageContaining("mine has a zero symbol at {m=3, d=2}");
    // The weights of d = 1 and d = 3 differ by j^y, so they are one coset.
    assertThat(family(new int[] {1, 1}, "d*y[1]", "d != 2", "").count(3).size())
        .isEqualTo(Sizes.golay(2, 3, 4));
  }

  @Test
  void positionsAreComparedAsWholeNumbersAndMayDependOnEachOther() {
    assertThat(((OpenFamily) family("y[v]*y[w]", "v != w", "v=1..m;w=1..m")).offsets(9))
        .hasSize(72);
    assertThat(((OpenFamily) family("y[a]*y[w]", "", "a=w+1..m;w=1..m")).offsets(9)).hasSize(36);
  }

  @Test
  void formulasReadBack() {
    CosetSpace space =
        (CosetSpace) family("(y[3] \u2212 1)\u00b7(2*y[1] + y[m]) - -1", "", "").space(4);
    assertThat(space.offset(0).formula())
        .isEqualTo("2*y[1]*y[3] + y[3]*y[4] + 2*y[1] + 3*y[4] + 1");
  }

  @Test
  void beyondTheCensusTheCountIsOfParameterChoices() {
    Family family = family("d + 0*e + 2*y[1]", "", "");
    assertThat(family.count(62)).isEqualTo(new Family.Count(Sizes.golay(4, 62, 4), true, null));
    assertThat(family.count(63)).isEqualTo(new Family.Count(Sizes.golay(16, 63, 4), false, null));
  }

  /**
   * With radii 1, 2, 2 the offsets s and s + 2 cancel, which leaves the PSK path however they vary.
   */
  @Test
  void duplicatesBetweenPermutationsAreFound() {
    assertThat(
            definition(new int[] {1, 2, 2}, "0;2", "", "")
                .variants(Claims.NONE)
                .get(1)
                .count(12)
                .size())
        .isEqualTo(Sizes.golay(1, 12, 4));
  }

  @Test
  void fuzzedFormulasAreReadOrRefused() {
    String[] pieces = {
      "y[",
      "]",
      "(",
      ")",
      "+",
      "-",
      "*",
      "d",
      "e",
      "w",
      "m",
      "1",
      "2",
      "99999999999",
      "=",
      "!=",
      "..",
      " ",
      "y",
      "\u0000",
      "\ud83d",
      "y[1]",
      "y[w]",
      "${",
      "^",
      "sum(k=1..",
      "sum(",
      ",",
      "k"
    };
    Random random = new Random(8);
    Supplier<String> text =
        () ->
            random
                .ints(1 + random.nextInt(5), 0, pieces.length)
                .mapToObj(k -> pieces[k])
                .collect(Collectors.joining());
    int read = 0;
    for (int trial = 0; trial < 30_000; trial++) {
      try {
        Family family =
            family(
                text.get(),
                trial % 3 == 0 ? text.get() : "",
                "w=" + (trial % 5 == 0 ? text.get() : "1..2"));
        assertThat(family.space(3).size()).isPositive();
        read++;
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith("f:");
      }
    }
    assertThat(read).isBetween(500, 29_000);
  }
}
