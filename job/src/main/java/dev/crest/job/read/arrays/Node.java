package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list or an object, of JSON or of a program.
 *
 * @param rows its numbers, or its settings such as {@code "n": 8}, which have names
 */
record Node(@Nullable String name, List<Line> rows, List<Node> children) {
  static final int DEEPEST = 20;

  /**
   * Records that have the same keys make one table, and so do plain rows that follow each other.
   */
  void collect(@Nullable String outer, List<NamedArray> arrays, Ledger ledger) {
    String path = name == null ? outer : outer == null ? name : outer + "." + name;
    List<Node> records =
        children.isEmpty() && areNumbers(keys())
            ? List.of(this)
            : rows.isEmpty() ? children : List.of();
    if (!records.isEmpty()
        && records.stream().allMatch(node -> node.isLike(records.get(0)))
        && (records.size() > 1 || children.isEmpty())) {
      arrays.add(table(path, records));
      return;
    }
    List<Line> lines = new ArrayList<>();
    for (Line row : rows) {
      if (row.name() != null || row.cells().stream().allMatch(Cell::isWord)) {
        ledger.skip("settings", row.place(), row.text());
      } else {
        lines.add(row);
      }
    }
    for (Node child : children) {
      if (child.name == null && child.rows.size() == 1 && child.keys().isEmpty()) {
        lines.addAll(child.rows);
      } else {
        flush(path, lines, arrays);
        child.collect(path, arrays, ledger);
      }
    }
    flush(path, lines, arrays);
  }

  private static void flush(@Nullable String name, List<Line> lines, List<NamedArray> arrays) {
    if (!lines.isEmpty()) {
      arrays.add(new NamedArray(name, List.copyOf(lines), Storage.ROWS));
      lines.clear();
    }
  }

  private List<String> keys() {
    return rows.stream().map(Line::name).filter(Objects::nonNull).toList();
  }

  private boolean isLike(Node record) {
    return children.isEmpty() && !keys().isEmpty() && keys().equals(record.keys());
  }

  private static boolean areNumbers(List<String> keys) {
    return keys.size() > 1 && keys.stream().allMatch(key -> Numerals.parse(key) != null);
  }

  /** Records are rows, unless they have words for names. Keys that are numbers are an index. */
  private NamedArray table(@Nullable String path, List<Node> records) {
    List<String> names =
        records.stream()
            .map(node -> children.isEmpty() ? "" : Objects.requireNonNullElse(node.name, ""))
            .toList();
    List<String> keys = records.get(0).keys();
    boolean across =
        !children.isEmpty() && (names.get(0).isEmpty() || (areNumbers(names) && !areNumbers(keys)));
    List<String> index = across ? names : keys;
    List<String> header = Stream.concat(Stream.of(""), (across ? keys : names).stream()).toList();
    Cells parser = new Cells("", 0);
    BiFunction<Integer, Integer, Cell> cells =
        (row, k) ->
            k == 0
                ? parser.of(index.get(row))
                : records.get(across ? row : k - 1).rows.get(across ? k - 1 : row).cell(0);
    return NamedArray.table(path, header, Storage.RECORDS, index.size(), cells);
  }
}
