package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list or an object, of JSON or of a program.
 *
 * @param rows its numbers, or its settings such as {@code "n": 8}, which have names
 */
record Node(@Nullable String name, List<Line> rows, List<Node> children) {
  static final int DEEPEST = 20;

  List<NamedArray> arrays(Ledger ledger) {
    List<NamedArray> arrays = new ArrayList<>();
    collect(null, arrays, ledger);
    return arrays;
  }

  /** Records with the same keys make one table, and so do plain rows that follow each other. */
  private void collect(@Nullable String outer, List<NamedArray> arrays, Ledger ledger) {
    String path = name == null ? outer : outer == null ? name : outer + "." + name;
    if (children.isEmpty() && areNumbers(keys())) {
      arrays.add(table(path, List.of(new Node(null, rows, children)), false));
      return;
    } else if (children.size() > 1 && children.stream().allMatch(this::isRecord)) {
      List<String> names = children.stream().map(Node::label).toList();
      boolean indexed = areNumbers(names) && !areNumbers(children.get(0).keys());
      arrays.add(table(path, children, indexed || names.get(0).isEmpty()));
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

  String label() {
    return name == null ? "" : name;
  }

  private List<String> keys() {
    return rows.stream().filter(row -> row.name() != null).map(Line::name).toList();
  }

  private boolean isRecord(Node child) {
    List<String> keys = child.keys();
    boolean plain = rows.isEmpty() && child.children.isEmpty();
    return plain && !keys.isEmpty() && keys.equals(children.get(0).keys());
  }

  private static boolean areNumbers(List<String> keys) {
    return keys.size() > 1 && keys.stream().allMatch(key -> Numerals.parse(key) != null);
  }

  /** The records are its rows, or else its columns. An index comes first, as in pandas' CSV. */
  private static NamedArray table(@Nullable String path, List<Node> records, boolean across) {
    List<String> names = records.stream().map(Node::label).toList();
    List<String> keys = records.get(0).keys();
    List<String> header = Stream.concat(Stream.of(""), (across ? keys : names).stream()).toList();
    List<Line> lines = new ArrayList<>();
    for (Cell index : new Cells("", 0).of(across ? names : keys)) {
      int row = lines.size();
      IntFunction<Line> at = k -> records.get(across ? row : k).rows.get(across ? k : row);
      List<Cell> cells =
          NamedArray.view(header.size(), k -> k == 0 ? index : at.apply(k - 1).cell(0));
      lines.add(new Line(at.apply(0).place(), cells));
    }
    return new NamedArray(path, header, lines, Storage.RECORDS);
  }
}
