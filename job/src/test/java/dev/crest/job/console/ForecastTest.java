package dev.crest.job.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.family.Catalog;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sweep.Curve;
import org.junit.jupiter.api.Test;

class ForecastTest {
  private static Forecast of(long samples, int oversampling, boolean checkAll) {
    Curve curve =
        new Curve(
            Catalog.builtIn().find("jiang-16qam"),
            11,
            samples,
            1,
            oversampling,
            Normalization.CODE,
            0.1,
            checkAll);
    return new Forecast(Forecast.advice(curve));
  }

  @Test
  void itSpeaksOnceWhenHoursAreLeft() {
    Forecast forecast = of(0, Peak.EXACT, false);
    assertThat(forecast.after(1, 1e9)).isEmpty();
    assertThat(forecast.after(10, 3600)).isEmpty();
    assertThat(forecast.after(20, 1264 * 86_400.0).orElseThrow())
        .contains("1,264 days", "--samples 1e6", "--oversampling 4", "--master")
        .doesNotContain("--check");
    assertThat(forecast.after(30, 1e9)).isEmpty();
  }

  @Test
  void itNamesOnlyWhatWouldHelp() {
    assertThat(of(1_000_000_000, 4, true).after(10, 1e6).orElseThrow())
        .contains("fewer --samples", "--check spot")
        .doesNotContain("--oversampling");
    assertThat(new Forecast("").after(10, 1e6)).isEmpty();
  }
}
