package dev.crest.job.cli;

import com.google.gson.JsonObject;
import dev.crest.job.report.Report;
import dev.crest.job.store.Folder;
import java.awt.AWTError;
import java.io.IOException;
import java.util.function.Consumer;

/** The report of new tables, which are kept even if it cannot be drawn. */
final class Drawing {
  /** Draws on the stage. */
  interface Step {
    void run() throws IOException;
  }

  private Drawing() {}

  static void tryOn(Folder stage, JsonObject study, Consumer<String> notes) throws IOException {
    tryOn(stage, () -> Report.of(stage, study).write(stage), notes);
  }

  static void tryOn(Folder stage, Step draw, Consumer<String> notes) throws IOException {
    try {
      draw.run();
    } catch (IOException
        | RuntimeException
        | LinkageError
        | InternalError
        | AWTError
        | OutOfMemoryError e) {
      stage.delete("plots");
      stage.delete("report.html");
      notes.accept(
          "The report could not be drawn ("
              + Main.cause(e)
              + "). The tables are complete; 'report' draws it later.");
    }
  }
}
