package dev.crest.job.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crest.sequence.Tones;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToneListTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dc-null|4|-2..-1,1..2|8",
        " DC_null|52|-26..-1,1..26|64",
        "[-26:-1 1:26]|52|-26..-1,1..26|64",
        "\u221226 .. -1, +1..26|52|-26..-1,1..26|64",
        "0..110:10|12|0..110:10|128",
        "0:10:115|12|0..110:10|128",
        "100..115|16|100..115|16",
        "3..0|4|3..0|4",
        "9:-3:0|4|9..0:3|16",
        "0,5,6,7|4|0,5..7|8"
      })
  void tonesAreReadAsPeopleTypeThem(String typed, int n, String written, int fftSize) {
    Tones tones = ToneList.of(new Setting(typed, "--tones"), n);
    assertThat(tones).hasToString(written).isEqualTo(ToneList.of(new Setting(written, ""), n));
    assertThat(tones.fftSize()).isEqualTo(fftSize);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0..2,2|the tone 2 is repeated",
        "0..4|these are 5 tones, and a word has n = 4",
        "0,1,2,2000000|do not fit",
        "0..3:0|is not allowed",
        "0:30:10|is not allowed",
        "0,1,,3|is not allowed",
        "0.5,1,2,3|is not allowed",
        "0..999999999|at most"
      })
  void badTonesAreRefusedWithTheCause(String typed, String complaint) {
    assertThatThrownBy(() -> ToneList.of(new Setting(typed, "--tones"), 4))
        .hasMessageStartingWith("--tones: ")
        .hasMessageContaining(complaint);
  }
}
