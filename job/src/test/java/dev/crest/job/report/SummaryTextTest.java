package dev.crest.job.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.tables.Row;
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
    Row row =
        new Row()
            .with("violations", 0L)
            .with("mode", mode)
            .with("oversampling", grid)
            .with("claimed_bound", 2.4)
            .with("proved_bound", proved);
    assertThat(SummaryText.remarks(row))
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
    Row row =
        new Row()
            .with("curve", "mine")
            .with("members", 1000L)
            .with("bin_width", width)
            .with("min_pmepr", 2.4 - spread)
            .with("max_pmepr", 2.4);
    if (advice == null) {
      assertThat(SummaryText.crowding(row, inTopBin)).isEmpty();
    } else {
      assertThat(SummaryText.crowding(row, inTopBin).orElseThrow())
          .startsWith("mine: " + inTopBin / 10.0 + "%")
          .endsWith(advice);
    }
  }
}
