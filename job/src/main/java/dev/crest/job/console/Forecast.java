package dev.crest.job.console;

import dev.crest.sequence.Peak;
import dev.crest.sweep.Curve;
import java.util.Optional;

/** Says once what would shorten some work, when hours of it are left. */
public final class Forecast {
  private static final double LONG = 3 * 3600;

  /** Before so many seconds the kernels may not be compiled, and the estimate is far too high. */
  private static final double SETTLED = 9;

  private String advice;

  /** With no advice it says nothing. */
  Forecast(String advice) {
    this.advice = advice;
  }

  /** The options that would shorten a curve. */
  public static String advice(Curve curve) {
    return (curve.isSampled() ? "fewer --samples" : "a sample, such as --samples 1e6")
        + (curve.checkAll() ? "; --check spot" : "")
        + (curve.oversampling() == Peak.EXACT || curve.oversampling() > 4
            ? "; --oversampling 4, which can miss the top of a peak"
            : "")
        + "; a smaller m";
  }

  Optional<String> after(double seconds, double left) {
    if (advice.isEmpty() || seconds < SETTLED || left < LONG) {
      return Optional.empty();
    }
    String line =
        "At this pace it needs %s more. What would shorten it: %s; or more cores, with --master."
            .formatted(Progress.duration(left), advice);
    advice = "";
    return Optional.of(line);
  }
}
