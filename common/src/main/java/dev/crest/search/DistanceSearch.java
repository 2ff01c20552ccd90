package dev.crest.search;

import dev.crest.InputException;
import dev.crest.code.Distances;
import dev.crest.code.TooLong;
import dev.crest.family.ProvedBound;
import dev.crest.family.Space;
import dev.crest.search.FoundFamily.Tradeoff;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The search for a large family that keeps both a bound and a least distance, which a good code
 * needs. It gives the largest that it finds, and a larger one may exist.
 *
 * <p>A {@link CandidateGathering} collects the tables, a {@link ConflictGraph} says which are too
 * near each other, and an {@link AnnealingSchedule} chooses among them. The result is then measured
 * again from its definition, as the other commands would measure it.
 *
 * @param distance the least d²/Es, above 0
 */
public record DistanceSearch(SearchOptions options, double distance) implements Search {
  private record Measured(Tradeoff tradeoff, Distances.Shell nearest) {}

  /** Whether a family's d²/Es is enough. As for the bound, a tie passes. */
  boolean isSpaced(double proved) {
    return proved >= distance * (1 - 2 * SearchOptions.TOLERANCE);
  }

  /**
   * No family of cosets has a higher d²/Es. Some offset has at most the mean energy, and either
   * half of a member may be turned by ξ.
   */
  double mostDistance() {
    return Math.scalb(1 - Turn.cos(1, options.constellation().order()), options.m());
  }

  @Override
  public List<String> promises() {
    return List.of("At this m its d^2/Es is at least " + distance + ".");
  }

  @Override
  public void check() {
    if (!isSpaced(mostDistance())) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "no family of %s cosets has so high a d^2/Es. At m = %d the most is %.6f",
              options.constellation().label(),
              options.m(),
              Math.floor(mostDistance() * 1e6) / 1e6));
    }
    Sieve.upTo(options, 0); // which refuses a window with too many tables
  }

  @Override
  public FoundFamily run(Sifter sifter, SearchObserver observer) throws Exception {
    check();
    CandidateGathering candidates = new CandidateGathering(this, sifter);
    observer.note(candidates.describe());
    ConflictGraph graph = candidates.conflicts(observer);
    AnnealingSchedule schedule = new AnnealingSchedule(this, graph, observer);
    AnnealingSchedule.Annealed best =
        schedule
            .best()
            .orElseThrow(
                () ->
                    new InputException(
                        "the search found no family with so high a d^2/Es. Lower --min-distance"));
    List<CandidatePool.Placed> offsets =
        graph.offsets(best.vertices()).stream().map(CandidatePool.Candidate::placed).toList();
    List<Tradeoff> all = new ArrayList<>();
    schedule.choices().forEach(choice -> all.add(choice.tradeoff()));
    Tradeoffs survey = new Tradeoffs(this, all);
    FoundFamily found = new FoundFamily(this, offsets, false, false, survey);
    observer.note("Measuring the family that it has chosen.");
    Measured spaced = measure(found, true);
    Tradeoff own = spaced.tradeoff;
    if (!own.size().equals(best.tradeoff().size())
        || !options.admits(own.pmepr())
        || !isSpaced(own.distance())) {
      throw new IllegalStateException("the family of " + best.tradeoff() + " is " + own);
    }
    all.add(own);
    boolean largest = false;
    if (mayNotBind(graph)) {
      try {
        FoundFamily plain = new BoundSearch(options).run(sifter, observer);
        Measured unspaced = measure(plain, false);
        Tradeoff whole = unspaced.tradeoff;
        all.add(whole);
        if (isSpaced(whole.distance()) && Tradeoff.BETTER.compare(whole, own) >= 0) {
          return plain.asResultOf(this, survey, plain.isLargest(), unspaced.nearest);
        }
        largest = plain.isLargest() && own.size().compareTo(whole.size()) >= 0;
      } catch (TooLong e) {
        observer.note("The largest family of any distance is out of reach.");
      }
    }
    return found.asResultOf(this, survey, largest, spaced.nearest);
  }

  /**
   * Whether the largest family of any distance is worth a search: it may do, or prove another the
   * largest. It has about the mean energy of the constellation, and one of the least two d².
   */
  private boolean mayNotBind(ConflictGraph graph) {
    Sequence points = options.constellation().points();
    return graph.levels.length == 1
        || 2.5 * graph.levels[0] >= distance * points.energy() / points.length();
  }

  /** From its definition, as the commands count, bound and measure it. */
  private Measured measure(FoundFamily found, boolean forced) {
    Space space = found.family().space(options.m());
    Distances.Shell nearest = Distances.of(space, 1, forced).shells().get(0);
    double pmepr = ProvedBound.pmepr(space, options.normalization());
    double overEnergy = nearest.distance() * space.length() / space.meanEnergy();
    return new Measured(new Tradeoff(space.size(), pmepr, overEnergy), nearest);
  }
}
