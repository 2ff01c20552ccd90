package dev.crest.precise;

import dev.crest.sequence.Peak;
import java.util.ArrayList;
import java.util.List;

/**
 * The last step in narrowing a bracket, for the few members that floats cannot decide: those on the
 * edge of a bin, and the extremes of a curve.
 *
 * <p>It keeps the <b>spans</b> of two steps that may hold the peak, and bounds each by the parabola
 * through its three points. Then it drops those that are too low and halves the rest, in doubles,
 * down to the user's grid.
 */
public final class Bisection {
  /** At this oversampling a parabola is within 1e-14 of the supremum. */
  private static final int FINEST = 1 << 17;

  /**
   * A function leaves the parabola through its values at −1, 0 and 1 by its third derivative times
   * |x·(x² − 1)|/3!, which is at most 0.0642 between them.
   */
  private static final double PARABOLA_REMAINDER = 0.065;

  /**
   * Room for the roundings in evaluating an envelope, as a share of the peak. It is some 900 of a
   * double's.
   */
  private static final double EVALUATION_ERROR = 1e-13;

  private record Parabola(long phase, double before, double middle, double after) {
    double summit() {
      return Bisection.summit(middle, (after - before) / 2, 2 * middle - before - after);
    }
  }

  private final Envelope envelope;
  private final Resolution resolution;
  private final int limit;
  private List<Parabola> spans = new ArrayList<>();
  private double best;
  private boolean begun;

  /** The oversampling of the grid that the points lie on. */
  private int level;

  public Bisection(Envelope envelope, Resolution resolution, int level) {
    this.envelope = envelope;
    this.resolution = resolution;
    this.level = level;
    limit = resolution.wanted() == Peak.EXACT ? FINEST : resolution.wanted();
  }

  /** The largest value + slope·x − bend·x²/2 for |x| ≤ 1. */
  public static double summit(double value, double slope, double bend) {
    double x = bend > Math.abs(slope) ? Math.abs(slope) / bend : 1;
    return value + x * (Math.abs(slope) - bend * x / 2);
  }

  /** How far P may be from a parabola, as a share of the supremum S. */
  public static double error(int oversampling) {
    return PARABOLA_REMAINDER * Resolution.derivative(3, oversampling) + EVALUATION_ERROR;
  }

  /** Adds the span around a point. One of the user's own grid has no need of its ends. */
  public void add(long phase) {
    long step = resolution.isDirect() ? 0 : Circle.phase(1, (long) level << resolution.m());
    double middle = evaluate(phase);
    if (step != 0) {
      Parabola last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
      double before =
          last != null && last.phase == phase - 2 * step ? last.after : evaluate(phase - step);
      spans.add(new Parabola(phase, before, middle, evaluate(phase + step)));
    }
  }

  /** P at a point. One that lies between those of the user's grid counts as 0. */
  private double evaluate(long phase) {
    double power = (phase * limit) << resolution.m() == 0 ? envelope.power(phase) : 0;
    best = Math.max(best, power);
    return power;
  }

  private void halve() {
    level *= 2;
    long step = Circle.phase(1, (long) level << resolution.m());
    List<Parabola> halves = new ArrayList<>();
    for (Parabola span : spans) {
      long t = span.phase;
      halves.add(new Parabola(t - step, span.before, evaluate(t - step), span.middle));
      halves.add(new Parabola(t + step, span.middle, evaluate(t + step), span.after));
    }
    spans = halves;
  }

  /**
   * Narrows a bracket by what the spans say, and drops those that lie below it. Each later call
   * halves them first, or returns false because they are as short as they need be.
   */
  public boolean narrow(Bracket bracket) {
    if (begun && level >= limit) {
      return false;
    } else if (begun) {
      halve();
    }
    begun = true;
    double summit = 0;
    for (Parabola span : spans) {
      summit = Math.max(summit, span.summit());
    }
    if (level >= limit) {
      bracket.low = resolution.wanted() == Peak.EXACT ? summit : best;
      bracket.high = bracket.low;
    } else {
      double error = error(level) * bracket.high / resolution.loss();
      bracket.low = Math.max(bracket.low, (summit - error) * resolution.loss());
      bracket.high = Math.min(bracket.high, summit + error);
      spans.removeIf(span -> span.summit() + error < bracket.low);
    }
    return true;
  }
}
