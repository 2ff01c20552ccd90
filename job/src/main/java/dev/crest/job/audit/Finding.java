package dev.crest.job.audit;

import dev.crest.job.tables.Row;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a paper prints, beside what Crest works out for it.
 *
 * @param place in the paper
 * @param verdict {@code confirmed}, {@code differs} or {@code not checked}
 * @param witness a command that shows the computed value, if there is one
 */
public record Finding(
    String paper,
    String place,
    String claim,
    String claimed,
    String computed,
    String verdict,
    String method,
    @Nullable String witness) {
  /** As the table {@code audit} and the JSON have it. */
  public Row row() {
    return new Row()
        .with("paper", paper)
        .with("place", place)
        .with("claim", claim)
        .with("claimed", claimed)
        .with("computed", computed)
        .with("verdict", verdict)
        .with("method", method)
        .with("witness", witness);
  }
}
