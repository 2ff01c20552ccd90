package dev.crest.stats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a CCDF round: for the <b>levels</b> 0.5, 0.1, 0.01 and so on, it finds the threshold that
 * this share of the members exceeds. It is given the curve's steps in order.
 *
 * <p>The ends of a quantile's interval are where the ends of the CCDF's interval come down to the
 * level. A level that the upper end never reaches is one that the samples do not support, and has
 * no quantile.
 */
public final class Quantiles {
  /**
   * The first threshold at which the CCDF is at most a level, and the 95% interval of that
   * threshold.
   */
  public record Quantile(double level, double threshold, double low, double high) {}

  /** Levels end here in any case, before a double would take them for 0. */
  private static final double LEAST = 1e-300;

  private final Crossings estimate = new Crossings();
  private final Crossings low = new Crossings();
  private final Crossings high = new Crossings();
  private final double rarest;

  /** No level is below the rarest, which is the share of one member. */
  public Quantiles(double rarest) {
    this.rarest = Math.max(rarest, LEAST);
  }

  /** Level number k: 0.5 for 0, and otherwise the double that is nearest to 10^−k. */
  public static double level(int k) {
    return k == 0 ? 0.5 : BigDecimal.ONE.scaleByPowerOfTen(-k).doubleValue();
  }

  /** A level as a user would type it, such as {@code 0.5}, {@code 1e-3} or {@code 2.5e-7}. */
  public static String text(double level) {
    BigDecimal digits = BigDecimal.valueOf(level).round(new MathContext(15)).stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    return exponent > -3
        ? digits.toPlainString()
        : digits.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  public void add(double threshold, Ccdf.Share above) {
    estimate.add(threshold, above.value());
    low.add(threshold, above.interval().low());
    high.add(threshold, above.interval().high());
  }

  /** Those of the levels that are supported, from 0.5 down. */
  public List<Quantile> list() {
    return IntStream.range(0, high.thresholds.size())
        .mapToObj(
            k ->
                new Quantile(
                    level(k),
                    estimate.thresholds.get(k),
                    low.thresholds.get(k),
                    high.thresholds.get(k)))
        .toList();
  }

  /** The thresholds at which one line first comes down to each level. */
  private final class Crossings {
    final List<Double> thresholds = new ArrayList<>();
    double next = level(0);

    void add(double threshold, double share) {
      while (share <= next && next >= rarest) {
        thresholds.add(threshold);
        next = level(thresholds.size());
      }
    }
  }
}
