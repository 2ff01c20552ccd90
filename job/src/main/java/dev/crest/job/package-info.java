/**
 * Everything that touches the world. Data flows one way: study, curves, shards, tallies, tables,
 * report. The command line and the result files are the interface; no class here is.
 */
package dev.crest.job;
