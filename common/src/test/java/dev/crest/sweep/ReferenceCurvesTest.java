package dev.crest.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.family.Family;
import dev.crest.family.Space;
import dev.crest.sequence.Peak;
import dev.crest.stats.Tally;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tuned route against histograms that an independent NumPy program found by brute force. */
@Tag("kernel")
class ReferenceCurvesTest {
  private static List<String> lines(String name) throws IOException {
    try (InputStream in = ReferenceCurvesTest.class.getResourceAsStream("/reference/" + name)) {
      return new String(in.readAllBytes(), UTF_8).lines().skip(1).toList();
    }
  }

  static List<String> curves() throws IOException {
    List<String> curves = lines("summary.csv");
    assertThat(curves).hasSize(62);
    return curves;
  }

  @ParameterizedTest
  @MethodSource("curves")
  void matchesBinForBin(String row) throws IOException {
    String[] cell = row.split(",", -1);
    Family family =
        Fixtures.CATALOG.find(
            cell[0], cell[2].isEmpty() ? null : cell[2], cell[3].isEmpty() ? null : cell[3]);
    int oversampling = cell[6].equals("exact") ? Peak.EXACT : Integer.parseInt(cell[6]);
    Curve curve =
        Fixtures.curve(
            family, Integer.parseInt(cell[1]), 0, oversampling, Double.parseDouble(cell[4]));
    Plan plan = new Plan(curve);

    Tally tally = plan.run();

    String key = String.join(",", Arrays.copyOf(cell, 7)) + ",";
    Map<Long, Long> expected = new TreeMap<>();
    for (String line : lines("histograms.csv")) {
      if (line.startsWith(key)) {
        String[] bin = line.substring(key.length()).split(",", -1);
        expected.put(
            Math.round(Double.parseDouble(bin[0]) / curve.binWidth()), Long.parseLong(bin[1]));
      }
    }
    Space space = plan.space();
    assertThat(Fixtures.histogram(tally)).isEqualTo(expected);
    assertThat(tally.members()).isEqualTo(Long.parseLong(cell[7]));
    assertThat(space.meanEnergy()).isEqualTo(Double.parseDouble(cell[8]) * space.length());
    assertThat(curve.pmepr(space, space.member(tally.min().index()).symbols()))
        .isCloseTo(Double.parseDouble(cell[9]), within(1e-6));
    assertThat(curve.pmepr(space, space.member(tally.max().index()).symbols()))
        .isCloseTo(Double.parseDouble(cell[10]), within(1e-6));
    assertThat(tally.violation()).isNull();
    assertThat(tally.checked()).isGreaterThanOrEqualTo(plan.shards());
  }
}
