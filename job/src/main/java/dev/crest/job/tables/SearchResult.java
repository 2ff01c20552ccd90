package dev.crest.job.tables;

import static dev.crest.job.tables.CurveResult.rounded;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.Sizes;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Json;
import dev.crest.job.store.Kind;
import dev.crest.offset.Offset;
import dev.crest.offset.Shape;
import dev.crest.search.BoundSearch;
import dev.crest.search.DistanceSearch;
import dev.crest.search.FoundFamily;
import dev.crest.search.Novelty;
import dev.crest.search.Search;
import dev.crest.search.SearchOptions;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Polar;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a search found, as its tables and its definition. */
public final class SearchResult {
  private final Search search;
  private final CosetSpace space;
  private final Novelty novelty;

  private SearchResult(Search search, CosetSpace space) {
    this.search = search;
    this.space = space;
    novelty = new Novelty(space);
  }

  /** What a manifest says of a search. */
  public static JsonObject study(Search search) {
    Row study =
        new Row()
            .with("constellation", search.options().constellation().label())
            .with("window", search.options().window())
            .with("m", search.options().m())
            .with("max-pmepr", Double.toString(search.options().pmepr()))
            .with("normalization", search.options().normalization().label());
    // Stored searches have neither key, and must still match.
    if (search instanceof DistanceSearch spaced) {
      study.with("min-distance", Double.toString(spaced.distance()));
    }
    if (!search.options().name().equals(SearchOptions.USUAL_NAME)) {
      study.with("family-name", search.options().name());
    }
    return Json.object(study);
  }

  /** The search of such a study. */
  public static Search search(JsonObject study) {
    SearchOptions options =
        new SearchOptions(
            Constellation.labelled(study.get("constellation").getAsString()),
            study.get("window").getAsInt(),
            study.get("m").getAsInt(),
            study.get("max-pmepr").getAsDouble(),
            Normalization.labelled(study.get("normalization").getAsString()),
            study.has("family-name")
                ? study.get("family-name").getAsString()
                : SearchOptions.USUAL_NAME);
    return study.has("min-distance")
        ? new DistanceSearch(options, study.get("min-distance").getAsDouble())
        : new BoundSearch(options);
  }

  public static void write(Search search, FoundFamily found, Folder folder) throws IOException {
    Family family = found.family();
    SearchResult result = new SearchResult(search, (CosetSpace) family.space(search.options().m()));
    Rivals rivals = new Rivals(search, result.space, found.nearest(result.space), result.novelty);
    Row own =
        rivals
            .found
            .with("every_m", found.holdsForEveryM(family, result.space))
            .with("largest", found.isLargest())
            .with("members_outside", result.novelty.outside().toString());
    Tables.FAMILIES.write(folder, Stream.concat(Stream.of(own), rivals.alike.stream()).toList());
    Tables.RIVALS.write(folder, rivals.within);
    Tables.FOUND.write(folder, result::offsets);
    double[] marks = rivals.alike.stream().mapToDouble(row -> row.number("proved_bound")).toArray();
    Tables.FRONTIER.write(
        folder,
        found.frontier(marks).stream()
            .map(step -> result.step(step.size()).with("bound", step.pmepr()))
            .toList());
    if (search instanceof DistanceSearch) {
      Tables.TRADEOFF.write(
          folder,
          found.byDistance().stream()
              .map(step -> result.step(step.size()).with("min_distance", rounded(step.distance())))
              .toList());
    }
    folder.write(Kind.DEFINITION, found.text().getBytes(UTF_8));
  }

  private void offsets(Table.Sink sink) throws IOException {
    BigInteger coset = space.cosetSize();
    for (int k = 0; k < space.offsetCount(); k++) {
      Offset offset = space.offset(k);
      int[] at = offset.positions();
      int first = at.length == 0 ? 0 : at[0];
      int last = at.length == 0 ? 0 : at[at.length - 1];
      double power = space.bounds().power(k, search.options().normalization());
      List<String> families = novelty.families(k);
      sink.accept(
          new Row()
              .with("offset", offset.formula())
              .with("weights", weights(offset, first, last - first + 1))
              .with("place", first == 0 ? "first" : last == space.m() - 1 ? "last" : "inner")
              .with("position", first + 1)
              .with("energy", space.energy(k) / space.meanEnergy())
              .with("proved_bound", rounded(space.bounds().proved(k) / power))
              .with("golay", space.bounds().isGolay(k))
              .with("families", families.isEmpty() ? null : String.join(", ", families))
              .with("members", space.permutations(k).size().multiply(coset).toString())
              .with("members_outside", novelty.outside(k).toString()));
    }
  }

  /** As a definition takes them, with the first variable as the highest bit. */
  private String weights(Offset offset, int first, int width) {
    int[] entries = new int[1 << width];
    Arrays.setAll(entries, y -> offset.entry(Shape.reversed(y, width) << first));
    Sequence w = offset.weights().pick(entries);
    return search.options().constellation().isPsk()
        ? Arrays.stream(Polar.of(w, space.order()).orElseThrow().phases())
            .mapToObj(k -> "xi^" + k)
            .collect(Collectors.joining(", "))
        : w.toString();
  }

  private Row step(BigInteger size) {
    return new Row()
        .with("members", size.toString())
        .with("code_rate", Sizes.rate(size, search.options().m()));
  }
}
