package dev.crest.job.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes sheets of the parts of a text, once all its lines are there to tell the delimiter. */
final class TextSheets {
  /** A line of a table, or else the sheets of a list. */
  record Part(int line, @Nullable String name, String text, List<Sheet> lists) {
    String place() {
      return "line " + line;
    }
  }

  private static final String OCTAVE_NAME = "# name: ";

  private final Ledger ledger;
  private final Cells cells;
  private final Options options;
  private final List<Sheet> sheets = new ArrayList<>();

  /** The number of the last sheet that was made of lists without names. */
  private int unnamed = -2;

  TextSheets(Ledger ledger, Cells cells, Options options) {
    this.ledger = ledger;
    this.cells = cells;
    this.options = options;
  }

  List<Sheet> of(List<Part> parts, Map<Integer, String> comments) {
    Delimiter delimiter = options.delimiter();
    if (delimiter == null) {
      delimiter = Delimiter.of(Sheet.view(parts.size(), k -> parts.get(k).text));
    }
    if (delimiter == Delimiter.COMMA && options.layout() == null) {
      refuseWrapped(parts.stream().filter(part -> part.text.contains(",")).toList());
    }
    Sections sections = new Sections(ledger, delimiter == Delimiter.SPACE, options.phases());
    for (Part part : parts) {
      String comment = comments.get(part.line);
      if (!part.lists.isEmpty()) {
        sheets.addAll(sections.finish());
        addLists(part.lists);
      } else if (comment != null) {
        addComment(part.place(), comment, delimiter, sections);
      } else if (delimiter == Delimiter.BAR && part.text.matches("[-+=|: ]{4,}+")) {
        ledger.skip("text", part.place(), part.text);
      } else {
        sections.add(new Line(part.place(), part.name, cells.of(delimiter.split(part.text))));
      }
    }
    sheets.addAll(sections.finish());
    return sheets;
  }

  /** Plain lists without names are the rows of one sheet, as long as they follow one another. */
  private void addLists(List<Sheet> lists) {
    Sheet first = lists.get(0);
    if (lists.size() > 1 || first.name() != null || first.lines().size() > 1) {
      sheets.addAll(lists);
      return;
    }
    if (unnamed != sheets.size() - 1) {
      unnamed = sheets.size();
      sheets.add(new Sheet(null, new ArrayList<>()));
    }
    sheets.get(unnamed).lines().addAll(first.lines());
  }

  /** Octave's text format keeps the names and the shapes of its variables in comments. */
  private void addComment(String place, String comment, Delimiter delimiter, Sections sections) {
    if (comment.startsWith(OCTAVE_NAME)) {
      sheets.addAll(sections.finish());
      sections.add(new Line(place, comment.substring(OCTAVE_NAME.length()), List.of()));
    } else if (comment.matches("# (ndims: [0-9]+|nnz: [0-9]+|base, limit, increment)")) {
      throw ledger.refuse(
          place, Ledger.quote(comment) + " starts an array that is not plain rows. Use save -v7");
    } else {
      String text = comment.replaceFirst("^(?:#(?![,;\t])|%|//)", "");
      sections.addComment(new Line(place, null, cells.of(delimiter.split(text))));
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
