package dev.crest.job.analyze;

import dev.crest.job.tables.Row;
import dev.crest.sequence.Sequence;

/**
 * What {@code analyze} finds for a pair or a set of the user's sequences, from their summed
 * correlations.
 *
 * @param sequences their numbers, such as {@code 3-4}
 * @param zeroZone the Z for which the sum is zero at the shifts 1 to Z − 1, and not at Z; n if it
 *     is complementary
 * @param autocorrelation that sum, at the shifts 0 to n − 1
 */
public record SetFigures(
    String sequences, double star, double peakSidelobe, int zeroZone, Sequence autocorrelation) {
  public boolean complementary() {
    return zeroZone == autocorrelation.length();
  }

  /** As it is printed, in a table or in JSON. */
  public Row row() {
    return new Row()
        .with("sequences", sequences)
        .with("star", star)
        .with("peak_sidelobe", peakSidelobe)
        .with("complementary", complementary())
        .with("zero_zone", zeroZone);
  }
}
