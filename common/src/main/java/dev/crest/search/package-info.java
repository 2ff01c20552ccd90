/**
 * The search for the largest family under a bound, which docs/search.md describes.
 *
 * <p>A {@link dev.crest.search.Sieve} tries every table of weights. A {@link
 * dev.crest.search.Ranking} chooses among those that pass, {@link dev.crest.search.Found} defines
 * their family, and {@link dev.crest.search.Novelty} holds it against the built-in ones.
 *
 * <p>With a least distance, {@link dev.crest.search.SpacedSearch} takes the ranking's place. A
 * {@link dev.crest.search.Ladder} gathers the tables, {@link dev.crest.search.Conflicts} says which
 * are too near each other, and {@link dev.crest.search.Spacing} chooses among them.
 */
package dev.crest.search;
