package dev.crest.family;

import dev.crest.InputException;
import dev.crest.offset.Bounds;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The largest PMEPR that a space's bounds allow.
 *
 * @param everyM whether the family keeps within it at every other m too
 */
public record ProvedBound(double pmepr, boolean everyM) {
  /** More censuses of more offsets than this would take longer than most runs. */
  private static final int MOST_TRIED = 100_000;

  /** Over each member's own power or over the mean. Nothing if there is no bound. */
  public static Optional<ProvedBound> of(Family family, Space space, boolean ownPower) {
    double pmepr = pmepr(space, ownPower);
    if (!Double.isFinite(pmepr)) {
      return Optional.empty();
    }
    if (!(family instanceof CosetFamily cosetFamily && space instanceof CosetSpace cosets)) {
      return Optional.of(new ProvedBound(pmepr, true));
    }
    boolean everyM =
        IntStream.range(0, cosets.offsetCount()).allMatch(cosets.bounds()::isLasting)
            && (cosetFamily.isAlikeAtEveryM()
                || (cosets.offsetCount() <= MOST_TRIED
                    && tried(space.m())
                        .allMatch(
                            other ->
                                holds(pmepr, cosetFamily, other, other < space.m(), ownPower))));
    return Optional.of(new ProvedBound(pmepr, everyM));
  }

  /** The bound alone, which is infinite if there is none. */
  public static double pmepr(Space space, boolean ownPower) {
    if (space instanceof CosetSpace cosets) {
      return cosets.bounds().pmepr(ownPower);
    }
    return !ownPower || space.hasEqualEnergies()
        ? space.peakBound() / space.meanEnergy()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * A window's bound holds in any path. But at another m a family may have offsets at other places,
   * or another mean power. These are the lengths where that is looked for.
   */
  private static IntStream tried(int m) {
    return IntStream.of(m + 1, m - 1, 2, 3, 4, m + 8).filter(other -> other != m).distinct();
  }

  private static boolean holds(
      double pmepr, CosetFamily family, int m, boolean shorter, boolean ownPower) {
    if (!family.about().takes(m)) {
      return true;
    }
    try {
      return new Bounds(family.census(m)).pmepr(ownPower) <= pmepr + 1e-9;
    } catch (InputException e) {
      return shorter; // A shorter path may lack a variable. A longer one is beyond the limits.
    }
  }
}
