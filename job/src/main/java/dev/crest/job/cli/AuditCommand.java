package dev.crest.job.cli;

import dev.crest.job.audit.Audit;
import dev.crest.job.audit.Finding;
import dev.crest.job.publish.Publisher;
import dev.crest.job.store.Folder;
import dev.crest.job.study.Setting;
import dev.crest.job.tables.Row;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
    List<Finding> findings =
        out == null
            ? Audit.run(papers)
            : Audit.publish(papers, new Publisher(Folder.at(out), false, console()));
    return answer(findings.stream().map(Finding::row).toList(), () -> text(findings));
  }

  private static Row line(Finding finding) {
    return new Row()
        .with("paper", finding.paper())
        .with("verdict", finding.verdict())
        .with("place", finding.place())
        .with("claim", finding.claim())
        .with("claimed", finding.claimed())
        .with("computed", finding.computed())
        .with("witness", finding.witness());
  }

  private static String text(List<Finding> findings) {
    Map<String, Long> verdicts =
        findings.stream()
            .collect(Collectors.groupingBy(Finding::verdict, TreeMap::new, Collectors.counting()));
    return TextTable.of(findings.stream().map(AuditCommand::line).toList())
        + "\n\n"
        + verdicts.entrySet().stream()
            .map(entry -> entry.getValue() + " " + entry.getKey())
            .collect(Collectors.joining(", "));
  }
}
