package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.job.publish.Publisher;
import dev.crest.job.store.Folder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Draw the report of a result again, or one that compares several.")
final class ReportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Finished results of 'run' or of 'simulate', or one of 'search'.")
  List<String> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the report goes. Required for several results.")
  @Nullable String out;

  @Override
  public Integer call() throws Exception {
    List<Folder> runs = folders.stream().map(Folder::at).toList();
    if (out == null && runs.size() > 1) {
      throw new InputException("--out is required to compare several runs");
    }
    Folder target = out == null ? runs.get(0) : Folder.at(out);
    new Publisher(target, false, console()).report(runs);
    print(target + "/report.html");
    return 0;
  }
}
