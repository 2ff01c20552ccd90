package dev.crest.code;

import java.util.function.UnaryOperator;

/**
 * Tells a decoder whether a branch of its search can still reach the sphere. The decoder knows the
 * energy that its folded word has kept, and the sphere has a radius, so this turns the radius into
 * the least energy that must be kept.
 *
 * <p>{@link NormRange} has the formula. The radius seldom changes, so the last answer is
 * remembered.
 */
final class EnergyThreshold {
  final boolean wantsCuts;
  private final Sphere sphere;
  private final double total;
  private final UnaryOperator<NormRange> weighing;

  // The last question and its answer, since the next is mostly the same.
  private NormRange norms = NormRange.of(0);

  private double radius = Double.NaN;
  private double needed;

  /** For a word of this energy. */
  EnergyThreshold(Sphere sphere, double total) {
    this(sphere, total, UnaryOperator.identity());
  }

  /** For one with weights, which change the norms that it is asked about. */
  EnergyThreshold(Sphere sphere, double total, UnaryOperator<NormRange> weighing) {
    this.weighing = weighing;
    this.sphere = sphere;
    this.total = total;
    wantsCuts = sphere.wantsCuts();
  }

  /** For some members to be within the sphere, as that is now. */
  double needed(NormRange of) {
    double now = sphere.radius();
    if (now != radius || of.least() != norms.least() || of.most() != norms.most()) {
      norms = of;
      radius = now;
      needed = weighing.apply(of).energy(total, now);
    }
    return needed;
  }

  /** Whether they may be, if the word has kept an energy. If not, they count as cut. */
  boolean admits(NormRange of, double kept) {
    if (kept >= needed(of)) {
      return true;
    }
    cut(of, kept);
    return false;
  }

  void cut(NormRange of, double kept) {
    if (wantsCuts && kept > Double.NEGATIVE_INFINITY) {
      sphere.cut(weighing.apply(of).distance(total, kept));
    }
  }
}
