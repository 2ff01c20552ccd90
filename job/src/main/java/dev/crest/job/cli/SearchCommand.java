package dev.crest.job.cli;

import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.family.Space;
import dev.crest.job.report.SearchReport;
import dev.crest.job.spark.Cluster;
import dev.crest.job.spark.SearchJob;
import dev.crest.job.store.Checkpoints;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Json;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Output;
import dev.crest.job.store.WeightCodec;
import dev.crest.job.study.Setting;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.SearchResult;
import dev.crest.search.Found;
import dev.crest.search.Search;
import dev.crest.search.Sieve;
import dev.crest.search.WeightTable;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Normalization;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "search",
    description = "Try every small table of weights, and define a family of those under a bound.",
    sortOptions = false)
final class SearchCommand extends SparkCommand {
  @Option(
      names = "--constellation",
      required = true,
      paramLabel = "NAME",
      description = "bpsk to 16psk, or 16qam to 1024qam.")
  String constellation = "";

  @Option(
      names = "--window",
      paramLabel = "K",
      description = "A table has up to 1, 2 or 3 neighbouring variables. Default: 2.")
  String window = "2";

  @Option(
      names = {"-m", "--m"},
      required = true,
      paramLabel = "M",
      description = "log2 of the length at which families are counted.")
  String length = "";

  @Option(names = "--max-pmepr", paramLabel = "T", description = "The bound, such as 2.4 or 52/21.")
  @Nullable String maxPmepr;

  @Option(
      names = "--normalization",
      paramLabel = "code|sequence",
      description = "Divide by the family's mean power (default) or the member's own.")
  @Nullable String normalization;

  @Option(names = "--golay", description = "In place of a bound: the tables that give Golay pairs.")
  boolean golay;

  @Mixin Flags.Rounds rounds = new Flags.Rounds();

  private double seconds;

  private Search search() {
    rounds.seconds();
    if (golay == (maxPmepr != null)) {
      throw new InputException("search takes either --max-pmepr or --golay");
    }
    String usual = golay ? "sequence" : "code";
    Setting norm = new Setting(normalization == null ? usual : normalization, "--normalization");
    if (golay && norm.normalization() == Normalization.CODE) {
      throw norm.refuse("sequence, since --golay is the bound 2 over each member's own power");
    }
    String allowed =
        "a number or fraction from 2 to 1000, in linear units. No offset has less than 2";
    double pmepr =
        maxPmepr == null ? 2 : new Setting(maxPmepr, "--max-pmepr").number(2, 1000, allowed);
    int k = (int) new Setting(window, "--window").whole(1, Search.WIDEST, "1, 2 or 3");
    int least = Math.max(2, k);
    int m =
        (int)
            new Setting(length, "-m")
                .whole(least, Space.MAX_M, "one value from " + least + " to " + Space.MAX_M);
    String[] labels =
        Stream.of(Constellation.values()).map(Constellation::label).toArray(String[]::new);
    String label = new Setting(constellation.replace("-", ""), "--constellation").oneOf(labels);
    return new Search(Constellation.labelled(label), k, m, pmepr, norm.normalization());
  }

  @Override
  void check() {
    search().firstSieve();
  }

  @Override
  int compute() throws Exception {
    Search search = search();
    JsonObject study = SearchResult.study(search);
    Folder folder = Folder.at(out);
    if (finished(folder, Kind.SEARCH, study).isEmpty()) {
      try (Output output = open(folder, Kind.SEARCH, study)) {
        Found found = search.run((pass, sieve) -> sift(search, pass, sieve, output.checkpoints()));
        Row facts;
        try (Cluster cluster = cluster(List.of())) {
          facts = provenance(cluster, List.of()).with("seconds", seconds);
        }
        note("Counting what was found, and comparing it with the built-in families.");
        SearchResult.write(search, found, output.stage());
        Drawing.tryOn(
            output.stage(), stage -> new SearchReport(stage, study).write(stage), this::note);
        output.publish(Json.object(facts));
      }
      note("Wrote " + folder);
    }
    SearchReport report = new SearchReport(folder, study);
    print(TextTable.of(report.verdict()));
    report.remarks().forEach(this::print);
    return 0;
  }

  private List<WeightTable> sift(Search search, int pass, Sieve sieve, Checkpoints checkpoints)
      throws IOException {
    String name = pass == 0 ? "Search" : "Search, pass " + (pass + 1);
    // Crest 1.0 dropped such ties, so checkpoints that have them go by another name.
    String stored = search.mayTieOnARidge() ? "ties-" + pass : Checkpoints.numbered(pass);
    if (!checkpoints.has(stored) && checkpoints.has(Checkpoints.numbered(pass))) {
      note(
          name
              + ": the checkpoint is from Crest 1.0, and may lack tables whose bound is exactly the"
              + " limit. So this pass is recomputed.");
    }
    Checkpoints.Saved saved = checkpoints.load(stored, Sieve.SHARDS, this::note);
    double each = (double) sieve.tables() / Sieve.SHARDS;
    if (saved.shards() > 0) {
      note(
          String.format(
              Locale.ROOT,
              "%s: resumed %.1f%% of the tables",
              name,
              100.0 * saved.shards() / Sieve.SHARDS));
    }
    if (saved.shards() < Sieve.SHARDS) {
      Cluster cluster = cluster(List.of());
      SearchJob job = new SearchJob(cluster, sieve, rounds.seconds());
      Progress.Work work =
          new Progress.Work(
              name,
              "tables",
              (long) (each * saved.shards()),
              sieve.tables(),
              "a lower --max-pmepr; a smaller --window or --constellation");
      try (Progress progress =
          new Progress(main().err, work, () -> (long) (each * job.done()), cluster::shortage)) {
        saved = job.run(saved, state -> checkpoints.save(stored, Sieve.SHARDS, state));
        progress.finish();
      }
    }
    seconds += saved.seconds();
    return WeightCodec.decode(saved.bytes());
  }
}
