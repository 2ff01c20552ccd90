package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes arrays of the parts of a text, once all its lines are there to tell the delimiter. */
final class TextArrays {
  /** A line of a table, or else the arrays of a list. */
  record Part(int line, @Nullable String name, String text, List<NamedArray> lists) {
    String place() {
      return "line " + line;
    }
  }

  private final Ledger ledger;
  private final Cells cells;
  private final Syntax syntax;
  private final List<NamedArray> arrays = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();

  TextArrays(Ledger ledger, Cells cells, Syntax syntax) {
    this.ledger = ledger;
    this.cells = cells;
    this.syntax = syntax;
  }

  List<NamedArray> of(List<Part> parts, Map<Integer, String> comments) {
    Delimiter delimiter = syntax.delimiter();
    if (delimiter == null) {
      delimiter = Delimiter.of(NamedArray.view(parts.size(), k -> parts.get(k).text));
    }
    if (delimiter == Delimiter.COMMA && !syntax.rows()) {
      refuseWrapped(parts.stream().filter(part -> part.text.contains(",")).toList());
    }
    Storage storage = delimiter == Delimiter.SPACE ? Storage.WORDS : Storage.CELLS;
    for (Part part : parts) {
      String comment = comments.get(part.line);
      if (!part.lists.isEmpty()) {
        endLines(storage);
        arrays.addAll(part.lists);
      } else if (comment != null) {
        String text = comment.replaceFirst("^(?:#(?![,;\t])|%|//)", "");
        lines.add(new Line(part.place(), null, cells.of(delimiter.split(text)), Line.Gap.COMMENT));
      } else if (delimiter == Delimiter.BAR && part.text.matches("[-+=|: ]{4,}+")) {
        ledger.skip("text", part.place(), part.text);
      } else {
        lines.add(new Line(part.place(), part.name, cells.of(delimiter.split(part.text))));
      }
    }
    endLines(storage);
    return arrays;
  }

  private void endLines(Storage storage) {
    if (!lines.isEmpty()) {
      arrays.add(new NamedArray(null, List.copyOf(lines), storage));
      lines.clear();
    }
  }

  /**
   * Rows that end in commas may be the inside of one list in a program. A spreadsheet's rows have
   * no spaces, and equally many commas.
   */
  private void refuseWrapped(List<Part> lines) {
    List<Part> rows = lines.stream().dropWhile(part -> !Numerals.areMostOf(part.text)).toList();
    if (rows.size() < 2
        || rows.get(1).name != null
        || !rows.subList(0, rows.size() - 1).stream()
            .allMatch(row -> row.text.matches(".*,.*[^,\\s] *+, *+"))) {
      return;
    }
    String first = rows.get(0).text;
    String last = rows.get(rows.size() - 1).text;
    if (Numerals.parse(Delimiter.COMMA.split(last + ",x").get(0)) != null
        && (first.contains(", ") || first.startsWith(" ") || commas(last) < commas(first))) {
      throw ledger.refuse(
          rows.get(0).place(),
          "',' ends the line, so the next may continue it. Put [ ] around one long sequence, or"
              + " give --layout rows for one in each line");
    }
  }

  private static long commas(String text) {
    return text.chars().filter(c -> c == ',').count();
  }
}
