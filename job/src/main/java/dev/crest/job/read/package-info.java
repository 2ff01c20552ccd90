/**
 * Reads the user's sequences, by one rule: every token is used, or is reported as skipped, or the
 * file is refused. All that is not used goes through the {@link dev.crest.job.read.Ledger}.
 *
 * <p>Each format gives <i>sheets</i>: lines of cells, perhaps under a header. A header gives each
 * column a <i>role</i>. The <i>layout</i> says which way the sequences run through the columns of
 * symbols. Where a sheet can be read in two ways there is a <i>doubt</i>, which the user settles.
 */
package dev.crest.job.read;
