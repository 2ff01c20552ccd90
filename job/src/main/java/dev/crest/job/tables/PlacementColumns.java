package dev.crest.job.tables;

import dev.crest.job.study.Placement;
import org.jspecify.annotations.Nullable;

/**
 * Where a curve's symbols were sent, and which words those were, as the tables {@code summary} and
 * {@code errors} have it. All are null for what {@code analyze} measured, and in the results of
 * Crest 1.1 or earlier, whose tones are 0 to n − 1.
 *
 * @param tones as a user would type them
 * @param wordsFile null unless the words were those of a file
 */
public record PlacementColumns(
    @Nullable String tones,
    @Nullable Integer fftSize,
    @Nullable Integer blocks,
    @Nullable String wordsFile) {
  public static final PlacementColumns NONE = new PlacementColumns(null, null, null, null);

  static final String SCHEMA = "tones:text? fft_size:int32? blocks:int32? words_file:text?";

  public static PlacementColumns of(Placement placement) {
    return new PlacementColumns(
        placement.tones().toString(),
        placement.tones().fftSize(),
        placement.family().blocks(),
        placement.wordsFile());
  }

  static PlacementColumns read(Row row) {
    return row.optionalText("tones") == null
        ? NONE
        : new PlacementColumns(
            row.text("tones"),
            (int) row.whole("fft_size"),
            (int) row.whole("blocks"),
            row.optionalText("words_file"));
  }

  Row addTo(Row row) {
    return row.with("tones", tones)
        .with("fft_size", fftSize)
        .with("blocks", blocks)
        .with("words_file", wordsFile);
  }
}
