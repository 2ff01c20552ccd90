package dev.crest.job.cli;

import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.job.cli.Drawing.Drawer;
import dev.crest.job.report.Report;
import dev.crest.job.report.SearchReport;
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
    description = "Draw the report of a run or a search again, or one that compares runs.")
final class ReportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Finished results of 'run', or one of 'search'.")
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
    Kind kind =
        runs.size() == 1 && Manifest.isOf(runs.get(0), Kind.SEARCH) ? Kind.SEARCH : Kind.RUN;
    Drawer drawer = kind == Kind.SEARCH ? ofSearch(runs.get(0)) : ofRuns(runs);
    boolean inPlace = runs.size() == 1 && target.uri().equals(runs.get(0).uri());
    JsonObject study =
        inPlace ? Manifest.require(target, kind).study() : Json.object(Map.of("runs", folders));
    try (Output output =
        Output.open(target, inPlace ? kind : Kind.REPORT, study, Set.of(Kind.REPORT), this::note)) {
      drawer.write(output.stage());
      if (inPlace) {
        output.publishDrawings();
      } else {
        output.publish(new JsonObject());
      }
    }
    print(target + "/report.html");
    return 0;
  }

  private static Drawer ofSearch(Folder search) throws IOException {
    return new SearchReport(search, Manifest.require(search, Kind.SEARCH).study())::write;
  }

  private static Drawer ofRuns(List<Folder> runs) throws IOException {
    Map<String, Report> reports = new LinkedHashMap<>();
    for (Folder run : runs) {
      reports.put(run.toString(), Report.of(run, Manifest.require(run, Kind.RUN).study()));
    }
    return Report.comparing(reports)::write;
  }
}
