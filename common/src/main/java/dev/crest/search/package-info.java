/**
 * The search for large families under a bound on the PMEPR, which docs/search.md describes.
 *
 * <p>A {@link dev.crest.search.Sieve} tries every {@link dev.crest.search.WeightTable}. Then one of
 * two kinds of {@link dev.crest.search.Search} chooses among those that pass:
 *
 * <ul>
 *   <li>A {@link dev.crest.search.BoundSearch} takes as many as the bound allows, by an {@link
 *       dev.crest.search.OffsetRanking}.
 *   <li>A {@link dev.crest.search.DistanceSearch} also keeps the members apart, by {@link
 *       dev.crest.search.Annealing} on a {@link dev.crest.search.ConflictGraph}.
 * </ul>
 *
 * <p>The result is a {@link dev.crest.search.FoundFamily}, which {@link dev.crest.search.Novelty}
 * holds against the built-in ones.
 */
package dev.crest.search;
