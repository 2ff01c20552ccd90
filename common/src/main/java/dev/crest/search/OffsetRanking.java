package dev.crest.search;

import dev.crest.search.CandidatePool.Candidate;
import dev.crest.search.CandidatePool.Placed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the largest family among the offsets that passed a sieve, for a {@link BoundSearch}. It
 * can do so under any PMEPR up to the search's, which gives the frontier.
 *
 * <p>If each table passes or fails on its own, that is all that pass. Otherwise the highest bound
 * must be within the PMEPR times the family's mean energy. So it tries each cap on the bound, and
 * takes the offsets under it by falling energy, for as long as the mean stays high enough.
 */
final class OffsetRanking implements FoundFamily.Survey {
  /**
   * @param cosets how many of them it allows, if the last offset could be split
   * @param most how many any cap could allow, with the tables that the sieve held back too
   */
  private record Cap(double bound, double cosets, double most) {}

  final List<WeightTable> tables;

  private final SearchOptions options;
  private final List<Candidate> entries;

  /** The energies that occur, from the highest. */
  private final double[] levels;

  OffsetRanking(SearchOptions options, List<WeightTable> passed) {
    this.options = options;
    tables = passed;
    entries = CandidatePool.of(options, passed).candidates();
    levels =
        entries.stream().mapToDouble(e -> -e.energy()).distinct().sorted().map(e -> -e).toArray();
  }

  /** Whether no table that a sieve with this slack held back could give a larger family. */
  boolean isComplete(double slack) {
    if (options.isByTable()) {
      return true;
    }
    Cap cap = bestCap(options.pmepr(), slack);
    return cap.most <= cap.cosets;
  }

  /** The tables of the largest family under the search's PMEPR. */
  List<Placed> best() {
    return options.isByTable()
        ? tables.stream().map(table -> new Placed(table, 0)).toList()
        : choose(options.pmepr()).stream().map(Candidate::placed).toList();
  }

  @Override
  public BigInteger size(double pmepr) {
    return CandidatePool.size(options, choose(pmepr));
  }

  private List<Candidate> choose(double pmepr) {
    if (options.isByTable()) {
      return entries.stream()
          .filter(e -> e.bound() <= SearchOptions.limit(pmepr, e.energy()))
          .toList();
    }
    double cap = bestCap(pmepr, Double.POSITIVE_INFINITY).bound;
    double mean = cap / SearchOptions.limit(pmepr, 1);
    List<Candidate> chosen = new ArrayList<>();
    double surplus = 0;
    for (Candidate entry :
        entries.stream()
            .filter(e -> e.bound() <= cap)
            .sorted(Comparator.comparingDouble(e -> -e.energy()))
            .toList()) {
      surplus += entry.cosets() * (entry.energy() - mean);
      if (surplus < 0) {
        break;
      }
      chosen.add(entry);
    }
    return chosen;
  }

  /**
   * Under a cap on the bound, the mean energy must be at least the cap over the PMEPR. The offsets
   * above that mean leave a surplus, which is spent on the others by falling energy.
   */
  private Cap bestCap(double pmepr, double slack) {
    Map<Double, Integer> numbers = new HashMap<>();
    Arrays.stream(levels).forEach(level -> numbers.put(level, numbers.size()));
    double[] cosets = new double[levels.length];
    double lowest = PartnerIndex.leastEnergy(options.constellation());
    double highest = PartnerIndex.peakEnergy(options.constellation());
    Cap best = new Cap(0, 0, 0);
    for (int k = 0; k < entries.size(); k++) {
      Candidate entry = entries.get(k);
      cosets[numbers.getOrDefault(entry.energy(), 0)] += entry.cosets();
      // No table's bound is above 8 times its energy.
      double next = k + 1 < entries.size() ? entries.get(k + 1).bound() : 8 * highest + 1;
      if (next == entry.bound()) {
        continue;
      }
      double mean = entry.bound() / SearchOptions.limit(pmepr, 1);
      double taken = spend(cosets, mean, 0, Double.POSITIVE_INFINITY);
      // Below mean − slack there may be any number of tables, and each costs more than the slack.
      // One of them may raise the cap, up to the next.
      boolean heldBack = Math.min(highest, next / SearchOptions.limit(pmepr, 1)) - slack > lowest;
      double most = heldBack ? spend(cosets, mean, mean - slack, slack) : taken;
      best =
          taken > best.cosets
              ? new Cap(entry.bound(), taken, Math.max(most, best.most))
              : new Cap(best.bound, best.cosets, Math.max(most, best.most));
    }
    return best;
  }

  /** How many cosets a mean allows: those down to some energy, and then more at a price each. */
  private double spend(double[] cosets, double mean, double downTo, double price) {
    double taken = 0;
    double surplus = 0;
    for (int k = 0; k < levels.length && levels[k] >= downTo; k++) {
      if (surplus + cosets[k] * (levels[k] - mean) < 0) {
        return taken + surplus / (mean - levels[k]);
      }
      surplus += cosets[k] * (levels[k] - mean);
      taken += cosets[k];
    }
    return taken + surplus / price;
  }
}
