/**
 * The first step of reading: a file gives named arrays. It knows containers and notations, and
 * nothing of what a name means. In all steps every token is used, or is reported to the {@link
 * dev.crest.job.read.arrays.Ledger} as skipped, or the file is refused.
 */
package dev.crest.job.read.arrays;
