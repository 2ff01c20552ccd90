package dev.crest.code;

import dev.crest.InputException;
import dev.crest.family.Member;
import dev.crest.family.PointSpace;
import dev.crest.family.Space;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The least distances between all the members of a family.
 *
 * @param shells from the least distance up; fewer than were asked for if there are no more
 * @param pair the indices of two members at the least distance, the lower first
 */
public record Distances(List<Shell> shells, List<BigInteger> pair) {
  /** A squared distance, and the mean number of members that lie at it from one member. */
  public record Shell(double distance, double neighbours) {}

  /** Distances that differ by this share of the mean energy or less are taken for equal. */
  static final double EQUAL = 1e-11;

  /** Some ten seconds, which one origin may take. */
  private static final double FREE_STEPS = 5e9;

  /** Some minutes, which a pass may take. It is refused as soon as it falls behind that pace. */
  private static final double PACED_STEPS = 1e11;

  /** The share of both that a mere estimate is worth. */
  private static final double CHEAP = 0.03;

  /** So many origins are enough to find a radius with. */
  private static final int FEW = 128;

  /**
   * Finds so many shells.
   *
   * @throws TooLong if it takes too long, unless it is forced
   */
  public static Distances of(Space space, int count, boolean forced) {
    return of(space, count, forced ? Double.POSITIVE_INFINITY : 1);
  }

  /** The first shell, if it takes a few seconds at most. */
  public static Optional<Shell> nearestIfCheap(Space space) {
    try {
      return Optional.of(of(space, 1, CHEAP).shells.get(0));
    } catch (TooLong e) {
      return Optional.empty();
    }
  }

  private static Distances of(Space space, int count, double patience) {
    if (Code.requireDistinct(space) instanceof PointSpace points) {
      return ofPoints(points, count);
    }
    return new Neighbourhood(space, count, patience).find();
  }

  /** The distances of independent symbols add up, so those of a word follow by doubling it. */
  private static Distances ofPoints(PointSpace space, int count) {
    Sequence all = space.constellation().points();
    List<Sequence> points =
        IntStream.range(0, all.length()).mapToObj(k -> all.pick(new int[] {k})).toList();
    NearestShells shells = new NearestShells(count + 1, EQUAL);
    for (Sequence a : points) {
      for (Sequence b : points) {
        shells.add(Symbolwise.distance(a, b), 1.0 / points.size());
      }
    }
    for (int k = 0; k < space.m(); k++) {
      shells = shells.squared();
    }
    List<Shell> found = shells.list(1).stream().skip(1).toList();
    if (found.stream().anyMatch(shell -> Double.isInfinite(shell.neighbours))) {
      throw new InputException("the last of so many shells have over 1e308 neighbours");
    }
    // Points 0 and 1 are neighbours in every constellation.
    return new Distances(found, List.of(BigInteger.ZERO, BigInteger.ONE));
  }

  /** The finds of all the origins. */
  private static final class Neighbourhood implements NeighbourSearch.Finds {
    private final GrowingRadius limits =
        new GrowingRadius(
            "these distances are out of reach: too many members lie near each other at this"
                + " length");
    private final NeighbourSearch origins;
    private final NearestShells shells;
    private final double energy;

    /** A factor on the steps that are allowed. */
    private final double patience;

    private List<Member> nearest = List.of();

    Neighbourhood(Space space, int count, double patience) {
      this.patience = patience;
      origins = NeighbourSearch.of(space);
      energy = space.meanEnergy();
      shells = new NearestShells(count, EQUAL * energy);
    }

    /** The shells of some origins lie no nearer than those of all, so they give a radius. */
    Distances find() {
      int few = Math.min(origins.count(), FEW);
      limits.grow(energy, energy, () -> pass(few));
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
      if (pairs > 0 && distance > EQUAL * energy) {
        if (shells.add(distance, pairs)) {
          nearest = example.get();
        }
        limits.shrink(shells.limit());
      }
    }
  }
}
