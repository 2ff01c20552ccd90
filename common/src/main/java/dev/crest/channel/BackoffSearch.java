package dev.crest.channel;

import java.util.OptionalDouble;

/**
 * Finds the least back-off at which an amplifier's power out of the band meets a limit, in steps of
 * 0.01 dB. Each measurement can take a cluster's time, so it proposes one back-off after another,
 * and its caller measures them.
 *
 * <p>That power falls smoothly as the back-off grows. So each proposal follows the line through the
 * last two measurements, and lies between the highest back-off that has failed and the lowest that
 * has passed. It ends when those are one step apart.
 */
public final class BackoffSearch {
  private static final double STEPS_PER_DB = 100;
  private static final int LEAST = (int) (Amplifier.LEAST_BACKOFF * STEPS_PER_DB);
  private static final int MOST = (int) (Amplifier.MOST_BACKOFF * STEPS_PER_DB);

  /** Before there are two measurements: the dB out of the band for each step. */
  private static final double USUAL_SLOPE = -3 / STEPS_PER_DB;

  /** After so many measurements, every second one halves the range instead. */
  private static final int PATIENCE = 8;

  private final double limit;
  private int failed = LEAST - 1;
  private int passed = MOST + 1;
  private int next;
  private int measurements;
  private int last;
  private double lastLevel;

  /** The limit, and a back-off to begin with, are in dB. */
  public BackoffSearch(double limit, double guess) {
    this.limit = limit;
    next = (int) Math.round(guess * STEPS_PER_DB);
  }

  public boolean isDone() {
    return passed - failed == 1;
  }

  /** The back-off to measure next. */
  public double proposal() {
    return next / STEPS_PER_DB;
  }

  /** Takes the dB out of the band at that back-off. */
  public void measured(double level) {
    if (level <= limit) {
      passed = next;
    } else {
      failed = next;
    }
    double slope = measurements++ == 0 ? USUAL_SLOPE : (level - lastLevel) / (next - last);
    last = next;
    lastLevel = level;
    boolean halve = !(slope < 0) || (measurements > PATIENCE && measurements % 2 == 0);
    double wanted = halve ? (failed + passed) / 2.0 : Math.ceil(last + (limit - level) / slope);
    next = (int) Math.max(failed + 1, Math.min(passed - 1, wanted));
  }

  /** Once it is done: the back-off, or nothing if even the largest fails. */
  public OptionalDouble result() {
    return passed > MOST ? OptionalDouble.empty() : OptionalDouble.of(passed / STEPS_PER_DB);
  }
}
