package dev.crest.code;

import dev.crest.family.Member;
import java.util.List;
import java.util.function.Supplier;

/** A few searches, whose finds stand for the neighbours of all the members of a space. */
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
