package dev.crest.job.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.job.publish.Publisher;
import dev.crest.job.store.Json;
import dev.crest.job.store.Kind;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Recomputes what the five papers print. In the classes of the papers only the claimed values are
 * constants: every computed value and every verdict is worked out.
 */
public final class Audit {
  public static final List<String> PAPERS = List.of("jiang", "chong", "peng", "zhao", "grs");

  private Audit() {}

  /** One finding for each claim of these papers. */
  public static List<Finding> run(List<String> papers) {
    return papers.parallelStream()
        .flatMap(
            paper -> {
              Findings findings = new Findings(paper);
              switch (paper) {
                case "jiang" -> new JiangClaims(findings).check();
                case "chong" -> new ChongClaims(findings).check();
                case "peng" -> new PengClaims(findings).check();
                case "zhao" -> new ZhaoClaims(findings).check();
                default -> new GrsClaims(findings).check();
              }
              return findings.all.stream();
            })
        .toList();
  }

  /** The same, and writes them as Parquet and as JSON. */
  public static List<Finding> publish(List<String> papers, Publisher publisher) throws Exception {
    List<Finding> findings = new ArrayList<>();
    publisher.publish(
        Kind.AUDIT,
        Json.object(Map.of("papers", papers)),
        output -> {
          findings.addAll(run(papers));
          List<Row> rows = findings.stream().map(Finding::row).toList();
          Tables.AUDIT.write(output.stage(), rows);
          output.stage().write("audit.json", (Json.text(rows) + "\n").getBytes(UTF_8));
          return Publisher.facts(null);
        });
    return findings;
  }
}
