package dev.crest.job.cli;

import dev.crest.family.Lengths;
import dev.crest.job.tables.Row;

/**
 * A length in a command's answer. JSON has both m and n, and a table the one that a user would
 * type.
 */
final class LengthColumns {
  private LengthColumns() {}

  static Row add(Row row, int n, boolean json) {
    if (json || Lengths.isPowerOfTwo(n)) {
      row.with("m", Lengths.m(n));
    }
    return json || !Lengths.isPowerOfTwo(n) ? row.with("n", n) : row;
  }

  /** For one line of a table whose other lines may have other lengths. */
  static Row addBoth(Row row, int n, boolean json, boolean typedN) {
    return row.with("m", json || Lengths.isPowerOfTwo(n) ? Lengths.m(n) : null)
        .with("n", json || typedN || !Lengths.isPowerOfTwo(n) ? n : null);
  }
}
