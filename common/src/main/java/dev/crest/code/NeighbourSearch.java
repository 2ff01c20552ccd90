package dev.crest.code;

import dev.crest.family.Member;
import java.util.List;
import java.util.function.Supplier;

/**
 * The few searches from which the distances of a whole space follow. A family looks the same from
 * many of its members, so one of those, an <b>origin</b>, is searched around, and each find is
 * counted for all that the origin stands for.
 */
interface NeighbourSearch {
  /** Takes what they find. */
  interface Finds {
    /**
     * Takes a distance, which is 0 for an origin itself.
     *
     * @param pairs how many of the population have such a neighbour; it may be 0
     * @param example two members that are so far apart, if there are any
     */
    void add(double distance, double pairs, Supplier<List<Member>> example);
  }

  default int count() {
    return 1;
  }

  /** How many members, or cosets, they stand for together. */
  default double population() {
    return 1;
  }

  /** Does search k. */
  void search(int k, SearchLimits limits, Finds finds);
}
