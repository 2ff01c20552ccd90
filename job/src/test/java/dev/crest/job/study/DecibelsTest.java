package dev.crest.job.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecibelsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-0|[0.0]",
        "4, 2.5,+4|[2.5, 4.0]",
        "\u22122..0,9|[-2.0, -1.0, 0.0, 9.0]",
        "0.5..3|[0.5, 1.5, 2.5]",
        "0..0.3:.1|[0.0, 0.1, 0.2, 0.3]",
        "0 .. 5 : 2|[0.0, 2.0, 4.0]",
        "0:2:4|[0.0, 2.0, 4.0]",
        "3:4|[3.0, 4.0]"
      })
  void valuesListsAndRangesAreRead(String text, String values) {
    assertThat(Decibels.of(new Setting(text, "--ebn0"))).hasToString(values);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1,",
        "NaN",
        "3..1",
        "0..9:0",
        "9..0:-1",
        "0:10:2",
        "0..10:0.001",
        "0..101",
        "0-10",
        "0...5",
        "0..10..2",
        "1 2"
      })
  void anythingElseIsRefused(String text) {
    assertThatThrownBy(() -> Decibels.of(new Setting(text, "--ebn0")))
        .hasMessageStartingWith("--ebn0: '" + text + "' is not allowed");
  }
}
