package dev.crest.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crest.Fixtures;
import dev.crest.InputException;
import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.Overlap;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
  private static Family family(String constellation, String at, String... weights) {
    Alphabet alphabet = Fixtures.alphabet(constellation);
    List<Case> cases =
        TableCase.of(alphabet, Fixtures.sources(weights), Fixtures.sources(at), List.of());
    return Fixtures.defined(alphabet, cases.toArray(Case[]::new)).get(0);
  }

  private static CosetSpace space(String constellation, String at, String... weights) {
    return (CosetSpace) family(constellation, at, weights).space(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "16qam|2|3+3j, 3+3j, 1+3j, 1+1j|= y[2]*y[3] + y[2]",
        "16qam|last|3+3j 1+1j|= 2*y[m]",
        "16-QAM|m-2|[(3 + 3j); (1+J)]|= 2*y[m-2]",
        "custom|first|3+3i,3+1i,3+3j,3.0e0+3*j|= 3*y[2] + y[1]*y[2]",
        "8psk|2|1, 1, xi^2, \u03be^-1|8psk = 4*sum(k = 1..m-1, y[k]*y[k+1]) + 5*y[2]*y[3]",
        "8psk|2|1 1 j 0.71-0.71j|8psk = 4*sum(k = 1..m-1, y[k]*y[k+1]) + 5*y[2]*y[3]",
        "bpsk|1|1, 1, 1, -1|bpsk = sum(k = 2..m-1, y[k]*y[k+1])"
      })
  void aTableIsTheFormulaThatItLists(String constellation, String at, String table, String same) {
    Space expected = Fixtures.family(same).space(5);
    Space space = space(constellation, at, table);
    assertThat(space.size()).isEqualTo(expected.size());
    assertThat(space.sample(1, 0).symbols()).isEqualTo(expected.sample(1, 0).symbols());
  }

  @ParameterizedTest
  @CsvSource({"first, 1", "inner, 2 3", "last, 4", "all, 1 2 3 4", "3..m-1, 3 4"})
  void placesAreCountedByTheFirstVariable(String at, String expected) {
    CosetSpace space = space("16qam", at, "3+3j", "-1+3j", "1+1j", "3\u22121j");
    assertThat(IntStream.range(0, space.offsetCount()).mapToObj(k -> space.offset(k).formula()))
        .containsExactlyElementsOf(
            Stream.of(expected.split(" ", -1))
                .map(Integer::parseInt)
                .map(w -> "w(y[" + w + "], y[" + (w + 1) + "]) = 3+3j, -1+3j, 1+1j, 3-1j")
                .toList());
  }

  @Test
  void theTablesOf8QamGiveChongs() {
    Overlap overlap =
        Overlap.of(
            space("8qam", "first", "3+3j, 3-1j", "-1+3j, -1-1j"),
            Fixtures.family("chong-8qam").space(5));
    assertThat(overlap.both().size()).isEqualTo(Sizes.golay(2, 5, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "16qam|1|3+3j, 5+1j|'5+1j' is no point of 16qam",
        "16qam|1|3+3j, 2+1j|both parts are odd, and below 4",
        "16qam|1|0.95+0.95j, 1+1j|unscaled",
        "16qam|1|3+3j, 33j|'33j' is no point",
        "16qam|1|3+3j, 3+3j+1|'3+3j+1' is no point",
        "custom|1|1, 0|are not 0",
        "custom|1|1, 1e99|whole parts",
        "8qam|1|3+3j, 3+1j|and their negatives",
        "qpsk|1|0, 1, 2, 3|Write its points as xi^0 to xi^3",
        "qpsk|1|1, 0.7+0.7j|no point of qpsk",
        "16qam|1|1+1j, 1+1j, 1+1j|a table needs 2, 4, 8, ... or 1024 weights, not 3",
        "16qam|1|1+1j|not 1",
        "16qam|1|1+1j, 1+1j:1+1j|equally long: 2 weights, not 1",
        "16qam|5|1+1j, 1+1j, 1+1j, 3+1j|a table on y[5] to y[6], which m = 5 lacks",
        "16qam|0|1+1j, 3+1j|a table on y[0]",
        "16qam|middle|1+1j, 3+1j|'middle' is no place",
        "32qam|1|1+1j, 3+1j|unknown constellation '32qam'"
      })
  void mistakesAreNamed(String constellation, String at, String tables, String message) {
    assertThatThrownBy(() -> space(constellation, at, tables.split(":", -1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
