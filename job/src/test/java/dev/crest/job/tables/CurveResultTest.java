package dev.crest.job.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CurveResultTest {
  @Test
  void roundingIsThatOfDecimals() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200_000; trial++) {
      double value = random.nextDouble() * Math.pow(10, random.nextInt(-14, 6));
      assertThat(CurveResult.rounded(value))
          .isEqualTo(BigDecimal.valueOf(value).setScale(12, RoundingMode.HALF_EVEN).doubleValue());
    }
  }
}
