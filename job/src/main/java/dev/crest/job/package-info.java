/**
 * Everything that touches the world. Data flows one way: study, curves, shards, tallies, tables,
 * report. docs/development.md has its layers. The command line and the result files are the
 * interface; no class here is.
 */
package dev.crest.job;
