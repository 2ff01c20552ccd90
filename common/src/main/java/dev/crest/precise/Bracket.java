package dev.crest.precise;

/**
 * Two powers between which one member's peak is proved to lie. A curve needs only the bin of each
 * peak, so a kernel gives a wide bracket cheaply, and the caller tightens it for as long as it is
 * in doubt.
 *
 * <p>It reads its kernel's arrays, so it lasts only until that kernel measures the next member.
 */
public class Bracket {
  /** What a caller needs to know of a peak. */
  public interface Goal {
    /** Whether it will do to know that the peak is between two powers. */
    boolean isMet(double low, double high);
  }

  protected double low;
  protected double high;

  public Bracket(double low, double high) {
    this.low = low;
    this.high = high;
  }

  public final double low() {
    return low;
  }

  public final double high() {
    return high;
  }

  /** Narrows the bracket, or returns false if it cannot, as at the rounding of doubles. */
  public boolean tighten() {
    return false;
  }

  /** Tightens the bracket as far as it goes, and returns the peak. */
  public final double closed() {
    return until((least, most) -> false).low;
  }

  /** Tightens the bracket until it meets a goal, if it can. */
  public final Bracket until(Goal goal) {
    boolean open = true;
    while (open) {
      open = !goal.isMet(low, high) && tighten();
    }
    return this;
  }
}
