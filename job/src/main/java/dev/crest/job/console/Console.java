package dev.crest.job.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.Consumer;

/**
 * Where work tells the user what it is doing. None of that is a result.
 *
 * @param err takes progress, which is of use only while it is new
 * @param notes takes remarks, which a driver in cluster mode keeps for its client
 * @param columns the width of the terminal that progress is drawn on as a bar, or 0 for plain lines
 */
public record Console(PrintWriter err, Consumer<String> notes, int columns) {
  /** One that is no terminal. */
  public Console(PrintWriter err, Consumer<String> notes) {
    this(err, notes, 0);
  }

  public void note(String line) {
    notes.accept(line);
  }

  /** The first line of the innermost exception. */
  public static String cause(Throwable e) {
    Throwable root = e;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String message = root instanceof IOException ? root.getMessage() : null;
    return (message != null ? message : root.toString()).lines().findFirst().orElse("");
  }
}
