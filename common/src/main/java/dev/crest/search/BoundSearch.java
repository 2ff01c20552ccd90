package dev.crest.search;

import dev.crest.code.TooLong;
import dev.crest.definition.Definition;
import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.Locale;

/**
 * The search for the largest family under a bound, however near each other its members lie.
 *
 * <p>Where each table passes or fails on its own, one pass of the {@link Sieve} settles it. Under
 * the family's mean power, tables of high energy make room for some that fail on their own. Each
 * pass then lets through more of those, until an {@link OffsetRanking} shows that the rest could
 * not give a larger family.
 */
public record BoundSearch(SearchOptions options) implements Search {
  /** An estimate is from a sample, so only one that is well above the limit rules a pass out. */
  private static final double MOST_ESTIMATED = 1.5 * Definition.MAX_CHOICES;

  @Override
  public void check() {
    firstSieve();
  }

  @Override
  public List<String> promises() {
    return List.of();
  }

  private Sieve firstSieve() {
    Sequence points = options.constellation().points();
    Sieve sieve =
        new Sieve(options, options.isByTable() ? 0 : points.energy() / points.length() / 16);
    double estimate = sieve.estimate();
    if (estimate > MOST_ESTIMATED) {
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
            options.m(),
            Definition.MAX_CHOICES));
  }

  @Override
  public FoundFamily run(Sifter sifter, SearchObserver observer) throws Exception {
    OffsetRanking ranking = null;
    Sieve sieve = firstSieve();
    for (int pass = 0; ; pass++) {
      List<WeightTable> tables = sifter.run(pass, sieve);
      long offsets = tables.stream().mapToLong(table -> table.uses(options.m())).sum();
      if (offsets > Definition.MAX_CHOICES) {
        if (ranking == null) {
          throw tooMany(String.format(Locale.ROOT, "%,d", offsets));
        }
        return family(ranking, false);
      }
      if (ranking == null || ranking.tables.size() < tables.size()) {
        ranking = new OffsetRanking(options, tables);
      }
      boolean largest = ranking.isComplete(sieve.slack);
      sieve = new Sieve(options, 2 * sieve.slack);
      if (largest || sieve.estimate() > MOST_ESTIMATED) {
        return family(ranking, largest);
      }
    }
  }

  private FoundFamily family(OffsetRanking ranking, boolean largest) {
    return new FoundFamily(this, ranking.best(), options.isByTable(), largest, ranking);
  }
}
