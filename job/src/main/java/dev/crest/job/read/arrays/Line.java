package dev.crest.job.read.arrays;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of cells.
 *
 * @param place where it is in the file
 * @param name what stood before it with = or :
 * @param gap what separates it from the row above
 */
public record Line(String place, @Nullable String name, List<Cell> cells, Gap gap) {
  public enum Gap {
    NONE,
    /** A blank line or a comment. */
    BLANK,
    /** The header, again. */
    HEADER,
    /** The line is itself a comment, which may still be a header. */
    COMMENT
  }

  public Line(String place, List<Cell> cells) {
    this(place, null, cells, Gap.NONE);
  }

  public Line(String place, @Nullable String name, List<Cell> cells) {
    this(place, name, cells, Gap.NONE);
  }

  public Line after(Gap above) {
    return new Line(place, name, cells, above);
  }

  public Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.Label.EMPTY;
  }

  public String at(int column) {
    return place + ", column " + (column + 1);
  }

  public List<String> texts() {
    return cells.stream().map(Cell::text).toList();
  }

  public String text() {
    List<String> start = cells.stream().limit(60).map(Cell::text).toList();
    return (name == null ? "" : name + ": ") + String.join(" ", start);
  }
}
