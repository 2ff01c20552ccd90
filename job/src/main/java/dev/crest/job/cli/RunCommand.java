package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.family.Family;
import dev.crest.family.OpenFamily;
import dev.crest.job.report.SummaryText;
import dev.crest.job.spark.Cluster;
import dev.crest.job.spark.CurveJob;
import dev.crest.job.store.Checkpoints;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Json;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Output;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.study.Study;
import dev.crest.job.study.StudyFile;
import dev.crest.job.tables.CurveResult;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Summary;
import dev.crest.sequence.Peak;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Compute the CCDFs of a study file or of the curve options.",
    sortOptions = false)
final class RunCommand extends StudyCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "STUDY.conf",
      description = "A study file. Flags override it.")
  @Nullable String file;

  @Mixin Flags.Rounds rounds = new Flags.Rounds();

  private final Set<String> warned = new HashSet<>();

  @Override
  Study study() {
    rounds.seconds();
    return Study.of(file == null ? null : read(file), flags.options(), flags.definitions(main()));
  }

  private StudyFile read(String name) {
    try {
      return main().files.read(name);
    } catch (InputException e) {
      throw new InputException(e.getMessage() + otherCommand());
    }
  }

  /** A further line for a refusal, if the file looks like one of sequences. */
  String otherCommand() {
    return file != null
            && file.matches("(?i).*\\.(csv|tsv|txt|dat|m|mat|np[yz]|xlsx|cfile|parquet)")
        ? "\n'run' takes a study file. To measure the sequences in a file, use 'analyze', whose"
            + " --out writes their CCDF."
        : "";
  }

  @Override
  int compute(Study study) throws Exception {
    Folder folder = Folder.at(out);
    List<CurveResult> results = new ArrayList<>();
    if (finished(folder, Kind.RUN, study.resolved()).isEmpty()) {
      List<Plan> plans = plans(study);
      try (Output output = open(folder, Kind.RUN, study.resolved())) {
        SortedSet<String> kernels = new TreeSet<>();
        Row facts;
        try (Cluster cluster = cluster(plans)) {
          for (NamedCurve curve : study.curves()) {
            CurveResult result = compute(cluster, output.checkpoints(), results.size(), curve);
            results.add(result);
            kernels.addAll(result.tally().kernels());
          }
          facts =
              provenance(cluster, kernels)
                  .with("seconds", results.stream().mapToDouble(CurveResult::seconds).sum());
        }
        CurveResult.write(results, output.stage());
        Drawing.tryOn(output.stage(), study.resolved(), this::note);
        output.publish(Json.object(facts));
      }
      note("Wrote " + folder);
    }
    List<Row> summary = Summary.read(folder, study.resolved());
    int status = summarize(study, summary);
    for (int k = 0; k < results.size(); k++) {
      SummaryText.crowding(summary.get(k), results.get(k).inTopBin()).ifPresent(this::note);
    }
    return status;
  }

  private CurveResult compute(
      Cluster cluster, Checkpoints checkpoints, int number, NamedCurve curve) throws Exception {
    Plan plan = curve.plan();
    Checkpoints.State state = checkpoints.load(number, plan, this::note);
    long before = state.tally().members();
    if (state.shards() > 0) {
      note(
          String.format(
              Locale.ROOT,
              "%s: resumed %,d of %,d members (%.1f%%)",
              curve.name(),
              before,
              plan.members(),
              100.0 * before / plan.members()));
    }
    if (state.shards() < plan.shards()) {
      CurveJob job = new CurveJob(cluster, plan, rounds.seconds());
      try (Progress progress = progress(cluster, curve.name(), before, plan, job::counted)) {
        state =
            job.run(
                state,
                saved -> {
                  checkpoints.save(number, plan, saved);
                  saved.tally().kernels().stream()
                      .filter(kernel -> kernel.startsWith("scalar") && warned.add(kernel))
                      .forEach(
                          kernel ->
                              progress.say(
                                  "Executors fall back to slower code with the same results: "
                                      + kernel));
                });
        progress.finish();
      }
    }
    return new CurveResult(curve, state.tally(), state.seconds());
  }

  private int summarize(Study study, List<Row> summary) {
    print(TextTable.of(summary.stream().map(SummaryText::brief).toList()));
    int status = 0;
    for (int k = 0; k < summary.size(); k++) {
      Row row = summary.get(k);
      SummaryText.remarks(row).forEach(this::print);
      if (row.whole("violations") > 0) {
        print("  " + showCommand(study.curves().get(k).curve(), row.text("violation_index")));
        status = Main.VIOLATION;
      }
    }
    return status;
  }

  /** The command line that shows a member, quoted for a shell. */
  private String showCommand(Curve curve, String index) {
    Family.About about = curve.family().about();
    List<String> words = new ArrayList<>(List.of("./submit.sh", "show"));
    if (!(curve.family() instanceof OpenFamily)) {
      words.addAll(List.of("--constellation", about.constellation()));
    } else {
      Stream.concat(Stream.ofNullable(file), flags.files.stream())
          .forEach(name -> words.addAll(List.of("--define", name)));
    }
    words.addAll(List.of("--family", about.name(), "-m", Integer.toString(curve.m())));
    if ("all".equals(about.permutations())) {
      words.addAll(List.of("--permutations", "all"));
    }
    if (curve.oversampling() != Peak.EXACT) {
      words.addAll(List.of("--oversampling", NamedCurve.oversampling(curve)));
    }
    words.addAll(List.of("--index", index));
    return words.stream()
        .map(word -> word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
