package dev.crest.job.cli;

import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.job.report.Report;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Json;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Manifest;
import dev.crest.job.store.Output;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Draw the report of a run again, or one that compares several.")
final class ReportCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "DIR", description = "Finished results of 'run'.")
  List<String> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the report goes. Required for several runs.")
  @Nullable String out;

  @Override
  public Integer call() throws IOException {
    List<Folder> runs = folders.stream().map(Folder::at).toList();
    if (out == null && runs.size() > 1) {
      throw new InputException("--out is required to compare several runs");
    }
    Folder target = out == null ? runs.get(0) : Folder.at(out);
    Map<String, Report> reports = new LinkedHashMap<>();
    for (Folder run : runs) {
      reports.put(run.toString(), Report.of(run, Manifest.require(run, Kind.RUN).study()));
    }
    boolean inPlace = runs.size() == 1 && target.uri().equals(runs.get(0).uri());
    JsonObject study =
        inPlace ? Manifest.require(target, Kind.RUN).study() : Json.object(Map.of("runs", folders));
    try (Output output =
        Output.open(
            target, inPlace ? Kind.RUN : Kind.REPORT, study, Set.of(Kind.REPORT), this::note)) {
      Report.comparing(reports).write(output.stage());
      if (inPlace) {
        output.publishDrawings();
      } else {
        output.publish(new JsonObject());
      }
    }
    print(target + "/report.html");
    return 0;
  }
}
