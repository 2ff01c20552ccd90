package dev.crest.code;

import dev.crest.family.CosetSpace;
import dev.crest.offset.Shape;
import dev.crest.sequence.Polar;
import dev.crest.sequence.Sequence;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link FoldDecoder}'s search ends: the tables of all the offsets that depend on the same
 * positions of the path. Safe to share.
 *
 * <p>When all other variables are folded away, a member is one of these tables times an affine
 * phase. A {@link LeafSearch} finds out which.
 */
final class TableLeaf {
  /** An offset by its number, and whether the path is taken from its far end. */
  record Use(int offset, boolean reversed) {}

  /**
   * A table with the path's signs, and without its affine phase.
   *
   * @param parts the real and imaginary parts of the entries, in turn
   * @param energy the sum of their squares
   * @param removed the exponents of ξ that were taken out: one for each variable, and the constant
   * @param ends for each entry, the first later pattern that differs in it or in an earlier one
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Pattern(Use use, double[] parts, double energy, int[] removed, int[] ends) {}

  /** Bit s of an entry's number is the variable at {@code positions[s]}. */
  final int[] positions;

  final NormRange norms;

  private final CosetSpace space;
  private final List<Use> uses;
  private volatile Pattern @Nullable [] patterns;

  TableLeaf(CosetSpace space, int held, List<Use> uses) {
    this.space = space;
    this.uses = uses;
    positions = IntStream.range(0, space.m()).filter(at -> (held >> at & 1) != 0).toArray();
    norms =
        uses.stream()
            .map(use -> NormRange.of(space.energy(use.offset)))
            .reduce(NormRange::and)
            .orElseThrow();
  }

  /**
   * Sorted by their entries, so that they form a trie. They are made when they are first needed: a
   * family may have a million, and a search in light noise reaches few leaves.
   */
  Pattern[] patterns() {
    Pattern[] sorted = patterns;
    if (sorted == null) {
      sorted = uses.stream().map(this::pattern).toArray(Pattern[]::new);
      Arrays.sort(sorted, Comparator.comparing(Pattern::parts, Arrays::compare));
      for (int t = sorted.length - 1; t >= 0; t--) {
        int part =
            t + 1 < sorted.length ? Arrays.mismatch(sorted[t].parts, sorted[t + 1].parts) : 0;
        for (int y = 0; y < sorted[t].ends.length; y++) {
          sorted[t].ends[y] = part < 0 || y < part / 2 ? sorted[t + 1].ends[y] : t + 1;
        }
      }
      patterns = sorted;
    }
    return sorted;
  }

  private Pattern pattern(Use use) {
    int k = positions.length;
    int order = space.order();
    int[] entries =
        IntStream.range(0, 1 << k).map(y -> use.reversed ? Shape.reversed(y, k) : y).toArray();
    Polar polar = Polar.of(space.offset(use.offset).weights().pick(entries), order).orElseThrow();
    int[] phase = polar.phases();
    int[] removed = new int[k + 1];
    Arrays.setAll(removed, s -> s == k ? phase[0] : phase[1 << s] - phase[0]);
    for (int y = 0; y < phase.length; y++) {
      int path = 0;
      for (int s = 0; s < k; s++) {
        phase[y] -= (y >> s & 1) * removed[s];
        path |= (y >> s & 1) << positions[s];
      }
      phase[y] += order / 2 * Integer.bitCount(path & path >> 1) - removed[k];
    }
    Sequence table = polar.base().rotated(order, y -> phase[y]);
    double[] parts = new double[2 << k];
    Arrays.setAll(parts, at -> at % 2 == 0 ? table.re(at / 2) : table.im(at / 2));
    return new Pattern(use, parts, table.energy(), removed, new int[1 << k]);
  }
}
