package dev.crest.definition;

import dev.crest.InputException;
import java.io.Serializable;

/**
 * The text of one formula, and where the user wrote it.
 *
 * @param place goes in front of every complaint, such as a file and a line
 */
public record Source(String text, String place) implements Serializable {
  /** A complaint about the character at a column, counted from 0, with a caret under it. */
  InputException error(int column, String complaint) {
    String shown = text.replaceAll("\\p{Cntrl}", " ");
    return new InputException(
            complaint
                + " (character "
                + (column + 1)
                + ")\n  "
                + shown
                + "\n  "
                + " ".repeat(column)
                + "^")
        .at(place);
  }
}
