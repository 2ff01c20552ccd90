package dev.crest.definition;

import dev.crest.InputException;
import dev.crest.offset.Offset;
import dev.crest.offset.Shape;
import dev.crest.sequence.Sequence;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The weights (1+j)·(r_0 + r_1·j^s_1 + …), from a formula for each s. */
public final class QamCase extends Case {
  private final int[] radii;

  public QamCase(Alphabet alphabet, List<Source> offsets, Clauses clauses) {
    super(alphabet, offsets, clauses);
    radii = alphabet.radii(place);
    if (offsets.size() != radii.length - 1) {
      throw new InputException(
              "a case needs one offset for each radius after the first: "
                  + (radii.length - 1)
                  + ", not "
                  + offsets.size())
          .at(place);
    }
  }

  @Override
  void describe(Anchors anchors) {
    formulas.forEach(formula -> anchors.offset(formula.expression()));
  }

  @Override
  long entries(Scope scope) {
    return 1L << positions(scope).length;
  }

  @Override
  List<Offset> offsets(Scope scope) {
    int[] positions = positions(scope);
    int[] slots = IntStream.range(0, positions.length).toArray();
    List<int[]> s =
        formulas.stream()
            .map(f -> f.expand(scope, k -> Arrays.binarySearch(positions, k)).values(slots))
            .toList();
    Sequence w = Shape.qamTable(radii, 1 << positions.length, s);
    if (IntStream.range(0, w.length()).anyMatch(y -> w.re(y) == 0 && w.im(y) == 0)) {
      throw scope.refusal(
          "has a zero symbol at "
              + scope.names
              + ", where its terms cancel. Zero symbols are not supported: change the radii, or"
              + " rule that choice out with 'where'",
          place);
    }
    return List.of(Shape.of(w, s).at(flips(scope), positions));
  }

  /** The positions, counted from 0, that stand in the formulas. */
  private int[] positions(Scope scope) {
    BitSet used = new BitSet();
    for (Formula formula : formulas) {
      formula.expand(
          scope,
          k -> {
            used.set(k);
            return 0;
          });
    }
    if (used.cardinality() > Offset.MAX_TABLED) {
      throw new InputException("a case may use at most " + Offset.MAX_TABLED + " different y[k]")
          .at(place);
    }
    return used.stream().toArray();
  }
}
