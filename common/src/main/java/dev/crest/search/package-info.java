/**
 * The search for the largest family under a bound, which docs/search.md describes.
 *
 * <p>A {@link dev.crest.search.Sieve} tries every table of weights. A {@link
 * dev.crest.search.OffsetRanking} chooses among those that pass, {@link
 * dev.crest.search.FoundFamily} defines their family, and {@link dev.crest.search.Novelty} holds it
 * against the built-in ones.
 *
 * <p>With a least distance, {@link dev.crest.search.SpacedSearch} takes the ranking's place. A
 * {@link dev.crest.search.CandidateGathering} gathers the tables, {@link
 * dev.crest.search.ConflictGraph} says which are too near each other, and {@link
 * dev.crest.search.AnnealingSchedule} chooses among them.
 */
package dev.crest.search;
