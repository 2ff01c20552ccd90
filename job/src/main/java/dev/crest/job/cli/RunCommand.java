package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.family.Family;
import dev.crest.family.Lengths;
import dev.crest.job.compute.RunJob;
import dev.crest.job.publish.Publisher;
import dev.crest.job.report.SummaryText;
import dev.crest.job.spark.Cluster;
import dev.crest.job.spark.Runner;
import dev.crest.job.store.Kind;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.study.Study;
import dev.crest.job.study.StudyFile;
import dev.crest.job.tables.CurveSummary;
import dev.crest.job.tables.SummaryRows;
import dev.crest.sequence.Peak;
import dev.crest.sweep.Curve;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Compute the CCDFs of a study file or of the curve options.",
    sortOptions = false)
final class RunCommand extends SparkCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "STUDY.conf",
      description = "A study file. Flags override it.")
  @Nullable String file;

  @Mixin Flags.All flags = new Flags.All();

  @Option(
      names = "--tail",
      paramLabel = "DEPTH",
      description =
          "For uncoded: weighted samples, by default 2e4, that reach this CCDF. From 1e-3 to"
              + " 1e-30.")
  void tail(String value) {
    flags.set("tail", value);
  }

  @Mixin StageFlags stages = new StageFlags(flags);
  @Mixin Flags.Saving saving = new Flags.Saving();

  private Study<NamedCurve> study() {
    saving.seconds();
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
  void check() {
    study().curves().forEach(curve -> curve.check(Long.MAX_VALUE));
  }

  @Override
  int compute(Cluster cluster) throws Exception {
    Study<NamedCurve> study = study();
    RunJob job = new RunJob(study, new Runner(cluster, console(), saving.seconds()));
    Publisher publisher = publisher(cluster);
    publisher.publish(Kind.RUN, study.resolved(), job::prepare, job::write);
    List<CurveSummary> summary = SummaryRows.read(publisher.folder(), study.resolved());
    ResultText.tables(publisher.folder(), summary).forEach(this::print);
    int status = printRemarks(study, summary);
    List<Long> topBins = job.topBins();
    for (int k = 0; k < topBins.size(); k++) {
      SummaryText.crowding(summary.get(k), topBins.get(k)).ifPresent(this::note);
    }
    return status;
  }

  /** Returns the exit status. */
  private int printRemarks(Study<NamedCurve> study, List<CurveSummary> summary) {
    Flags.lostBounds(study).forEach(this::print);
    int status = 0;
    for (int k = 0; k < summary.size(); k++) {
      ResultText.remarks(summary.get(k)).forEach(this::print);
      CurveSummary.Counterexample counterexample = summary.get(k).checking().counterexample();
      if (counterexample != null) {
        print("  " + showCommand(study, study.curves().get(k), counterexample.index()));
        status = Main.VIOLATION;
      }
    }
    return status;
  }

  /** The command line that shows a member, quoted for a shell. */
  private String showCommand(Study<?> study, NamedCurve named, String index) {
    Curve curve = named.curve();
    Family.About about = curve.family().about();
    List<String> words = new ArrayList<>(List.of("./submit.sh", "show"));
    if (study.resolved().getAsJsonObject("families").keySet().stream()
        .noneMatch(about.name()::equalsIgnoreCase)) {
      words.addAll(List.of("--constellation", about.constellation()));
    } else {
      Stream.concat(Stream.ofNullable(file), flags.files.stream())
          .forEach(name -> words.addAll(List.of("--define", name)));
    }
    words.addAll(List.of("--family", about.name()));
    words.addAll(
        Lengths.isPowerOfTwo(curve.length())
            ? List.of("-m", Integer.toString(curve.m()))
            : List.of("-n", Integer.toString(curve.length())));
    named.placement().details().forEach((key, value) -> words.addAll(List.of("--" + key, value)));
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
