package dev.crest.job.tables;

import dev.crest.sequence.Normalization;
import dev.crest.stats.Bins;
import dev.crest.sweep.Mode;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one finished curve of PMEPRs. {@link SummaryRows} stores it as a row of the
 * table {@code summary}, whose columns docs/results.md explains.
 *
 * @param figure the title of the figure that it is drawn in, or null for the study's one figure
 */
public record CurveSummary(
    String name,
    @Nullable String figure,
    Population population,
    int m,
    int n,
    PlacementColumns placement,
    StageColumns stages,
    Measuring measuring,
    Peaks peaks,
    PmeprBounds bounds,
    Checking checking,
    double seconds) {
  /**
   * How the members were chosen and measured. The oversampling is as the user would type it.
   *
   * @param tail the level that a weighted curve was asked to reach; null for any other
   */
  public record Measuring(
      Mode mode,
      @Nullable Double tail,
      String oversampling,
      Normalization normalization,
      double binWidth,
      long seed) {
    /** Whether the members were drawn, with or without weights. */
    public boolean sampled() {
      return mode != Mode.EXHAUSTIVE;
    }
  }

  /**
   * How many members were measured, their mean power, and the least and the largest PMEPR, each
   * with the index of a member that has it.
   */
  public record Peaks(
      long members, double meanPower, double min, String minIndex, double max, String maxIndex) {}

  /**
   * The bounds on the PMEPR. Each is null if there is none.
   *
   * @param everyM whether the proved one holds at every m
   */
  public record PmeprBounds(
      @Nullable Double claimed, @Nullable Double star, @Nullable Double proved, boolean everyM) {
    public static final PmeprBounds NONE = new PmeprBounds(null, null, null, false);

    /** Whether it is proved that no member is above a PMEPR. */
    public boolean proves(double pmepr) {
      return proved != null && proved <= pmepr + Bins.TOLERANCE;
    }
  }

  /** How many members were rebuilt and checked, and how many broke a claim. */
  public record Checking(
      String level, long checked, long violations, @Nullable Counterexample counterexample) {
    public static final Checking NONE = new Checking("none", 0, 0, null);
  }

  /** The first member that broke a claim. */
  public record Counterexample(String index, String reason) {}

  /** The share of one member: of those that were counted, or of the family if they have weights. */
  public double rarestShare() {
    return 1
        / (measuring.mode == Mode.WEIGHTED
            ? Double.parseDouble(population.size())
            : (double) peaks.members);
  }

  /** The same curve under another name, in no figure of its own. */
  public CurveSummary renamed(String other) {
    return new CurveSummary(
        other,
        null,
        population,
        m,
        n,
        placement,
        stages,
        measuring,
        peaks,
        bounds,
        checking,
        seconds);
  }

  CurveSummary with(PmeprBounds others) {
    return new CurveSummary(
        name,
        figure,
        population,
        m,
        n,
        placement,
        stages,
        measuring,
        peaks,
        others,
        checking,
        seconds);
  }
}
