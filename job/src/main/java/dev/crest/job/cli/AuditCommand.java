package dev.crest.job.cli;

import dev.crest.job.audit.Audit;
import dev.crest.job.publish.Publisher;
import dev.crest.job.store.Folder;
import dev.crest.job.study.Setting;
import dev.crest.job.tables.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "audit",
    description = "Recompute the sizes, rates, bounds and examples that the papers print.")
final class AuditCommand extends JsonCommand {
  @Option(
      names = "--paper",
      paramLabel = "NAME",
      description = "Only one of jiang, chong, peng, zhao and grs.")
  @Nullable String paper;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the rows there, as Parquet and JSON.")
  @Nullable String out;

  @Override
  public Integer call() throws Exception {
    List<String> papers =
        paper == null
            ? Audit.PAPERS
            : List.of(new Setting(paper, "--paper").oneOf(Audit.PAPERS.toArray(String[]::new)));
    List<Row> rows =
        out == null
            ? Audit.run(papers)
            : Audit.publish(papers, new Publisher(Folder.at(out), false, console()));
    return answer(rows, () -> text(rows));
  }

  private static String text(List<Row> rows) {
    List<Row> shown = new ArrayList<>();
    for (Row row : rows) {
      Row line = new Row();
      Stream.of("paper", "verdict", "place", "claim", "claimed", "computed", "witness")
          .forEach(key -> line.with(key, row.get(key)));
      shown.add(line);
    }
    Map<String, Long> verdicts =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.text("verdict"), TreeMap::new, Collectors.counting()));
    return TextTable.of(shown)
        + "\n\n"
        + verdicts.entrySet().stream()
            .map(entry -> entry.getValue() + " " + entry.getKey())
            .collect(Collectors.joining(", "));
  }
}
