package dev.crest.job.audit;

import dev.crest.job.tables.Row;
import java.util.List;

/**
 * Recomputes what the five papers print. In the classes of the papers only the claimed values are
 * constants: every computed value and every verdict is worked out.
 */
public final class Audit {
  public static final List<String> PAPERS = List.of("jiang", "chong", "peng", "zhao", "grs");

  private Audit() {}

  /** One row for each claim of these papers. */
  public static List<Row> run(List<String> papers) {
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
              return findings.rows.stream();
            })
        .toList();
  }
}
