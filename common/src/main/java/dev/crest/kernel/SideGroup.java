package dev.crest.kernel;

/**
 * Sides whose pairs have one ceiling: some that carry the weights, and plain ones, with s = 1.
 *
 * @param error the bound on the rounding error of P
 */
@SuppressWarnings("ArrayRecordComponent")
record SideGroup(GridRoutes.Route route, Side[] weighted, Side[] plain, double error, Mates mates) {
  /** Where a member's Golay mate is. Its power is the constant 2s less the member's. */
  enum Mates {
    NONE,
    WEIGHTED, // half of the weighted sides further on
    PLAIN, // half of the plain sides further on
    SELF // the member itself, half a period later
  }
}
