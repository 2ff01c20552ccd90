package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;

class AnalyzeTest {
  private static JsonObject first(String part, String input, String options) {
    return Cli.feed(input, "analyze - --json" + options)
        .object()
        .getAsJsonArray(part)
        .get(0)
        .getAsJsonObject();
  }

  @Test
  void measuresAgainstItsOwnPowerOrAGivenOne() {
    JsonObject row = first("sequences", "1 1 1 -1", "");
    assertThat(row.get("pmepr").getAsDouble()).isCloseTo(1 + 4 / Math.sqrt(27), within(1e-10));
    assertThat(row.get("pmepr_l4_db").getAsDouble())
        .isCloseTo(10 * Math.log10(1 + Math.sqrt(0.5)), within(1e-10));
    assertThat(row.get("peak_sidelobe").getAsDouble()).isEqualTo(1);
    assertThat(first("sequences", "1 1 1", " --mean-power 6").get("pmepr").getAsDouble())
        .isEqualTo(1.5);
    assertThat(first("sequences", "1 1 1", " --symbol-energy 2").get("pmepr").getAsDouble())
        .isEqualTo(1.5);
  }

  @Test
  void zerosAreKeptAndFftOrderIsUndone() {
    assertThat(first("sequences", "0 1 -1 1 1", " --fft-order"))
        .isEqualTo(first("sequences", "1 1 0 1 -1", ""))
        .isNotEqualTo(first("sequences", "0 1 -1 1 1", ""));
    assertThat(first("sequences", "0 1 0 0 -1 1j", " --fft-order"))
        .isEqualTo(first("sequences", "0 -1 1j 0 1 0", ""));
  }

  @Test
  void pairsAndSets() {
    assertThat(first("sets", "1 1 1 -1\n1 1 -1 1", " --pairs").toString())
        .contains("\"star\":2.0", "\"complementary\":true");
    assertThat(first("sets", "1 1 1\n1 1 -1", " --sets 2").toString())
        .contains("\"star\":3.33333333333", "\"complementary\":false");
    assertThat(
            first(
                    "sets",
                    "1 .7071+.7071j 1j .7071-.7071j\n1 .7071+.7071j -1j -.7071+.7071j",
                    " --pairs")
                .get("complementary")
                .getAsBoolean())
        .isTrue();
    assertThat(Cli.feed("1 1 1\n1 1 1 1", "analyze - --pairs").expect(2).err())
        .contains("sequences 1-2", "equally long");
    assertThat(Cli.feed("1 1 1", "analyze - --pairs").expect(2).err()).contains("do not divide");
  }

  @Test
  void findsMembersUnscaledOrNormalized() {
    String options = " --family jiang-16qam --permutations all";
    String symbols = "1+3j -3+1j -1+1j 1+1j -3+1j -1-3j 3+3j 3-3j";
    assertThat(first("sequences", symbols, options).get("index").getAsString()).isEqualTo("3156");
    assertThat(
            first(
                    "sequences",
                    symbols.replace("3", "x").replace("1", "0.3162").replace("x", "0.9487"),
                    options)
                .get("index")
                .getAsString())
        .isEqualTo("3156");
    assertThat(
            first("sequences", symbols.replace("3-3j", "3+3j"), options)
                .get("member")
                .getAsBoolean())
        .isFalse();
    assertThat(first("sequences", "1 1 1", options).get("member").getAsBoolean()).isFalse();
  }
}
