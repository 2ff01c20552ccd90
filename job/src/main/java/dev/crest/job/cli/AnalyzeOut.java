package dev.crest.job.cli;

import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.job.analyze.Distribution;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Json;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Output;
import dev.crest.job.study.Setting;
import dev.crest.job.tables.Row;
import dev.crest.stats.Bins;
import java.io.IOException;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags with which {@code analyze} writes a CCDF, and the writing. */
final class AnalyzeOut {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the CCDF there, as the tables and the report of a run.")
  @Nullable String out;

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The curve's label. Default: the file's name.")
  @Nullable String name;

  @Option(names = "--bin-width", paramLabel = "W", description = "From 1e-7 to 1. Default: 0.001.")
  @Nullable String binWidth;

  @Option(names = "--overwrite", description = "Replace what Crest wrote there before.")
  boolean overwrite;

  Bins bins() {
    if (out == null && (name != null || binWidth != null || overwrite)) {
      throw new InputException("--name, --bin-width and --overwrite need --out");
    }
    return new Bins(
        new Setting(binWidth == null ? "0.001" : binWidth, "--bin-width")
            .number(1e-7, 1, "a number from 1e-7 to 1"));
  }

  String name(String file) {
    return name != null
        ? new Setting(name, "--name").label()
        : file.equals("-")
            ? "standard input"
            : file.replaceFirst("/+$", "").replaceAll("(?s).*/|\\p{Cc}", "");
  }

  void write(String place, Distribution curve, double seconds, Consumer<String> notes)
      throws IOException {
    Folder folder = Folder.at(place);
    JsonObject study = curve.study();
    if (!overwrite && Output.finished(folder, Kind.RUN, study).isPresent()) {
      notes.accept(folder + " already holds this result, finished.");
      return;
    }
    try (Output output =
        Output.open(folder, Kind.RUN, study, overwrite ? Set.of(Kind.values()) : Set.of(), notes)) {
      curve.write(output.stage(), seconds);
      Drawing.tryOn(output.stage(), study, notes);
      Row versions =
          new Row().with("crest", Main.version()).with("java", Runtime.version().toString());
      output.publish(
          Json.object(
              new Row()
                  .with("versions", versions)
                  .with("kernel", "reference")
                  .with("seconds", seconds)));
    }
    notes.accept("Wrote " + folder);
  }
}
