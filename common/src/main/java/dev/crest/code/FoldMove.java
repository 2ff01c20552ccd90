package dev.crest.code;

import dev.crest.InputException;
import dev.crest.family.CosetSpace;
import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.offset.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The plan of a {@link FoldDecoder}: in which order it takes the positions of the path. It is
 * worked out once for a space, as a tree of moves, and this class is one node of that.
 *
 * <p>Each offset has one way through the tree: fold the longer chain of plain variables from its
 * end, then the shorter one, then any gaps, and match what is left. Offsets share the moves as far
 * as their ways agree, so a word is folded once for all of them.
 */
final class FoldMove {
  /** What a move does. */
  sealed interface Operation {}

  /** Tries each variable that has no place yet at a position of the path. */
  record Naming(int position) implements Operation {}

  /**
   * Folds the variable at a position away, with each of its coefficients.
   *
   * @param named the mask of the neighbouring positions that are named and not folded
   * @param open the neighbouring position that this move names, or −1
   */
  record Fold(int position, int named, int open) implements Operation {}

  /** Null at the root. */
  final @Nullable Operation operation;

  final List<FoldMove> next = new ArrayList<>();

  /** The offsets whose way ends here. */
  final List<TableLeaf> leaves = new ArrayList<>();

  /** Of all the members beyond this move. */
  NormRange norms;

  private FoldMove(@Nullable Operation operation, NormRange norms) {
    this.operation = operation;
    this.norms = norms;
  }

  static FoldMove root(CosetSpace space) {
    int m = space.m();
    boolean fixed = space.census().permutations() == Permutations.IDENTITY;
    Map<Integer, List<TableLeaf.Use>> byPositions = new LinkedHashMap<>();
    for (int k = 0; k < space.offsetCount(); k++) {
      Offset offset = space.offset(k);
      if (!offset.isTabled()) {
        throw new InputException(
            ("a phase of this family differs from the path's in %d variables. Every order of"
                    + " those would have to be tried, which is out of reach for more than %d")
                .formatted(offset.positions().length, Offset.MAX_TABLED));
      }
      int held = Arrays.stream(offset.positions()).map(position -> 1 << position).sum();
      int mirror = Shape.reversed(held, m);
      boolean reversed = !fixed && Integer.lowestOneBit(mirror) > Integer.lowestOneBit(held);
      byPositions
          .computeIfAbsent(reversed ? mirror : held, positions -> new ArrayList<>())
          .add(new TableLeaf.Use(k, reversed));
    }
    FoldMove root = new FoldMove(null, NormRange.of(space.energy(0)));
    byPositions.forEach((held, uses) -> root.add(way(held, m), new TableLeaf(space, held, uses)));
    return root;
  }

  /** For the offsets that depend on a mask of positions. */
  private static List<Operation> way(int held, int m) {
    int first = Math.min(m, Integer.numberOfTrailingZeros(held));
    int last = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(held);
    List<Integer> folds = new ArrayList<>(IntStream.range(0, first).boxed().toList());
    for (int position = m - 1; position > last && held != 0; position--) {
      folds.add(position);
    }
    IntStream.range(first, last).filter(at -> (held >> at & 1) == 0).forEach(folds::add);

    List<Operation> way = new ArrayList<>();
    int left = (1 << m) - 1;
    int named = 0;
    for (int position : folds) {
      int neighbours = (2 << position | 1 << position >> 1) & left;
      int open = Integer.highestOneBit(neighbours & ~named);
      name((neighbours | 1 << position) & ~named & ~open, way);
      way.add(
          new Fold(
              position, neighbours & ~open, open == 0 ? -1 : Integer.numberOfTrailingZeros(open)));
      named |= neighbours | 1 << position;
      left &= ~(1 << position);
    }
    name(held & ~named, way);
    return way;
  }

  private static void name(int positions, List<Operation> way) {
    for (int rest = positions; rest != 0; rest &= rest - 1) {
      way.add(new Naming(Integer.numberOfTrailingZeros(rest)));
    }
  }

  private void add(List<Operation> way, TableLeaf leaf) {
    norms = norms.and(leaf.norms);
    if (way.isEmpty()) {
      leaves.add(leaf);
      return;
    }
    Operation first = way.get(0);
    if (next.stream().noneMatch(move -> first.equals(move.operation))) {
      next.add(new FoldMove(first, leaf.norms));
    }
    next.stream()
        .filter(move -> first.equals(move.operation))
        .forEach(move -> move.add(way.subList(1, way.size()), leaf));
  }
}
