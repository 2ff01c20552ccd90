package dev.crest.search;

import dev.crest.code.NearOffsets;
import dev.crest.family.CosetSpace;
import java.util.List;
import java.util.Locale;

/**
 * Collects the tables that a {@link DistanceSearch} chooses among. There are often too many to work
 * out all their conflicts, so it takes those up to a cap on their bound. Tables with a low bound
 * have low energy, and are few and far apart, which makes them the most useful.
 *
 * <p>Each pass of the sieve raises the cap by one <b>rung</b>, until the {@link ConflictGraph}
 * would take too long, or every table is in. Checkpoints are named by these passes, so the rungs
 * must not change.
 */
final class CandidateGathering {
  /** Its passes are numbered after those of a search without a distance. */
  private static final int FIRST_PASS = 100;

  private static final int MOST_OFFSETS = 60_000;
  private static final double MOST_STEPS = 1.5e10;
  private static final double MOST_PAIRS = 1e7;

  /** The last step is halved so often. */
  private static final int HALVINGS = 4;

  /** How far a family's mean energy may be above the least that the cap allows. */
  private static final double HEADROOM = 1.03;

  private record Rung(double cap, CandidatePool pool, NearOffsets proximity, double reach) {}

  private final DistanceSearch search;
  private final SearchOptions options;
  private final double lowest;
  private final double highest;
  private final double top;
  private Rung rung;

  CandidateGathering(DistanceSearch search, Search.Sifter sifter) throws Exception {
    this.search = search;
    options = search.options();
    lowest = PartnerIndex.leastEnergy(options.constellation());
    highest = PartnerIndex.peakEnergy(options.constellation());
    top = options.pmepr() * highest;
    // Each pass lets through some five times as many.
    double growth = StrictMath.pow(5, Math.scalb(1.0, -options.window()));
    double cap = 2 * lowest;
    List<WeightTable> tables = sifter.run(FIRST_PASS, Sieve.upTo(options, cap));
    rung = rung(tables, cap);
    for (int pass = FIRST_PASS + 1; rung.cap == cap && cap < top; pass++) {
      cap = Math.min(top, cap * growth);
      tables = sifter.run(pass, Sieve.upTo(options, cap));
      climb(tables, cap);
    }
    for (int k = 0; k < HALVINGS && rung.cap < cap; k++) {
      double middle = Math.sqrt(rung.cap * cap);
      cap = climb(tables, middle) ? cap : middle;
    }
  }

  private boolean climb(List<WeightTable> passed, double cap) {
    List<WeightTable> tables =
        passed.stream()
            .filter(table -> CandidatePool.bound(table) <= SearchOptions.limit(cap, 1))
            .toList();
    if (tables.stream().mapToLong(table -> table.uses(options.m())).sum() > MOST_OFFSETS) {
      return false;
    }
    Rung next = rung(tables, cap);
    boolean within = next.proximity.isWithin(MOST_STEPS, MOST_PAIRS);
    rung = within ? next : rung;
    return within;
  }

  /** No table has an energy above half its bound. */
  private Rung rung(List<WeightTable> tables, double cap) {
    CandidatePool pool = CandidatePool.of(options, tables);
    double mean = Math.min(cap / 2, HEADROOM * cap / options.pmepr());
    double reach = search.distance() * Math.max(lowest, Math.min(highest, mean));
    double radius = reach * (1 - SearchOptions.TOLERANCE);
    return new Rung(cap, pool, new NearOffsets(new CosetSpace(pool.census()), radius), reach);
  }

  String describe() {
    return String.format(
        Locale.ROOT,
        "Offsets to choose among: %,d%s.",
        rung.pool.candidates().size(),
        rung.cap < top ? ". Those with higher peaks are too many to try" : "");
  }

  ConflictGraph conflicts(SearchObserver observer) {
    List<NearOffsets.Near> near =
        observer.follow(
            "Finding the conflicts", "offsets", rung.pool.candidates().size(), rung.proximity::all);
    return new ConflictGraph(rung.pool, near, rung.reach);
  }
}
