package dev.crest.job.tables;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.crest.family.Catalog;
import dev.crest.family.Family;
import dev.crest.family.OpenFamily;
import dev.crest.family.ProvedBound;
import dev.crest.job.store.Checkpoints;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Manifest;
import dev.crest.job.store.Output;
import dev.crest.job.study.Definitions;
import dev.crest.job.tables.CurveSummary.PmeprBounds;
import dev.crest.search.SearchOptions;
import dev.crest.stats.Quantiles;
import dev.crest.stats.Quantiles.Quantile;
import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Everything that is done differently because an earlier release stored it. The rest of Crest sees
 * results in today's form, and nothing here changes a stored file. docs/results.md tells users the
 * same, under "Opening older results".
 *
 * <p>Crest 1.0 drew two conclusions that it had not proved. It said that a defined family's bound
 * holds for every m after trying some, and its sieve dropped some tables of three variables whose
 * bound is exactly the limit.
 */
public final class OlderResults {
  /** What a stored search may lack. A search by this Crest has no gap. */
  public enum SearchGap {
    /** It has no distances, and no rivals. */
    DISTANCES,
    /** Its label "every m" has no proof. */
    PROOF_FOR_EVERY_M,
    /** Tables whose bound is exactly the limit may be missing, so it may not be the largest. */
    TIES
  }

  private OlderResults() {}

  private static boolean isFromCrest10(Folder folder) throws IOException {
    return Manifest.writtenBy(folder).filter("1.0.0"::equals).isPresent();
  }

  /**
   * In the earliest summaries the stars' bound is the only one that is proved. Those of Crest 1.1
   * or earlier have no weighted curves.
   */
  static Row summaryRow(Row stored) {
    Row row = stored.containsKey("tail") ? stored : stored.with("tail", null);
    return row.containsKey("proved_bound")
        ? row
        : row.with("proved_bound", row.get("star_bound")).with("every_m", null);
  }

  /**
   * A run of Crest 1.1 or earlier has no table of quantiles, so they are worked out from its CCDFs.
   * It is known by its summary, since its owner may have put a folder of that name beside the
   * tables.
   */
  static Optional<Map<String, List<Quantile>>> missingQuantiles(
      Folder folder, List<CurveSummary> curves) throws IOException {
    if (Tables.SUMMARY.read(folder).get(0).containsKey("tail")) {
      return Optional.empty();
    }
    Map<String, Quantiles> collectors = new HashMap<>();
    curves.forEach(curve -> collectors.put(curve.name(), new Quantiles(curve.rarestShare())));
    CcdfRows.read(
        folder,
        (curve, step) -> requireNonNull(collectors.get(curve)).add(step.threshold(), step.share()));
    return Optional.of(
        collectors.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().list())));
  }

  /** The rows of Crest 1.1 or earlier have no columns for the tones and the stages. */
  static Row withPlacementAndStages(Row stored) {
    Row placed = stored.containsKey("tones") ? stored : PlacementColumns.NONE.addTo(stored);
    return placed.containsKey("side_bits") ? placed : StageColumns.NONE.addTo(placed);
  }

  /**
   * Their simulations are in Gaussian noise at a given back-off, and lack the error vector
   * magnitude.
   */
  static Row errorRow(Row stored) {
    Row row = stored.containsKey("evm") ? stored : stored.with("evm", null);
    return withPlacementAndStages(
        row.containsKey("channel")
            ? row
            : ChannelColumns.AWGN.addTo(row).with("max_out_of_band", null));
  }

  /** Derives the label "every m" again for the defined families of Crest 1.0. */
  static List<CurveSummary> withProvedLabels(
      List<CurveSummary> curves, Folder folder, JsonObject study) throws IOException {
    if (curves.stream().noneMatch(curve -> curve.bounds().everyM()) || !isFromCrest10(folder)) {
      return curves;
    }
    Catalog catalog = Definitions.of(study).catalog();
    return curves.stream()
        .map(curve -> curve.bounds().everyM() ? withProvedLabel(curve, catalog) : curve)
        .toList();
  }

  private static CurveSummary withProvedLabel(CurveSummary curve, Catalog catalog) {
    Family family =
        catalog.find(curve.population().family(), null, curve.population().permutations());
    if (!(family instanceof OpenFamily)) {
      return curve;
    }
    boolean everyM =
        ProvedBound.of(family, family.space(curve.m()), curve.measuring().normalization()).everyM();
    PmeprBounds bounds = curve.bounds();
    return curve.with(new PmeprBounds(bounds.claimed(), bounds.star(), bounds.proved(), everyM));
  }

  /** The earliest tables of a search's families have no columns for a distance. */
  static Row familyRow(Row stored) {
    return hasDistances(stored)
        ? stored
        : stored.with(SearchRows.DISTANCE, null).with("neighbours", null);
  }

  private static boolean hasDistances(Row family) {
    return family.containsKey(SearchRows.DISTANCE);
  }

  /** What the search in a folder lacks, given the stored row of its family. */
  static Set<SearchGap> gaps(Folder folder, SearchOptions options, Row found) throws IOException {
    Set<SearchGap> gaps = EnumSet.noneOf(SearchGap.class);
    if (!hasDistances(found)) {
      gaps.add(SearchGap.DISTANCES);
    }
    if (isFromCrest10(folder)) {
      gaps.add(SearchGap.PROOF_FOR_EVERY_M);
      if (options.mayTieOnARidge()) {
        gaps.add(SearchGap.TIES);
      }
    }
    return gaps;
  }

  /**
   * The checkpoints of one pass of a search. Where Crest 1.0 may have dropped ties they have
   * another name than it used, so that its own are never resumed. The user is told if there are
   * any.
   */
  public static Checkpoints searchCheckpoints(
      Output output, SearchOptions options, int pass, Consumer<String> notes) throws IOException {
    Checkpoints usual = output.checkpoints("curve-" + pass);
    Checkpoints used = options.mayTieOnARidge() ? output.checkpoints("ties-" + pass) : usual;
    if (used.isEmpty() && !usual.isEmpty()) {
      notes.accept(
          "the checkpoint is from Crest 1.0, and may lack tables whose bound is exactly the limit."
              + " So this pass is recomputed.");
    }
    return used;
  }
}
