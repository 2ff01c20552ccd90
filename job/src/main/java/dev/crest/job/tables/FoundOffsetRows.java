package dev.crest.job.tables;

import static dev.crest.job.tables.CurveResult.rounded;

import dev.crest.family.CosetSpace;
import dev.crest.offset.Offset;
import dev.crest.offset.Shape;
import dev.crest.search.Novelty;
import dev.crest.search.SearchOptions;
import dev.crest.sequence.Polar;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The rows of a search's table {@code offsets}: one for each offset of the family that it found.
 */
record FoundOffsetRows(SearchOptions options, CosetSpace space, Novelty novelty) {
  void into(Table.Sink sink) throws IOException {
    BigInteger coset = space.cosetSize();
    for (int k = 0; k < space.offsetCount(); k++) {
      Offset offset = space.offset(k);
      int[] at = offset.positions();
      int first = at.length == 0 ? 0 : at[0];
      int last = at.length == 0 ? 0 : at[at.length - 1];
      double power = space.bounds().power(k, options.normalization());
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
    return options.constellation().isPsk()
        ? Arrays.stream(Polar.of(w, space.order()).orElseThrow().phases())
            .mapToObj(k -> "xi^" + k)
            .collect(Collectors.joining(", "))
        : w.toString();
  }
}
