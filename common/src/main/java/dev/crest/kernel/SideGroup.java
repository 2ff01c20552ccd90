package dev.crest.kernel;

/**
 * The sides that one {@link PairScan} pairs with each other. All their pairs have the same ceiling,
 * and so the same route through the grid.
 *
 * <p>Each pair is one side that carries the offset's weights, and one plain side, which has s = 1.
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
