package dev.crest.search;

import dev.crest.InputException;
import dev.crest.offset.Census;
import dev.crest.offset.Offset;
import dev.crest.offset.PermutationSet;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The offsets that a search may choose from: each table that passed the sieve, at each of its
 * places, by rising bound.
 *
 * <p>Two offsets may give the same cosets, which must not be counted twice. A census gives each
 * coset to the first offset that has it, and the candidates are those that keep any.
 */
record CandidatePool(Census census, List<Candidate> candidates) {
  /** A table at one place of the path. */
  record Placed(WeightTable table, int start) {}

  /** The energy is the mean of |w|², and the cosets are in units of m!/2. */
  record Candidate(
      Placed placed, double bound, double energy, double cosets, PermutationSet kept) {}

  static CandidatePool of(SearchOptions options, List<WeightTable> tables) {
    int m = options.m();
    Sequence points = options.constellation().points();
    List<Placed> placed =
        tables.stream()
            .sorted(
                Comparator.comparingDouble(CandidatePool::bound).thenComparing(WeightTable.ORDER))
            .flatMap(table -> table.starts(m).mapToObj(start -> new Placed(table, start)))
            .toList();
    List<Offset> offsets =
        placed.stream()
            .map(p -> p.table.offset(options.constellation(), points, p.start, m))
            .toList();
    Census census =
        new Census(offsets, m, options.constellation().order(), Permutations.HALF, true);
    if (!census.isDistinct()) {
      throw new InputException("some of these offsets are too symmetric for a census at this m");
    }
    double half = Permutations.HALF.set(m).size().doubleValue();
    List<Candidate> candidates = new ArrayList<>();
    for (int k = 0; candidates.size() < census.offsets().size(); k++) {
      Offset offset = offsets.get(k);
      if (offset.equals(census.offsets().get(candidates.size()))) {
        PermutationSet set = census.permutations(candidates.size());
        double cosets = set.size().doubleValue() / half;
        Placed at = placed.get(k);
        candidates.add(new Candidate(at, bound(at.table), offset.symbolEnergy(), cosets, set));
      }
    }
    return new CandidatePool(census, candidates);
  }

  /** The number of members of some candidates. */
  static BigInteger size(SearchOptions options, List<Candidate> chosen) {
    return chosen.stream()
        .map(candidate -> candidate.kept.size())
        .reduce(BigInteger.ZERO, BigInteger::add)
        .multiply(Census.cosetSize(options.constellation().order(), options.m()));
  }

  /** Bounds that differ by rounding alone are one, so that every machine has the same order. */
  static double bound(WeightTable table) {
    return Math.rint(table.bound() * 1e10) / 1e10;
  }
}
