package dev.crest.stats;

import java.math.BigDecimal;

/**
 * Bins of PMEPR. Many members sit exactly on a round value, so p falls in bin ceil((p −
 * 1e-9)/width): at width 0.01, both 2.395 and 2.4 are in bin 240, whose threshold is 2.4.
 */
public record Bins(double width) {
  /** How far above a threshold a PMEPR still counts as being on it. */
  public static final double TOLERANCE = 1e-9;

  public long of(double pmepr) {
    return (long) Math.ceil((pmepr - TOLERANCE) / width);
  }

  /** The largest PMEPR in a bin. */
  public double top(long bin) {
    return bin * width + TOLERANCE;
  }

  /** bin·width, as the double nearest to the decimal product. */
  public double threshold(long bin) {
    return BigDecimal.valueOf(width).multiply(BigDecimal.valueOf(bin)).doubleValue();
  }
}
