package dev.crest.search;

import dev.crest.InputException;
import dev.crest.code.TooLong;
import dev.crest.definition.Definition;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;
import dev.crest.stats.Bins;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * What is searched for.
 *
 * @param window the most neighbouring variables that a table may have
 * @param pmepr the bound; 2 over each member's own power is the condition for Golay pairs
 * @param distance the least d²/Es, or 0 for any
 * @param name of the family
 */
public record Search(
    Constellation constellation,
    int window,
    int m,
    double pmepr,
    Normalization normalization,
    double distance,
    String name)
    implements Serializable {
  public static final String USUAL_NAME = "found";
  public static final int WIDEST = 3;

  /** Below the tolerance of the bins, so that no member that is found breaks the bound. */
  static final double TOLERANCE = Bins.TOLERANCE / 2;

  /** Runs every shard of a sieve. Each pass of a search has its own number. */
  public interface Sifter {
    List<WeightTable> run(int pass, Sieve sieve) throws Exception;
  }

  /** A search for a family of the usual name, with any distance. */
  public Search(
      Constellation constellation, int window, int m, double pmepr, Normalization normalization) {
    this(constellation, window, m, pmepr, normalization, 0, USUAL_NAME);
  }

  /** The highest peak that a PMEPR allows for a power. It is the one rule for ties, which pass. */
  static double limit(double pmepr, double power) {
    return (pmepr + TOLERANCE) * power;
  }

  /** Whether a family's proved bound is within the search's. */
  public boolean admits(double proved) {
    return proved <= limit(pmepr, 1);
  }

  /** Whether a family's d²/Es is enough. Here too a tie passes. */
  public boolean isSpaced(double proved) {
    return proved >= distance * (1 - 2 * TOLERANCE);
  }

  /**
   * No family of cosets has a higher d²/Es. Some offset has at most the mean energy, and either
   * half of a member may be turned by ξ.
   */
  public double mostDistance() {
    return Math.scalb(1 - Turn.cos(1, constellation.order()), m);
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

  Sieve firstSieve() {
    Sequence points = constellation.points();
    Sieve sieve = new Sieve(this, isByTable() ? 0 : points.energy() / points.length() / 16);
    double estimate = sieve.estimate();
    if (estimate > 1.5 * Definition.MAX_CHOICES) {
      throw tooMany(String.format(Locale.ROOT, "about %,.0f", Sieve.roughly(estimate)));
    }
    return sieve;
  }

  private TooLong tooMany(String count) {
    return new TooLong(
        String.format(
            Locale.ROOT,
            "this search is hopeless: %s offsets would pass at m = %d, and the limit is %,d."
                + " Use a lower bound, a smaller window or constellation, or a smaller m",
            count,
            m,
            Definition.MAX_CHOICES));
  }

  /** Refuses a search that is hopeless, within seconds. */
  public void check() {
    if (distance == 0) {
      firstSieve();
    } else if (!isSpaced(mostDistance())) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "no family of %s cosets has so high a d^2/Es. At m = %d the most is %.6f",
              constellation.label(),
              m,
              Math.floor(mostDistance() * 1e6) / 1e6));
    } else {
      Sieve.upTo(this, 0);
    }
  }

  /** It says in its notes what it does between the passes. */
  public FoundFamily run(Sifter sifter, Consumer<String> notes) throws Exception {
    if (distance == 0) {
      return runPlain(sifter);
    }
    check();
    return SpacedSearch.run(this, sifter, notes);
  }

  /**
   * Under the family's mean power, tables of high energy make room for some that fail on their own.
   * Each pass lets through more of those, until the rest could not give a larger family.
   */
  FoundFamily runPlain(Sifter sifter) throws Exception {
    OffsetRanking ranking = null;
    Sieve sieve = firstSieve();
    for (int pass = 0; ; pass++) {
      List<WeightTable> tables = sifter.run(pass, sieve);
      long offsets = tables.stream().mapToLong(table -> table.uses(m)).sum();
      if (offsets > Definition.MAX_CHOICES) {
        if (ranking == null) {
          throw tooMany(String.format(Locale.ROOT, "%,d", offsets));
        }
        return ranking.family(false);
      }
      if (ranking == null || ranking.tables.size() < tables.size()) {
        ranking = new OffsetRanking(this, tables);
      }
      boolean largest = ranking.isComplete(sieve.slack);
      sieve = new Sieve(this, 2 * sieve.slack);
      if (largest || sieve.estimate() > 1.5 * Definition.MAX_CHOICES) {
        return ranking.family(largest);
      }
    }
  }
}
