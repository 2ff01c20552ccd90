package dev.crest.search;

import dev.crest.search.FoundFamily.Tradeoff;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Gives the figures of a {@link DistanceSearch}: how the size trades against the bound, and against
 * the distance. It reads both from the families that the search has come across, so larger ones may
 * exist.
 */
record Tradeoffs(DistanceSearch search, List<Tradeoff> all) implements FoundFamily.Survey {
  @Override
  public BigInteger size(double pmepr) {
    return all.stream()
        .filter(
            family ->
                family.pmepr() <= SearchOptions.limit(pmepr, 1)
                    && search.isSpaced(family.distance()))
        .map(Tradeoff::size)
        .reduce(BigInteger.ZERO, BigInteger::max);
  }

  @Override
  public List<Tradeoff> byDistance() {
    List<Tradeoff> steps = new ArrayList<>();
    all.stream()
        .filter(family -> search.options().admits(family.pmepr()))
        .sorted(
            Comparator.comparingDouble(Tradeoff::distance).thenComparing(Tradeoff::size).reversed())
        .forEachOrdered(
            family -> {
              if (steps.isEmpty() || family.size().compareTo(steps.get(0).size()) > 0) {
                steps.add(0, family);
              }
            });
    return steps;
  }
}
