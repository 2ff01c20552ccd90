package dev.crest.search;

import dev.crest.search.Annealing.Aim;
import dev.crest.search.FoundFamily.Tradeoff;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides which {@link Annealing}s a {@link DistanceSearch} runs, and for how long, and keeps the
 * families that they find.
 *
 * <p>Both the PMEPR and d²/Es are over the family's mean energy, which is known only once the
 * family is chosen. So it fixes a cap on the bounds and a least d², and the mean energy must then
 * lie between cap/PMEPR and d²/(d²/Es). Each such <b>aim</b> gets a short annealing, and the best
 * of them get longer ones.
 */
final class AnnealingSchedule {
  /** A family, and the aim that led to it. */
  record Annealed(Aim aim, BitSet vertices, Tradeoff tradeoff) {}

  /** A bound and a distance to anneal under, for so many rounds after the first. */
  private record Limits(double pmepr, double distance, int rounds) {}

  // From one cap to the next: at first, and then near the best aims.
  private static final double WIDE_STEP = 0.97;
  private static final double FINE_STEP = 0.996;

  /** A round keeps a third of the aims, but has this many runs at least. */
  private static final int LEAST_RUNS = 4;

  private static final int ROUNDS = 5;
  private static final int SIDE_ROUNDS = 2;

  private static final Comparator<Annealed> BETTER =
      Comparator.comparing(Annealed::tradeoff, Tradeoff.BETTER);

  private final DistanceSearch search;
  private final SearchOptions options;
  private final ConflictGraph graph;
  private final double[] bounds;
  private final List<Annealed> choices = new ArrayList<>();

  /** Besides the search's own limits it tries some others, with less effort, for the figures. */
  AnnealingSchedule(DistanceSearch search, ConflictGraph graph, SearchObserver observer) {
    this.search = search;
    options = search.options();
    this.graph = graph;
    bounds =
        graph.vertices.stream()
            .mapToDouble(ConflictGraph.Vertex::bound)
            .distinct()
            .sorted()
            .toArray();
    List<Limits> all = limits();
    observer.follow(
        "Annealing",
        "rounds",
        all.stream().mapToInt(limits -> 1 + limits.rounds).sum(),
        step -> {
          all.forEach(limits -> solve(limits, step));
          return choices;
        });
  }

  private List<Limits> limits() {
    List<Limits> all =
        new ArrayList<>(List.of(new Limits(options.pmepr(), search.distance(), ROUNDS)));
    for (int k = 0; k < 4 && options.pmepr() > 2; k++) {
      all.add(new Limits(2 + (options.pmepr() - 2) * k / 4, search.distance(), SIDE_ROUNDS));
    }
    for (double distance = search.mostDistance();
        distance > Math.max(search.distance() / 4, search.mostDistance() / 128);
        distance /= Math.sqrt(2)) {
      all.add(new Limits(options.pmepr(), distance, SIDE_ROUNDS));
    }
    return all;
  }

  /** Every family that it has found, under any of those limits. */
  List<Annealed> choices() {
    return choices;
  }

  /** The largest under the search's own. */
  Optional<Annealed> best() {
    return choices.stream()
        .filter(choice -> options.admits(choice.tradeoff.pmepr()))
        .filter(choice -> search.isSpaced(choice.tradeoff.distance()))
        .max(BETTER);
  }

  private void solve(Limits limits, Runnable step) {
    List<Aim> aims = round(aims(limits.pmepr, limits.distance), 0);
    step.run();
    Stream<Aim> near = aims.stream().limit(2).flatMap(aim -> around(aim, limits.pmepr));
    aims = Stream.concat(near, aims.stream()).distinct().toList();
    for (int round = 0; round < limits.rounds; round++) {
      aims = round(aims, round);
      step.run();
    }
  }

  /** Anneals each aim, four times as long in each round, and returns the best of them. */
  private List<Aim> round(List<Aim> aims, int round) {
    int runs = aims.isEmpty() ? 0 : Math.max(LEAST_RUNS, aims.size());
    long seed = choices.size();
    List<Annealed> found =
        IntStream.range(0, runs)
            .parallel()
            .mapToObj(k -> anneal(aims.get(k % aims.size()), seed + k, 1 << (2 * round)))
            .flatMap(Optional::stream)
            .sorted(BETTER.reversed())
            .toList();
    choices.addAll(found);
    return found.stream().map(Annealed::aim).distinct().limit(Math.max(2, runs / 3)).toList();
  }

  private List<Aim> aims(double pmepr, double distance) {
    List<Aim> aims = new ArrayList<>();
    double lowest =
        PartnerIndex.leastEnergy(options.constellation()) * (1 - SearchOptions.TOLERANCE);
    double below = 0;
    for (double level : graph.levels) {
      double high = level / distance;
      if (high >= lowest && below < PartnerIndex.peakEnergy(options.constellation())) {
        aims.addAll(
            options.isByTable()
                ? List.of(new Aim(Double.POSITIVE_INFINITY, pmepr, level, 0, high))
                : capped(pmepr, level, high, high, below * WIDE_STEP, WIDE_STEP));
      }
      below = high;
    }
    return aims;
  }

  /** Aims whose least mean falls in steps from one value to just past another. */
  private List<Aim> capped(
      double pmepr, double level, double high, double from, double to, double step) {
    List<Aim> aims = new ArrayList<>();
    double last = Double.POSITIVE_INFINITY;
    for (int k = bounds.length - 1; k >= 0 && last >= to; k--) {
      double low = bounds[k] / SearchOptions.limit(pmepr, 1);
      if (low <= Math.min(from, last * step)) {
        aims.add(new Aim(bounds[k], Double.POSITIVE_INFINITY, level, low, high));
        last = low;
      }
    }
    return aims;
  }

  /** The aim, and those with a cap near its own. */
  private Stream<Aim> around(Aim aim, double pmepr) {
    double from = Math.min(aim.high(), aim.low() / WIDE_STEP);
    List<Aim> near =
        options.isByTable()
            ? List.of()
            : capped(pmepr, aim.distance(), aim.high(), from, aim.low() * WIDE_STEP, FINE_STEP);
    return Stream.concat(Stream.of(aim), near.stream());
  }

  private Optional<Annealed> anneal(Aim aim, long seed, int length) {
    BitSet vertices = new Annealing(graph.vertices, aim).run(seed, length);
    List<CandidatePool.Candidate> offsets = graph.offsets(vertices);
    if (offsets.isEmpty()) {
      return Optional.empty();
    }
    double mean =
        offsets.stream().mapToDouble(offset -> offset.cosets() * offset.energy()).sum()
            / offsets.stream().mapToDouble(CandidatePool.Candidate::cosets).sum();
    double pmepr =
        offsets.stream()
            .mapToDouble(offset -> offset.bound() / (options.isByTable() ? offset.energy() : mean))
            .max()
            .orElseThrow();
    double distance = graph.distance(vertices) / mean;
    return Optional.of(
        new Annealed(
            aim, vertices, new Tradeoff(CandidatePool.size(options, offsets), pmepr, distance)));
  }
}
