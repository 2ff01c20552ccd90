package dev.crest.job.publish;

import com.google.gson.JsonObject;
import dev.crest.job.console.Console;
import dev.crest.job.console.Progress;
import dev.crest.job.report.ErrorReport;
import dev.crest.job.report.Report;
import dev.crest.job.report.SearchReport;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Json;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Manifest;
import dev.crest.job.store.Output;
import dev.crest.job.tables.Row;
import java.awt.AWTError;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.fs.FSError;
import org.jspecify.annotations.Nullable;

/**
 * Takes a result of any kind into an {@code --out} folder: with its report, whole or not at all.
 */
public record Publisher(Folder folder, boolean overwrite, Console console) {
  /** Computes a result, writes it on the output's stage, and returns the facts for its manifest. */
  public interface Computation {
    Row write(Output output) throws Exception;
  }

  private interface Drawing {
    /** Returns warnings. */
    List<String> write(Folder to) throws IOException;
  }

  /** The facts that every manifest starts with. Spark's version is null if it took no part. */
  public static Row facts(@Nullable String spark) {
    Row versions = new Row().with("crest", Manifest.crestVersion());
    if (spark != null) {
      versions.with("spark", spark);
    }
    return new Row().with("versions", versions.with("java", Runtime.version().toString()));
  }

  public void publish(Kind kind, JsonObject study, Computation computation) throws Exception {
    publish(kind, study, () -> {}, computation);
  }

  /**
   * Does nothing if the folder holds this very study already.
   *
   * @param prepare runs before the folder is touched, and may refuse the study
   */
  public void publish(Kind kind, JsonObject study, Runnable prepare, Computation computation)
      throws Exception {
    if (!overwrite && !kind.isCheap() && Output.finished(folder, kind, study).isPresent()) {
      console.note(
          folder + " already holds this result, finished. Add --overwrite to compute it again.");
      return;
    }
    prepare.run();
    Set<Kind> replaceable =
        overwrite ? Set.of(Kind.values()) : kind.isCheap() ? Set.of(kind) : Set.of();
    try (Output output = Output.open(folder, kind, study, replaceable, console::note)) {
      Row facts = computation.write(output);
      tryToDraw(kind, study, output.stage());
      int files = output.staged().size();
      try (Progress progress = new Progress(console, "Moving into place", "files", files)) {
        output.publish(Json.object(facts), progress::step);
      }
    }
    if (!kind.isCheap()) {
      console.note("Wrote " + folder);
    }
  }

  /**
   * Draws the report of a finished search, or of some finished runs or simulations. In a result's
   * own folder it replaces the report alone.
   */
  public void report(List<Folder> named) throws Exception {
    Map<String, Folder> distinct = new LinkedHashMap<>();
    named.forEach(result -> distinct.putIfAbsent(result.toString(), result));
    List<Folder> results = List.copyOf(distinct.values());
    Folder first = results.get(0);
    Kind kind =
        Manifest.isOf(first, Kind.SIMULATE)
            ? Kind.SIMULATE
            : results.size() == 1 && Manifest.isOf(first, Kind.SEARCH) ? Kind.SEARCH : Kind.RUN;
    JsonObject study = Manifest.require(first, kind).study();
    Drawing drawing =
        results.size() == 1
            ? drawing(kind, study, first)
            : kind == Kind.RUN
                ? Report.comparing(results)::write
                : ErrorReport.comparing(results)::write;
    if (results.size() == 1 && folder.uri().equals(first.uri())) {
      try (Output output = Output.open(folder, kind, study, Set.of(Kind.REPORT), console::note)) {
        drawing.write(output.stage()).forEach(console::note);
        output.publishDrawings();
      }
      return;
    }
    publish(
        Kind.REPORT,
        Json.object(Map.of("runs", results.stream().map(Folder::toString).toList())),
        output -> {
          drawing.write(output.stage()).forEach(console::note);
          return facts(null);
        });
  }

  private static Drawing drawing(Kind kind, JsonObject study, Folder tables) throws IOException {
    return switch (kind) {
      case RUN -> Report.of(tables, study)::write;
      case SEARCH -> new SearchReport(tables, study)::write;
      case SIMULATE -> ErrorReport.of(tables, study)::write;
      case EXPORT, REPORT, AUDIT -> to -> List.of();
    };
  }

  /** New tables are kept even if their report cannot be drawn. */
  private void tryToDraw(Kind kind, JsonObject study, Folder stage) throws IOException {
    try {
      drawing(kind, study, stage).write(stage).forEach(console::note);
    } catch (IOException
        | RuntimeException
        | FSError
        | LinkageError
        | InternalError
        | AWTError
        | OutOfMemoryError e) {
      stage.delete("plots");
      stage.delete("report.html");
      stage.delete("tables.tex");
      console.note(
          "The report could not be drawn (%s). The tables are complete; 'report' draws it later."
              .formatted(Console.cause(e)));
    }
  }
}
