/**
 * From a curve to its tally. Internal.
 *
 * <p>A {@link dev.crest.sweep.Plan} cuts a {@link dev.crest.sweep.Curve} into shards. A shard is a
 * range of units: samples, or blocks of a coset's coefficients. A sweep evaluates the members of
 * its units, one for each orbit of equal peaks, and a {@link dev.crest.sweep.ShardCounter} bins and
 * checks them.
 */
package dev.crest.sweep;
