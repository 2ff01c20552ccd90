/** Counts that merge exactly, in any order, and what is read from them. Internal. */
package dev.crest.stats;
