package dev.crest.kernel;

import dev.crest.sequence.Peak;
import java.util.ArrayList;
import java.util.List;

/**
 * Closes in on a peak in doubles. It keeps the spans of two steps that may hold it, bounds each by
 * the parabola through its three points, and halves them, down to the user's grid.
 */
final class Bisection {
  /** At this oversampling a parabola is within 1e-14 of the supremum. */
  private static final int FINEST = 1 << 17;

  private record Span(long point, double before, double middle, double after) {
    double summit() {
      return Bisection.summit(middle, (after - before) / 2, 2 * middle - before - after);
    }
  }

  private final Envelope envelope;
  private final Resolution resolution;
  private final int limit;
  private List<Span> spans = new ArrayList<>();
  private double best;

  /** The oversampling of the grid that points are numbered on. */
  private int level;

  Bisection(Envelope envelope, Resolution resolution, int level) {
    this.envelope = envelope;
    this.resolution = resolution;
    this.level = level;
    limit = resolution.wanted() == Peak.EXACT ? FINEST : resolution.wanted();
  }

  /** The largest value + slope·x − bend·x²/2 for |x| ≤ 1. */
  static double summit(double value, double slope, double bend) {
    double x = bend > Math.abs(slope) ? Math.abs(slope) / bend : 1;
    return value + x * (Math.abs(slope) - bend * x / 2);
  }

  /** How far P may be from a parabola, as a share of S: |x·(x² − 1)|/3! < 0.065, and rounding. */
  static double error(int oversampling) {
    return 0.065 * Resolution.derivative(3, oversampling) + 1e-13;
  }

  /** Adds the span around a point. */
  void add(long point) {
    spans.add(new Span(point, evaluate(point - 1), evaluate(point), evaluate(point + 1)));
  }

  /** P at a point. One that lies between those of the user's grid counts as 0. */
  double evaluate(long point) {
    boolean counts = level <= limit || point % (level / limit) == 0;
    double power = counts ? envelope.power((double) point / level / (1 << resolution.m())) : 0;
    best = Math.max(best, power);
    return power;
  }

  /** Returns false if the spans are as short as they need be. */
  boolean halve() {
    if (level >= limit) {
      return false;
    }
    level *= 2;
    List<Span> halves = new ArrayList<>();
    for (Span span : spans) {
      long t = 2 * span.point;
      halves.add(new Span(t - 1, span.before, evaluate(t - 1), span.middle));
      halves.add(new Span(t + 1, span.middle, evaluate(t + 1), span.after));
    }
    spans = halves;
    return true;
  }

  /** Narrows a bracket by what the spans say, and drops those that lie below it. */
  void narrow(Reading bracket) {
    double summit = 0;
    for (Span span : spans) {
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
  }
}
