package dev.crest.job.study;

import com.google.gson.JsonObject;
import dev.crest.search.BoundSearch;
import dev.crest.search.DistanceSearch;
import dev.crest.search.Search;
import dev.crest.search.SearchOptions;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Normalization;

/**
 * A search as the study in its manifest, and back. Two searches are the same if their studies are.
 */
public final class SearchStudy {
  private SearchStudy() {}

  public static JsonObject of(Search search) {
    SearchOptions options = search.options();
    JsonObject study = new JsonObject();
    study.addProperty("constellation", options.constellation().label());
    study.addProperty("window", options.window());
    study.addProperty("m", options.m());
    study.addProperty("max-pmepr", Double.toString(options.pmepr()));
    study.addProperty("normalization", options.normalization().label());
    // These keys are left out at their defaults, so that stored searches without them still match.
    if (search instanceof DistanceSearch spaced) {
      study.addProperty("min-distance", Double.toString(spaced.distance()));
    }
    if (!options.name().equals(SearchOptions.USUAL_NAME)) {
      study.addProperty("family-name", options.name());
    }
    return study;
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
}
