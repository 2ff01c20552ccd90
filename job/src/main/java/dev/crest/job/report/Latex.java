package dev.crest.job.report;

import dev.crest.job.tables.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tables for a paper of two columns, which need no package. A table that would not fit the page is
 * cut into parts, each of which has the first column again.
 */
final class Latex {
  /** In points: the width of the text in LaTeX's own class with two columns. Journals have more. */
  private static final double PAGE = 469;

  /** A wider cell is broken into lines. */
  private static final int WIDEST_CELL = 150;

  /** The room on each side of a cell. */
  private static final int MARGIN = 3;

  private static final int MOST_LINES = 48;

  private static final Pattern NUMBER = Pattern.compile("-?[0-9][0-9.,]*(e[-+]?[0-9]+)?");

  private Latex() {}

  static String table(String caption, List<Row> rows) {
    List<List<String>> parts = columnsByPart(rows);
    StringJoiner tables = new StringJoiner("\n");
    for (List<Row> page : rowsByPage(rows)) {
      for (List<String> columns : parts) {
        tables.add(part(tables.length() == 0 ? caption : caption + " (continued)", columns, page));
      }
    }
    return tables.toString();
  }

  private static List<List<String>> columnsByPart(List<Row> rows) {
    List<String> all = List.copyOf(rows.get(0).keySet());
    List<List<String>> parts = new ArrayList<>();
    double used = PAGE;
    for (String column : all.subList(1, all.size())) {
      if (used + width(column, rows) > PAGE) {
        parts.add(new ArrayList<>(all.subList(0, 1)));
        used = width(all.get(0), rows);
      }
      parts.get(parts.size() - 1).add(column);
      used += width(column, rows);
    }
    return parts;
  }

  private static double width(String column, List<Row> rows) {
    Stream<String> texts =
        Stream.concat(
            Stream.of(column.split(" ", 2)),
            rows.stream().map(row -> String.valueOf(row.get(column))));
    // A minus sign is wider than the hyphen that it is made from.
    double widest =
        texts
            .mapToDouble(text -> LatexText.width(text) + (text.startsWith("-") ? 4 : 0))
            .max()
            .orElseThrow();
    return 2 * MARGIN + Math.min(WIDEST_CELL, widest);
  }

  private static List<List<Row>> rowsByPage(List<Row> rows) {
    List<List<Row>> pages = new ArrayList<>();
    double used = MOST_LINES;
    for (Row row : rows) {
      double widest =
          row.values().stream()
              .mapToDouble(cell -> LatexText.width(String.valueOf(cell)))
              .max()
              .orElseThrow();
      double lines = widest > WIDEST_CELL ? 1 + Math.ceil(widest / WIDEST_CELL) : 1;
      if (used + lines > MOST_LINES) {
        pages.add(new ArrayList<>());
        used = 0;
      }
      pages.get(pages.size() - 1).add(row);
      used += lines;
    }
    return pages;
  }

  private static String part(String caption, List<String> columns, List<Row> rows) {
    StringBuilder text =
        new StringBuilder("\\begin{table*}\n\\caption{" + LatexText.of(caption) + "}\n");
    text.append(
        "\\centering\\fontsize{8}{10}\\selectfont\\setlength{\\tabcolsep}{"
            + MARGIN
            + "pt}\n\\begin{tabular}{");
    for (String column : columns) {
      boolean numbers =
          rows.stream()
              .allMatch(
                  row -> row.get(column) == null || NUMBER.matcher(row.text(column)).matches());
      text.append(numbers ? 'r' : 'l');
    }
    text.append("}\n\\hline\n")
        .append(line(columns.stream().map(Latex::heading)))
        .append("\\hline\n");
    rows.forEach(row -> text.append(line(columns.stream().map(column -> cell(row.get(column))))));
    return text + "\\hline\n\\end{tabular}\n\\end{table*}\n";
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** Two lines keep the columns narrow. */
  private static String heading(String name) {
    if (name.equals("d^2/Es")) {
      return "$d^2/E_s$";
    }
    String[] words = LatexText.of(name).split(" ", 2);
    return words.length == 1
        ? words[0]
        : "\\shortstack{\\strut " + words[0] + "\\\\" + words[1] + "}";
  }

  private static String cell(@Nullable Object value) {
    if (value == null) {
      return "--";
    }
    String text = value.toString();
    if (NUMBER.matcher(text).matches()) {
      return text.replaceFirst("^-", Matcher.quoteReplacement("$-$"));
    }
    return LatexText.width(text) > WIDEST_CELL
        ? "\\parbox[t]{"
            + WIDEST_CELL
            + "pt}{\\raggedright "
            + LatexText.of(text, true)
            + "\\strut}"
        : LatexText.of(text);
  }
}
