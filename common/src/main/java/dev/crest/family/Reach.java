package dev.crest.family;

/**
 * What the form of a construction says of its long paths. docs/bounds.md has the proofs.
 *
 * @param settled a longer path than this has no table at a new kind of place
 * @param margin whether a table stands somewhere does not depend on how many variables beyond so
 *     many lie on each side of it
 * @param windows whether each offset keeps its width as the path grows, and the margin holds
 */
public record Reach(int settled, int margin, boolean windows) {
  /** That of two constructions together. */
  public Reach and(Reach other) {
    return new Reach(
        Math.max(settled, other.settled), Math.max(margin, other.margin), windows && other.windows);
  }

  /**
   * From this m on, each further variable adds the same cosets and the same energy, in units of m!,
   * to windows of up to some width.
   */
  int steady(int width) {
    return Math.max(settled, 2 * (Math.max(margin, width) + width + 1) + width);
  }
}
