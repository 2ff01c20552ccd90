package dev.crest.job.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.tables.CurveSummary;
import dev.crest.job.tables.CurveSummary.PmeprBounds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTextTest {
  @ParameterizedTest
  @CsvSource({
    "sampled, exact, 2.5, no sample broke",
    "exhaustive, 4, 2.5, on this grid",
    "exhaustive, exact, 2.5,",
    "sampled, 4, 2.4,"
  })
  void aClaimThatWasOnlyTriedIsPointedOut(String mode, String grid, double proved, String remark) {
    CurveSummary curve =
        Summaries.of(
            "mine",
            Summaries.measuring(mode, grid, 0.001),
            2,
            2.4,
            new PmeprBounds(2.4, proved, proved, false));
    assertThat(SummaryText.remarks(curve))
        .hasSize(remark == null ? 0 : 1)
        .allMatch(line -> line.contains(remark));
  }

  @ParameterizedTest
  @CsvSource({
    "993, 1e-3, 2e-3, Try --bin-width 1e-6.",
    "1000, 1e-3, 6e-4, Try --bin-width 1e-6.",
    "950, 1e-3, 0.1, Try --bin-width 1e-5.",
    "1000, 1e-3, 3e-5, Try --bin-width 1e-7.",
    "990, 1e-7, 4e-7, do not resolve it.",
    "1000, 1e-3, 5e-8, do not resolve it.",
    "899, 1e-3, 0.1,",
    "1000, 1e-3, 0,"
  })
  void aCrowdedTopBinGetsAdvice(long inTopBin, double width, double spread, String advice) {
    CurveSummary curve =
        Summaries.of(
            "mine",
            Summaries.measuring("exhaustive", "exact", width),
            2.4 - spread,
            2.4,
            PmeprBounds.NONE);
    if (advice == null) {
      assertThat(SummaryText.crowding(curve, inTopBin)).isEmpty();
    } else {
      assertThat(SummaryText.crowding(curve, inTopBin).orElseThrow())
          .startsWith("mine: " + inTopBin / 10.0 + "%")
          .endsWith(advice);
    }
  }
}
