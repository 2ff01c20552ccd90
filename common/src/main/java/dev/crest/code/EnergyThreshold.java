package dev.crest.code;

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

  // The last question and its answer, since the next is mostly the same.
  private NormRange norms = NormRange.of(0);
  private double radius = Double.NaN;
  private double needed;

  /** For a word of this energy. */
  EnergyThreshold(Sphere sphere, double total) {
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
      needed = of.energy(total, now);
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
      sphere.cut(of.distance(total, kept));
    }
  }
}
