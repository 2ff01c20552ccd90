package dev.crest.code;

import dev.crest.family.Member;
import java.util.List;
import java.util.function.Supplier;

/**
 * Works out the {@link Distances} of a family that has a decoder. It runs each search of a {@link
 * NeighbourSearch}, and adds up what they find.
 *
 * <p>The radius is not known beforehand. The shells of a few origins lie no nearer than those of
 * all, so those few are searched with a growing radius, and the rest once, with the radius that
 * they gave.
 */
final class DistanceSurvey implements NeighbourSearch.Finds {
  /** Some ten seconds, which one origin may take. */
  private static final double FREE_STEPS = 5e9;

  /** Some minutes, which a pass may take. It is refused as soon as it falls behind that pace. */
  private static final double PACED_STEPS = 1e11;

  /** So many origins are enough to find a radius with. */
  private static final int FEW = 128;

  private final GrowingRadius limits =
      new GrowingRadius(
          "these distances are out of reach: too many members lie near each other at this length");
  private final NeighbourSearch origins;
  private final NearestShells shells;
  private final double meanEnergy;

  /** A factor on the steps that are allowed. */
  private final double patience;

  private List<Member> nearest = List.of();

  /** For so many shells. */
  DistanceSurvey(NeighbourSearch origins, double meanEnergy, int count, double patience) {
    this.origins = origins;
    this.meanEnergy = meanEnergy;
    this.patience = patience;
    shells = new NearestShells(count, Distances.EQUAL * meanEnergy);
  }

  Distances find() {
    int few = Math.min(origins.count(), FEW);
    limits.grow(meanEnergy, meanEnergy, () -> pass(few));
    if (few < origins.count()) {
      limits.open();
      pass(origins.count());
    }
    return new Distances(
        shells.list(origins.population()), nearest.stream().map(Member::index).sorted().toList());
  }

  /** Over so many evenly spread origins. */
  private void pass(int count) {
    shells.clear();
    double start = limits.spent();
    for (int k = 0; k < count; k++) {
      double paced = start + patience * (PACED_STEPS * (k + 1) / origins.count());
      limits.allow(patience * FREE_STEPS + Math.min(limits.spent(), paced));
      origins.search((int) ((long) k * origins.count() / count), limits, this);
    }
  }

  @Override
  public void add(double distance, double pairs, Supplier<List<Member>> example) {
    if (pairs > 0 && distance > Distances.EQUAL * meanEnergy) {
      if (shells.add(distance, pairs)) {
        nearest = example.get();
      }
      limits.shrink(shells.limit());
    }
  }
}
