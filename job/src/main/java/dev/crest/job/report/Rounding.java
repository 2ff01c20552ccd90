package dev.crest.job.report;

import dev.crest.stats.Bins;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Numbers in print, where rounding to the nearest could make a statement false. */
public final class Rounding {
  private Rounding() {}

  /**
   * An upper bound, rounded up to so many decimals. As everywhere, a bound that is within {@link
   * Bins#TOLERANCE} of a value counts as that value.
   */
  public static @Nullable BigDecimal up(@Nullable Double bound, int places) {
    return bound == null ? null : lowered(bound).setScale(places, RoundingMode.CEILING);
  }

  /** The same to so many significant digits. */
  static BigDecimal upToDigits(double bound, int digits) {
    return lowered(bound).round(new MathContext(digits, RoundingMode.CEILING));
  }

  private static BigDecimal lowered(double bound) {
    return BigDecimal.valueOf(bound - Bins.TOLERANCE);
  }
}
