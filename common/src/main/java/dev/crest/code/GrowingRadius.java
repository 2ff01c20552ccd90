package dev.crest.code;

/**
 * Steers a search whose radius is not known beforehand, and gives it up if it takes too long. A
 * search that is too wide can take far longer than all the narrower ones together, so it is
 * repeated with a growing radius.
 *
 * <p>Since ‖r − A‖² = ‖r‖² + ‖A‖² − 2·Re⟨r, A⟩, a radius asks for a least correlation. Each pass
 * asks for a little less than the last, which about doubles the work.
 */
class GrowingRadius implements SearchLimits {
  /** Each pass lowers the correlation that it asks for by this share. It affects only the time. */
  private static final double RELIEF = 0.08;

  private final String outOfReach;
  private double trial;
  private double enough = Double.POSITIVE_INFINITY;
  private double nearestCut;
  private double allowed = Double.POSITIVE_INFINITY;
  private long spent;

  /** It gives this reason when the work is over its limit. */
  GrowingRadius(String outOfReach) {
    this.outOfReach = outOfReach;
  }

  /**
   * Repeats a pass until it has covered all that is wanted, or all that there is. The energies of
   * the word and of a typical member only set the pace.
   */
  void grow(double word, double member, Runnable pass) {
    trial = member / 16;
    while (true) {
      nearestCut = Double.POSITIVE_INFINITY;
      pass.run();
      if (enough <= trial || nearestCut == Double.POSITIVE_INFINITY) {
        return;
      }
      // A radius that asks for none rules out so little that it may as well go.
      double twiceCorrelation = word + member - trial;
      double step =
          twiceCorrelation > 0
              ? RELIEF * Math.max(twiceCorrelation, member)
              : Double.POSITIVE_INFINITY;
      trial = Math.max(trial + step, nearestCut + step / 16);
    }
  }

  /** Lets the next pass cover all that is wanted. */
  void open() {
    trial = Double.POSITIVE_INFINITY;
  }

  /** Nothing beyond this distance is wanted any more. */
  void shrink(double distance) {
    enough = Math.min(enough, distance);
  }

  /** Refuses the search once it has taken so many steps in all. */
  void allow(double steps) {
    allowed = steps;
  }

  double spent() {
    return (double) spent;
  }

  @Override
  public double radius() {
    return enough < trial ? enough : trial;
  }

  @Override
  public void cut(double distance) {
    nearestCut = distance < nearestCut ? distance : nearestCut;
  }

  @Override
  public boolean wantsCuts() {
    return trial < enough;
  }

  @Override
  public void spend(long steps) {
    spent += steps;
    if (spent > allowed) {
      throw new TooLong(outOfReach);
    }
  }
}
