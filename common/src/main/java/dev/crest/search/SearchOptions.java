package dev.crest.search;

import dev.crest.sequence.Constellation;
import dev.crest.sequence.Normalization;
import dev.crest.stats.Bins;
import java.io.Serializable;

/**
 * What every kind of search is given: which tables of weights it tries, and the bound that the
 * family must keep.
 *
 * @param window the most neighbouring variables that a table may have
 * @param m the length at which families are counted
 * @param pmepr the bound; 2 over each member's own power is the condition for Golay pairs
 * @param name of the family
 */
public record SearchOptions(
    Constellation constellation,
    int window,
    int m,
    double pmepr,
    Normalization normalization,
    String name)
    implements Serializable {
  public static final String USUAL_NAME = "found";

  /** The largest window. */
  public static final int WIDEST = 3;

  /**
   * By so much a bound may exceed the limit and still be a tie. That is far more than the error of
   * a bound, 1e-13 of it, and half the tolerance of the bins, so no member that is found counts as
   * breaking the bound.
   */
  static final double TOLERANCE = Bins.TOLERANCE / 2;

  /** For a family of the usual name. */
  public SearchOptions(
      Constellation constellation, int window, int m, double pmepr, Normalization normalization) {
    this(constellation, window, m, pmepr, normalization, USUAL_NAME);
  }

  /** The highest peak that a PMEPR allows for a power. It is the one rule for ties, which pass. */
  static double limit(double pmepr, double power) {
    return (pmepr + TOLERANCE) * power;
  }

  /** Whether a family's proved bound is within the search's. */
  public boolean admits(double proved) {
    return proved <= limit(pmepr, 1);
  }

  /** Whether each table passes or fails on its own, whatever else is in the family. */
  public boolean isByTable() {
    return normalization == Normalization.SEQUENCE || constellation.isPsk();
  }

  /**
   * Whether a table's bound may be the limit at every angle. One of two variables has no angle, and
   * the bound of a Golay table is plain at once.
   */
  public boolean mayTieOnARidge() {
    return window == WIDEST && !(isByTable() && pmepr == 2);
  }
}
