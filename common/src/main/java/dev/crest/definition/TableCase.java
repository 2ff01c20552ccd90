package dev.crest.definition;

import dev.crest.InputException;
import dev.crest.offset.Offset;
import dev.crest.offset.PhaseOffset;
import dev.crest.offset.Polynomial;
import dev.crest.offset.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tables of weights on k neighbouring variables, from y[w] on. A table lists its entries as they
 * are counted in binary, with y[w] as the highest bit.
 */
public final class TableCase extends Case {
  private final Alphabet alphabet;
  private final int width;

  /** The numbers that the alphabet gives the points. */
  private final List<int[]> tables;

  private TableCase(Alphabet alphabet, List<int[]> tables, int width, Clauses clauses) {
    super(alphabet, List.of(), clauses);
    this.alphabet = alphabet;
    this.tables = tables;
    this.width = width;
  }

  /**
   * A case for each place.
   *
   * @param weights the text of each table, or that of each entry of one
   * @param places each is first, inner, last, all, or a range for w
   */
  public static List<Case> of(
      Alphabet alphabet, List<Source> weights, List<Source> places, List<Source> flips) {
    List<int[]> listed = weights.stream().map(alphabet::points).toList();
    boolean entries = listed.stream().allMatch(table -> table.length == 1);
    List<int[]> tables =
        entries ? List.of(listed.stream().mapToInt(table -> table[0]).toArray()) : listed;
    int length = tables.get(0).length;
    for (int k = 0; k < tables.size(); k++) {
      int size = tables.get(k).length;
      if (size != length
          || size < 2
          || size > 1 << Offset.MAX_TABLED
          || Integer.bitCount(size) > 1) {
        throw new InputException(
                (size != length
                        ? "the tables of a case must be equally long: " + length + " weights"
                        : "a table needs 2, 4, 8, ... or 1024 weights")
                    + ", not "
                    + size)
            .at(weights.get(k).place());
      }
    }
    int width = Integer.numberOfTrailingZeros(length);
    return places.stream()
        .map(at -> new Clauses(List.of(), Map.of("w", range(at, width)), flips, at.place()))
        .<Case>map(clauses -> new TableCase(alphabet, tables, width, clauses))
        .toList();
  }

  private static Source range(Source at, int width) {
    String word = at.text().strip().toLowerCase(Locale.ROOT);
    String text =
        switch (word) {
          case "first" -> "1";
          case "inner" -> "2..m-" + width;
          case "last" -> "m+1-" + width;
          case "all" -> "1..m+1-" + width;
          default -> at.text();
        };
    if (text.matches("(?s).*[\\p{L}&&[^m]].*")) {
      throw new InputException(
              "'"
                  + at.text()
                  + "' is no place. Allowed: first, inner, last, all, a position such as 2 or m-1,"
                  + " or a range such as \"2..m-2\"")
          .at(at.place());
    }
    return new Source(text, at.place());
  }

  @Override
  int count() {
    return tables.size();
  }

  @Override
  void describe(Anchors anchors) {
    anchors.window("w", width);
  }

  @Override
  long entries(Scope scope) {
    return (long) tables.size() << width;
  }

  @Override
  List<Offset> offsets(Scope scope) {
    long w = scope.get("w");
    if (w < 1 || w + width - 1 > scope.m) {
      throw scope.refusal(
          "has a table on y["
              + w
              + "] to y["
              + (w + width - 1)
              + "], which m = "
              + scope.m
              + " lacks",
          place);
    }
    int[] positions = IntStream.range(0, width).map(s -> (int) w - 1 + s).toArray();
    List<Polynomial> flips = flips(scope);
    return tables.stream().map(table -> offset(table, positions, scope.m, flips)).toList();
  }

  private Offset offset(int[] table, int[] positions, int m, List<Polynomial> flips) {
    int[] bySlots = new int[table.length];
    Arrays.setAll(bySlots, y -> table[Shape.reversed(y, width)]);
    if (alphabet.isPsk()) {
      return PhaseOffset.ofTable(alphabet.order, bySlots, positions, m, flips);
    }
    return new Shape(Alphabet.gaussian(bySlots), at -> formula(table, at)).at(flips, positions);
  }

  private static String formula(int[] table, int[] positions) {
    return Arrays.stream(positions)
            .mapToObj(k -> "y[" + (k + 1) + "]")
            .collect(Collectors.joining(", ", "w(", ") = "))
        + Alphabet.gaussian(table);
  }
}
