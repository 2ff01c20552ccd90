package dev.crest.job.cli;

import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.definition.Definition;
import dev.crest.family.Catalog;
import dev.crest.family.Space;
import dev.crest.job.compute.SearchJob;
import dev.crest.job.publish.Publisher;
import dev.crest.job.spark.Cluster;
import dev.crest.job.spark.Runner;
import dev.crest.job.store.Kind;
import dev.crest.job.study.SearchStudy;
import dev.crest.job.study.Setting;
import dev.crest.search.BoundSearch;
import dev.crest.search.DistanceSearch;
import dev.crest.search.Search;
import dev.crest.search.SearchOptions;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Normalization;
import java.util.Locale;
import java.util.Optional;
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
      names = "--min-distance",
      paramLabel = "D",
      description = "The least d^2/Es of the family, as 'distance' gives it. Default: any.")
  String minDistance = "0";

  @Option(
      names = "--normalization",
      paramLabel = "code|sequence",
      description = "Divide by the family's mean power (default) or the member's own.")
  @Nullable String normalization;

  @Option(names = "--golay", description = "In place of a bound: the tables that give Golay pairs.")
  boolean golay;

  @Option(
      names = "--family-name",
      paramLabel = "NAME",
      description = "What the family is called in found.conf. Default: found.")
  String familyName = SearchOptions.USUAL_NAME;

  @Mixin Flags.Saving saving = new Flags.Saving();

  private Search search() {
    saving.seconds();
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
    int k = (int) new Setting(window, "--window").whole(1, SearchOptions.WIDEST, "1, 2 or 3");
    int least = Math.max(2, k);
    int m =
        (int)
            new Setting(length, "-m")
                .whole(least, Space.MAX_M, "one value from " + least + " to " + Space.MAX_M);
    String[] labels =
        Stream.of(Constellation.values()).map(Constellation::label).toArray(String[]::new);
    String label = new Setting(constellation.replace("-", ""), "--constellation").oneOf(labels);
    double distance =
        new Setting(minDistance, "--min-distance")
            .number(0, 1e9, "a number or fraction from 0, which is d^2/Es in linear units");
    SearchOptions options =
        new SearchOptions(Constellation.labelled(label), k, m, pmepr, norm.normalization(), name());
    return distance > 0 ? new DistanceSearch(options, distance) : new BoundSearch(options);
  }

  /** In small letters, as a definition has it. */
  private String name() {
    String name = familyName.strip().toLowerCase(Locale.ROOT);
    Optional<String> fault =
        Catalog.builtIn().names().contains(name) && !Catalog.builtIn().wouldHide(name)
            ? Optional.of("is the name of a built-in family")
            : Definition.faultOfName(name);
    if (fault.isPresent()) {
      throw new InputException("'" + familyName + "' " + fault.get()).at("--family-name");
    }
    return name;
  }

  @Override
  void check() {
    search().check();
  }

  @Override
  int compute(Cluster cluster) throws Exception {
    Search search = search();
    JsonObject study = SearchStudy.of(search);
    SearchJob job = new SearchJob(search, new Runner(cluster, console(), saving.seconds()));
    Publisher publisher = publisher(cluster);
    publisher.publish(Kind.SEARCH, study, job::write);
    ResultText.of(publisher.folder()).forEach(this::print);
    return 0;
  }
}
