package dev.crest.job.cli;

import com.google.gson.JsonObject;
import dev.crest.job.report.Report;
import dev.crest.job.store.Folder;
import java.awt.AWTError;
import java.io.IOException;
import java.util.function.Consumer;

/** The report of new tables, which are kept even if it cannot be drawn. */
final class Drawing {
  /** Writes a page and its figures. */
  interface Drawer {
    void write(Folder stage) throws IOException;
  }

  private Drawing() {}

  static void tryOn(Folder stage, JsonObject study, Consumer<String> notes) throws IOException {
    tryOn(stage, tables -> Report.of(tables, study).write(tables), notes);
  }

  static void tryOn(Folder stage, Drawer drawer, Consumer<String> notes) throws IOException {
    try {
      drawer.write(stage);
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
