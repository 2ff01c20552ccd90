package dev.crest.search;

import dev.crest.InputException;
import dev.crest.definition.Definition;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Bins;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * What is searched for.
 *
 * @param window the most neighbouring variables that a table may have
 * @param pmepr the bound; 2 over each member's own power is the condition for Golay pairs
 */
public record Search(
    Constellation constellation, int window, int m, double pmepr, Normalization normalization)
    implements Serializable {
  public static final int WIDEST = 3;

  /** Below the tolerance of the bins, so that no member that is found breaks the bound. */
  private static final double TOLERANCE = Bins.TOLERANCE / 2;

  /** Runs every shard of a sieve. The passes of a search are numbered from 0. */
  public interface Sifter {
    List<WeightTable> run(int pass, Sieve sieve) throws Exception;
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

  /** Refuses a search that is hopeless, within seconds. */
  public Sieve firstSieve() {
    Sequence points = constellation.points();
    Sieve sieve = new Sieve(this, isByTable() ? 0 : points.energy() / points.length() / 16);
    double estimate = sieve.estimate();
    if (estimate > 1.5 * Definition.MAX_CHOICES) {
      throw tooMany(String.format(Locale.ROOT, "about %,.0f", Sieve.roughly(estimate)));
    }
    return sieve;
  }

  private InputException tooMany(String count) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "this search is hopeless: %s offsets would pass at m = %d, and the limit is %,d."
                + " Use a lower bound, a smaller window or constellation, or a smaller m",
            count,
            m,
            Definition.MAX_CHOICES));
  }

  /**
   * Under the family's mean power, tables of high energy make room for some that fail on their own.
   * Each pass lets through more of those, until the rest could not give a larger family.
   */
  public Found run(Sifter sifter) throws Exception {
    Ranking ranking = null;
    Sieve sieve = firstSieve();
    for (int pass = 0; ; pass++) {
      List<WeightTable> tables = sifter.run(pass, sieve);
      long offsets = tables.stream().mapToLong(table -> table.uses(m)).sum();
      if (offsets > Definition.MAX_CHOICES) {
        if (ranking == null) {
          throw tooMany(String.format(Locale.ROOT, "%,d", offsets));
        }
        return new Found(this, ranking, false);
      }
      if (ranking == null || ranking.tables.size() < tables.size()) {
        ranking = new Ranking(this, tables);
      }
      boolean largest = ranking.isComplete(sieve.slack);
      sieve = new Sieve(this, 2 * sieve.slack);
      if (largest || sieve.estimate() > 1.5 * Definition.MAX_CHOICES) {
        return new Found(this, ranking, largest);
      }
    }
  }
}
