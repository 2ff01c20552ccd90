package dev.crest.search;

import dev.crest.InputException;
import dev.crest.offset.Census;
import dev.crest.offset.Offset;
import dev.crest.offset.PermutationSet;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The offsets that passed a sieve, by rising bound, and the largest family of them under any PMEPR.
 * The census gives each coset to the first offset that has it.
 */
final class Ranking {
  /** A table at one place of the path. */
  record Placed(WeightTable table, int start) {}

  /** The energy is the mean of |w|², and the cosets are in units of m!/2. */
  private record Candidate(
      Placed placed, double bound, double energy, double cosets, PermutationSet kept) {}

  /**
   * @param cosets how many of them it allows, if the last offset could be split
   * @param most how many any cap could allow, with the tables that the sieve held back too
   */
  private record Cap(double bound, double cosets, double most) {}

  final List<WeightTable> tables;

  private final Search search;
  private final List<Candidate> entries = new ArrayList<>();

  /** The energies that occur, from the highest. */
  private final double[] levels;

  Ranking(Search search, List<WeightTable> passed) {
    this.search = search;
    tables = passed.stream().sorted(WeightTable.ORDER).toList();
    int m = search.m();
    Sequence points = search.constellation().points();
    // Bounds that differ by rounding alone are one, so that every machine has the same order.
    List<Placed> placed =
        tables.stream()
            .sorted(Comparator.comparingDouble(table -> rounded(table.bound())))
            .flatMap(table -> table.starts(m).mapToObj(start -> new Placed(table, start)))
            .toList();
    List<Offset> offsets =
        placed.stream()
            .map(p -> p.table.offset(search.constellation(), points, p.start, m))
            .toList();
    Census census = new Census(offsets, m, search.constellation().order(), Permutations.HALF, true);
    if (!census.isDistinct()) {
      throw new InputException("some of these offsets are too symmetric for a census at this m");
    }
    double half = Permutations.HALF.set(m).size().doubleValue();
    for (int k = 0, kept = 0; kept < census.offsets().size(); k++) {
      Offset offset = offsets.get(k);
      if (offset.equals(census.offsets().get(kept))) {
        PermutationSet set = census.permutations(kept++);
        double cosets = set.size().doubleValue() / half;
        Placed at = placed.get(k);
        entries.add(
            new Candidate(at, rounded(at.table.bound()), offset.symbolEnergy(), cosets, set));
      }
    }
    levels =
        entries.stream().mapToDouble(e -> -e.energy).distinct().sorted().map(e -> -e).toArray();
  }

  private static double rounded(double bound) {
    return Math.rint(bound * 1e10) / 1e10;
  }

  /** Whether no table that a sieve with this slack held back could give a larger family. */
  boolean isComplete(double slack) {
    if (search.isByTable()) {
      return true;
    }
    Cap cap = bestCap(search.pmepr(), slack);
    return cap.most <= cap.cosets;
  }

  /** The offsets of the largest family under a PMEPR. */
  List<Placed> family(double pmepr) {
    return choose(pmepr).stream().map(Candidate::placed).toList();
  }

  /** Its number of members. */
  BigInteger size(double pmepr) {
    return choose(pmepr).stream()
        .map(entry -> entry.kept.size())
        .reduce(BigInteger.ZERO, BigInteger::add)
        .multiply(Census.cosetSize(search.constellation().order(), search.m()));
  }

  private List<Candidate> choose(double pmepr) {
    if (search.isByTable()) {
      return entries.stream().filter(e -> e.bound <= Search.limit(pmepr, e.energy)).toList();
    }
    double cap = bestCap(pmepr, Double.POSITIVE_INFINITY).bound;
    double mean = cap / Search.limit(pmepr, 1);
    List<Candidate> chosen = new ArrayList<>();
    double surplus = 0;
    for (Candidate entry :
        entries.stream()
            .filter(e -> e.bound <= cap)
            .sorted(Comparator.comparingDouble(e -> -e.energy))
            .toList()) {
      surplus += entry.cosets * (entry.energy - mean);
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
    double lowest = search.constellation().points().pick(new int[1]).energy();
    double highest = Partners.peakEnergy(search.constellation());
    Cap best = new Cap(0, 0, 0);
    for (int k = 0; k < entries.size(); k++) {
      Candidate entry = entries.get(k);
      cosets[numbers.getOrDefault(entry.energy, 0)] += entry.cosets;
      // No table's bound is above 8 times its energy.
      double next = k + 1 < entries.size() ? entries.get(k + 1).bound : 8 * highest + 1;
      if (next == entry.bound) {
        continue;
      }
      double mean = entry.bound / Search.limit(pmepr, 1);
      double taken = spend(cosets, mean, 0, Double.POSITIVE_INFINITY);
      // Below mean − slack there may be any number of tables, and each costs more than the slack.
      // One of them may raise the cap, up to the next.
      boolean heldBack = Math.min(highest, next / Search.limit(pmepr, 1)) - slack > lowest;
      double most = heldBack ? spend(cosets, mean, mean - slack, slack) : taken;
      best =
          taken > best.cosets
              ? new Cap(entry.bound, taken, Math.max(most, best.most))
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
