package dev.crest.family;

import static java.util.Objects.requireNonNull;

import dev.crest.InputException;
import dev.crest.offset.Bounds;
import dev.crest.offset.Census;
import dev.crest.offset.Offset;
import dev.crest.offset.PermutationSet;
import dev.crest.offset.Polynomial;
import dev.crest.sequence.Normalization;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What is proved of a family over all the m that it takes.
 *
 * @param pmepr no m has a higher bound; infinite if that is not known of any number
 * @param energy no m has a lower mean symbol energy
 * @param longPath has each table at each kind of place that it has in long paths
 */
record EveryM(double pmepr, double energy, Bounds longPath) {
  /** More offsets than this, over all the lengths, would take longer than most runs. */
  private static final long MOST_OFFSETS = 3_000_000;

  /** Cosets in units of m!, and their mean symbol energy. With 0 cosets that is a lower bound. */
  private record Mean(double cosets, double energy) {}

  /**
   * Works out each m up to the one from which the family's form lets nothing new happen.
   *
   * @param known those at any one m, which spare searching their windows again
   */
  static Optional<EveryM> derive(
      CosetFamily family, Reach reach, Bounds known, Normalization normalization) {
    boolean own = normalization == Normalization.SEQUENCE;
    int settled = reach.settled();
    List<Offset> offsets = settled > Polynomial.MAX_VARIABLES ? List.of() : at(family, settled);
    int steady = reach.steady(offsets.stream().mapToInt(Offset::width).max().orElse(0));
    boolean counted =
        !own && reach.windows() && steady < Polynomial.MAX_VARIABLES && differ(offsets);
    int last = counted ? steady + 1 : settled;
    if (offsets.isEmpty() || (long) offsets.size() * (last - 1) > MOST_OFFSETS) {
      return Optional.empty();
    }
    Bounds longPath = known.forOther(family.census(offsets, settled, false));
    double pmepr = 0;
    double energy = Double.POSITIVE_INFINITY;
    Mean before = null;
    for (int m = family.about().minM(); m <= last; m++) {
      List<Offset> here = m == settled ? offsets : at(family, m);
      if (here.isEmpty() && m > settled) {
        return Optional.empty(); // beyond the limits of a definition
      } else if (!here.isEmpty()) {
        // The last length stands for all longer ones too.
        Mean mean = own || (m == last && !counted) ? least(here) : mean(family, here, m);
        double low =
            m == last && counted ? beyond(requireNonNull(before), mean, here) : mean.energy;
        Bounds bounds = m >= settled ? longPath : known.forOther(family.census(here, m, false));
        pmepr = Math.max(pmepr, own ? bounds.pmepr(normalization) : bounds.highest() / low);
        energy = Math.min(energy, low);
        before = mean;
      }
    }
    boolean lasting = IntStream.range(0, offsets.size()).allMatch(longPath::isByWindow);
    return Optional.of(new EveryM(lasting ? pmepr : Double.POSITIVE_INFINITY, energy, longPath));
  }

  /** None where the family does not take m. */
  private static List<Offset> at(CosetFamily family, int m) {
    try {
      return family.offsets(m);
    } catch (InputException e) {
      return List.of();
    }
  }

  private static boolean differ(List<Offset> offsets) {
    return offsets.stream().mapToDouble(Offset::symbolEnergy).distinct().count() > 1;
  }

  /** No mean is below that of the weakest offset. */
  private static Mean least(List<Offset> offsets) {
    return new Mean(0, offsets.stream().mapToDouble(Offset::symbolEnergy).min().orElseThrow());
  }

  private static Mean mean(CosetFamily family, List<Offset> offsets, int m) {
    Census census = differ(offsets) ? family.census(offsets, m, true) : null;
    if (census == null || !census.isDistinct()) {
      return least(offsets);
    }
    double cosets = census.cosets().doubleValue() / PermutationSet.factorial(m).doubleValue();
    return new Mean(cosets, Math.scalb(census.meanEnergy(), -m));
  }

  /** The least mean from one steady length on. It moves towards that of what each length adds. */
  private static double beyond(Mean before, Mean after, List<Offset> offsets) {
    if (before.cosets == 0 || after.cosets == 0) {
      return least(offsets).energy;
    }
    double added = after.cosets - before.cosets;
    double limit = before.energy + (after.energy - before.energy) * after.cosets / added;
    return added < 1e-8 ? after.energy : Math.min(after.energy, limit);
  }
}
