package dev.crest.job.read;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A row of cells.
 *
 * @param place where it is in the file
 * @param name what stood before it with = or :
 * @param gap what separates it from the row above
 */
record Line(String place, @Nullable String name, List<Cell> cells, Gap gap) {
  enum Gap {
    NONE,
    /** A blank line or a comment. */
    BLANK,
    /** The header, again. */
    HEADER
  }

  Line(String place, @Nullable String name, List<Cell> cells) {
    this(place, name, cells, Gap.NONE);
  }

  Line after(Gap above) {
    return new Line(place, name, cells, above);
  }

  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.Label.EMPTY;
  }

  String at(int column) {
    return place + ", column " + (column + 1);
  }

  List<String> texts() {
    return cells.stream().map(Cell::text).toList();
  }

  String text() {
    return cells.stream()
        .limit(60)
        .map(Cell::text)
        .collect(Collectors.joining(" ", name == null ? "" : name + ": ", ""));
  }
}
