package dev.crest.code;

/**
 * Tells a search how far and how long it may go, and hears from it what it has left out and spent.
 */
interface SearchLimits {
  /** No member beyond this squared distance is wanted. It may shrink with each find. */
  double radius();

  /** Hears that members were left out, none of which is nearer than this. It may be infinite. */
  void cut(double distance);

  /** If not, a search may spare itself the work of its cuts. */
  boolean wantsCuts();

  /** Whether a distance is within the radius. If not, it counts as cut. */
  default boolean admits(double distance) {
    if (distance <= radius()) {
      return true;
    }
    cut(distance);
    return false;
  }

  /** Hears of work, in steps of a nanosecond or two. It may end the search with a refusal. */
  void spend(long steps);
}
