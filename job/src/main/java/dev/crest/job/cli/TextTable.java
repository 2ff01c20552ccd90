package dev.crest.job.cli;

import dev.crest.job.tables.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows as aligned text. */
final class TextTable {
  /**
   * A longer cell, such as a huge size, pushes its own row out of line rather than widening all the
   * others.
   */
  private static final int WIDEST = 48;

  /** These columns hold names, and are as wide as the longest. */
  private static final Set<String> NAMES = Set.of("curve", "family", "label", "members");

  /** The characters that take two places on a terminal, and those that take none. */
  private static final Pattern WIDE =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHangul}\\u3000-\\u30ff\\uff01-\\uff60\\x{1f300}-\\x{1faff}]");

  private static final Pattern UNSEEN = Pattern.compile("[\\p{Mn}\\p{Cf}]");

  private TextTable() {}

  /** Under a header, with numbers to the right. Columns that are empty throughout are left out. */
  static String of(List<Row> rows) {
    StringBuilder[] lines = new StringBuilder[rows.size() + 1];
    Arrays.setAll(lines, k -> new StringBuilder());
    for (String column : rows.get(0).keySet()) {
      if (rows.stream().allMatch(row -> row.get(column) == null)) {
        continue;
      }
      List<String> cells =
          Stream.concat(Stream.of(column), rows.stream().map(row -> cell(row.get(column))))
              .toList();
      int width =
          cells.stream()
              .mapToInt(TextTable::width)
              .filter(length -> length <= WIDEST || NAMES.contains(column))
              .max()
              .orElse(0);
      boolean numbers = cells.stream().skip(1).allMatch(cell -> cell.matches("[-+0-9.,eE]+"));
      for (int k = 0; k < lines.length; k++) {
        String gap = " ".repeat(Math.max(0, width - width(cells.get(k))));
        lines[k].append(numbers ? gap + cells.get(k) : cells.get(k) + gap).append("  ");
      }
    }
    return Arrays.stream(lines)
        .map(line -> line.toString().stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  private static int width(String text) {
    return text.chars().allMatch(c -> c < 128)
        ? text.length()
        : (int)
            (text.codePoints().count()
                + WIDE.matcher(text).results().count()
                - UNSEEN.matcher(text).results().count());
  }

  /** One name and value to a line. */
  static String pairs(Row row) {
    int width = row.keySet().stream().mapToInt(String::length).max().orElse(0);
    return row.entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + " ".repeat(width + 2 - entry.getKey().length())
                    + cell(entry.getValue()))
        .collect(Collectors.joining("\n"));
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      double size = Math.abs(number);
      return String.format(
          Locale.ROOT, size == 0 || (size >= 1e-3 && size < 1e12) ? "%.6f" : "%.6e", number);
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value == null ? "-" : value.toString().replaceAll("\\p{Cc}", " ");
  }
}
