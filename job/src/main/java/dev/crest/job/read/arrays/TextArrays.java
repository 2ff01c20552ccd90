package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes arrays of the parts of a text, once all its lines are there to tell the delimiter. */
record TextArrays(Ledger ledger, Cells cells, Syntax syntax) {
  /** A line of a table, or else the arrays of a list. */
  record Part(int line, @Nullable String name, String text, List<NamedArray> lists) {}

  List<NamedArray> of(List<Part> parts, Map<Integer, String> comments) {
    List<String> texts = NamedArray.view(parts.size(), k -> parts.get(k).text);
    Delimiter delimiter = syntax.delimiter() == null ? Delimiter.of(texts) : syntax.delimiter();
    if (delimiter == Delimiter.COMMA && !syntax.rows()) {
      refuseWrapped(parts.stream().filter(part -> part.text.contains(",")).toList());
    }
    Storage storage = delimiter == Delimiter.SPACE ? Storage.WORDS : Storage.CELLS;
    List<NamedArray> arrays = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    for (Part part : parts) {
      String comment = comments.get(part.line);
      String place = "line " + part.line;
      if (!part.lists.isEmpty()) {
        arrays.add(new NamedArray(null, lines, storage));
        arrays.addAll(part.lists);
        lines = new ArrayList<>();
      } else if (comment != null) {
        String text = comment.replaceFirst("^(?:#(?![,;\t])|%|//)", "");
        lines.add(new Line(place, null, cells.of(delimiter.split(text)), Line.Gap.COMMENT));
      } else if (delimiter == Delimiter.BAR && part.text.matches("[-+=|: ]{4,}+")) {
        ledger.skip("text", place, part.text);
      } else {
        lines.add(new Line(place, part.name, cells.of(delimiter.split(part.text))));
      }
    }
    arrays.add(new NamedArray(null, lines, storage));
    return arrays;
  }

  /** Rows that end in commas may be one list. A spreadsheet's have no spaces, and equal commas. */
  private void refuseWrapped(List<Part> lines) {
    List<Part> rows = lines.stream().dropWhile(part -> !Numerals.areMostOf(part.text)).toList();
    if (rows.size() < 2 || rows.get(1).name != null) {
      return;
    }
    String first = rows.get(0).text;
    String last = rows.get(rows.size() - 1).text;
    boolean shorter = last.split(",", -1).length < first.split(",", -1).length;
    Stream<Part> above = rows.stream().limit(rows.size() - 1);
    if (above.allMatch(row -> row.text.matches(".*,.*[^,\\s] *+, *+"))
        && Numerals.parse(Delimiter.COMMA.split(last + ",x").get(0)) != null
        && (first.contains(", ") || first.startsWith(" ") || shorter)) {
      String how = "Put [ ] around one long sequence, or give --layout rows for one in each line";
      String place = "line " + rows.get(0).line;
      throw ledger.refuse(place, "',' ends the line, so the next may continue it. " + how);
    }
  }
}
