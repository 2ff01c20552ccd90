package dev.crest.search;

import dev.crest.InputException;
import dev.crest.code.Distances;
import dev.crest.code.TooLong;
import dev.crest.family.ProvedBound;
import dev.crest.family.Space;
import dev.crest.search.FoundFamily.Tradeoff;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A search with a least distance. */
final class SpacedSearch {
  private record Measured(Tradeoff tradeoff, Distances.Shell nearest) {}

  private SpacedSearch() {}

  static FoundFamily run(Search search, Search.Sifter sifter, Consumer<String> notes)
      throws Exception {
    CandidateGathering ladder = new CandidateGathering(search, sifter);
    notes.accept(ladder.describe());
    ConflictGraph graph = ladder.conflicts();
    AnnealingSchedule spacing = new AnnealingSchedule(search, graph);
    AnnealingSchedule.Annealed best =
        spacing
            .best()
            .orElseThrow(
                () ->
                    new InputException(
                        "the search found no family with so high a d^2/Es. Lower --min-distance"));
    List<CandidatePool.Placed> offsets =
        graph.offsets(best.vertices()).stream().map(CandidatePool.Candidate::placed).toList();
    List<Tradeoff> all = new ArrayList<>();
    spacing.choices().forEach(choice -> all.add(choice.tradeoff()));
    FoundFamily found = new FoundFamily(search, offsets, false, false, new Tradeoffs(search, all));
    Measured spaced = measure(search, found, true);
    Tradeoff own = spaced.tradeoff;
    if (!own.size().equals(best.tradeoff().size())
        || !search.admits(own.pmepr())
        || !search.isSpaced(own.distance())) {
      throw new IllegalStateException("the family of " + best.tradeoff() + " is " + own);
    }
    all.add(own);
    boolean largest = false;
    if (mayNotBind(search, graph)) {
      try {
        FoundFamily plain = search.runPlain(sifter);
        Measured unspaced = measure(search, plain, false);
        Tradeoff whole = unspaced.tradeoff;
        all.add(whole);
        if (search.isSpaced(whole.distance()) && Tradeoff.BETTER.compare(whole, own) >= 0) {
          return plain.among(new Tradeoffs(search, all), plain.isLargest(), unspaced.nearest);
        }
        largest = plain.isLargest() && own.size().compareTo(whole.size()) >= 0;
      } catch (TooLong e) {
        notes.accept("The largest family of any distance is out of reach.");
      }
    }
    return found.among(new Tradeoffs(search, all), largest, spaced.nearest);
  }

  /**
   * Whether the largest family of any distance is worth a search: it may do, or prove another the
   * largest. It has about the mean energy of the constellation, and one of the least two d².
   */
  private static boolean mayNotBind(Search search, ConflictGraph graph) {
    Sequence points = search.constellation().points();
    return graph.levels.length == 1
        || 2.5 * graph.levels[0] >= search.distance() * points.energy() / points.length();
  }

  /** From its definition, as the commands count, bound and measure it. */
  private static Measured measure(Search search, FoundFamily found, boolean forced) {
    Space space = found.family().space(search.m());
    Distances.Shell nearest = Distances.of(space, 1, forced).shells().get(0);
    double pmepr = ProvedBound.pmepr(space, search.normalization());
    double distance = nearest.distance() * space.length() / space.meanEnergy();
    return new Measured(new Tradeoff(space.size(), pmepr, distance), nearest);
  }
}
