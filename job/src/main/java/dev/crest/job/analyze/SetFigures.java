package dev.crest.job.analyze;

import dev.crest.job.tables.Row;

/**
 * What {@code analyze} finds for a pair or a set of the user's sequences, from their summed
 * correlations.
 *
 * @param sequences their numbers, such as {@code 3-4}
 */
public record SetFigures(
    String sequences, double star, double peakSidelobe, boolean complementary) {
  /** As it is printed, in a table or in JSON. */
  public Row row() {
    return new Row()
        .with("sequences", sequences)
        .with("star", star)
        .with("peak_sidelobe", peakSidelobe)
        .with("complementary", complementary);
  }
}
