package dev.crest.job.read;

import java.util.AbstractList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table, a list or an array from a file, before it is known which way its sequences run.
 *
 * @param header the names of the columns, or none
 * @param lines one or more
 * @param layout the one that the format implies, if any
 */
record Sheet(
    @Nullable String name, List<String> header, List<Line> lines, @Nullable Layout layout) {
  Sheet(@Nullable String name, List<Line> lines) {
    this(name, List.of(), lines, null);
  }

  /** An array of a binary file, whose cells are made as they are needed. */
  static Sheet of(
      @Nullable String name, int rows, int columns, BiFunction<Integer, Integer, Cell> cells) {
    String prefix = name == null ? "row " : Ledger.quote(name) + ", row ";
    return new Sheet(
        name,
        view(
            rows,
            row -> new Line(prefix + (row + 1), null, view(columns, k -> cells.apply(row, k)))));
  }

  static <T> List<T> view(int size, IntFunction<T> items) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return items.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  Sheet in(@Nullable Layout implied) {
    return new Sheet(name, header, lines, implied);
  }

  int width() {
    return IntStream.range(0, lines.size()).map(k -> lines.get(k).cells().size()).max().orElse(0);
  }

  List<Cell> column(int column) {
    return view(lines.size(), row -> lines.get(row).cell(column));
  }

  String place() {
    return lines.get(0).place();
  }

  /** Whether these are two or more real numbers, each above the one before. */
  static boolean rise(List<Cell> cells) {
    return cells.size() > 1
        && IntStream.range(1, cells.size())
            .allMatch(k -> cells.get(k).real() > cells.get(k - 1).real());
  }

  /** Whether some are negative or complex, as symbols are and powers and times are not. */
  static boolean areSigned(List<Cell> cells) {
    return (cells.size() < 3 || !rise(cells))
        && cells.stream().anyMatch(cell -> cell instanceof Cell.Value && !(cell.real() >= 0));
  }

  /** Whether they go up by ones from this start. */
  static boolean count(List<Cell> cells, double start) {
    return IntStream.range(0, cells.size()).allMatch(k -> cells.get(k).real() == start + k);
  }
}
