package dev.crest.code;

import dev.crest.InputException;
import dev.crest.family.Space;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The least distances between all the members of a family, which say how much noise it can bear.
 *
 * @param shells from the least distance up; fewer than were asked for if there are no more
 * @param pair the indices of two members at the least distance, the lower first
 */
public record Distances(List<Shell> shells, List<BigInteger> pair) {
  /** A squared distance, and the mean number of members that lie at it from one member. */
  public record Shell(double distance, double neighbours) {}

  /**
   * Distances that differ by this share of the mean energy or less are taken for equal. Whole
   * symbols give exact distances. Those of 8-PSK and 16-PSK carry the roundings of doubles, about
   * 1e-16 for each operation, which this leaves room for.
   */
  static final double EQUAL = 1e-11;

  /** The share of the usual limit on the work that a mere estimate is worth. */
  private static final double CHEAP = 0.03;

  /** The squared distance of the first shell. */
  double least() {
    return shells.get(0).distance();
  }

  /**
   * Finds so many shells.
   *
   * @throws TooLong if it takes too long, unless it is forced
   */
  public static Distances of(Space space, int count, boolean forced) {
    return CodeKind.of(space).distances(count, forced ? Double.POSITIVE_INFINITY : 1);
  }

  /** The first shell, if it takes a few seconds at most. */
  public static Optional<Shell> nearestIfCheap(Space space) {
    try {
      return Optional.of(CodeKind.of(space).distances(1, CHEAP).shells.get(0));
    } catch (InputException outOfReach) {
      return Optional.empty();
    }
  }
}
