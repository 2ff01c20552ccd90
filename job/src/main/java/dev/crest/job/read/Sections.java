package dev.crest.job.read;

import dev.crest.job.read.Line.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts the lines of a text or a worksheet into sheets, at their titles and headers. */
final class Sections {
  private static final Pattern DISPLAY =
      Pattern.compile("Columns? [0-9]+( (through|and) [0-9]+)?[: ]*|[0-9.]+e[-+][0-9]+ \\*");

  private final Ledger ledger;
  private final Header headers;
  private final boolean spaced;
  private final List<Sheet> sheets = new ArrayList<>();

  /** The text and the comment since the last row of data. */
  private final List<Line> titles = new ArrayList<>();

  private @Nullable Line comment;
  private Gap gap = Gap.NONE;

  /** The sheet that is being filled. */
  private @Nullable Sheet open;

  /** A line is judged when the next is known. */
  private @Nullable Line waiting;

  /**
   * Takes lines one by one.
   *
   * @param spaced whether spaces delimit the cells, so that any sentence has several
   */
  Sections(Ledger ledger, boolean spaced, int phases) {
    this.ledger = ledger;
    this.spaced = spaced;
    headers = new Header(ledger, spaced, phases);
  }

  /** A line without cells is a blank one. */
  void add(Line line) {
    if (line.cells().isEmpty() && line.name() == null) {
      gap = Gap.BLANK;
      return;
    }
    Line before = waiting;
    waiting = line.after(gap);
    gap = Gap.NONE;
    if (before != null) {
      take(before, waiting);
    }
  }

  /** NumPy writes a header as a comment. */
  void addComment(Line line) {
    gap = Gap.BLANK;
    if (open == null && (waiting == null || numbers(waiting) == 0)) {
      comment = line;
    }
  }

  /** The sheets so far. What is added later starts afresh. */
  List<Sheet> finish() {
    if (waiting != null) {
      take(waiting, null);
    }
    titles.forEach(this::skip);
    List<Sheet> done = List.copyOf(sheets);
    sheets.clear();
    titles.clear();
    waiting = null;
    comment = null;
    open = null;
    return done;
  }

  private void take(Line line, @Nullable Line next) {
    if (line.cells().size() < 6 && DISPLAY.matcher(line.text().strip()).matches()) {
      throw ledger.refuse(
          line.place(),
          Ledger.quote(line.text())
              + " is from a display, which wraps and rescales a matrix. Use writematrix or save");
    }
    if (open != null && isTotal(line, open)) {
      ledger.skip("totals", line.place(), line.text());
    } else if (isData(line, next) && !isNumbering(line, next)) {
      append(line);
    } else if (open != null && line.name() == null && line.texts().equals(open.header())) {
      skip(line);
      waiting = next == null ? null : next.after(Gap.HEADER);
    } else {
      if (open != null && titles.isEmpty()) {
        requireApart(line, open, next == null);
      }
      titles.add(line);
    }
  }

  /** Under a header, a row 0, 1, 2 is data. */
  private boolean isNumbering(Line line, @Nullable Line next) {
    Line above = titles.isEmpty() ? comment : titles.get(titles.size() - 1);
    return open == null
        && !(above != null && Header.isBeyondDoubt(above, line.cells().size()))
        && headers.isNumbering(line, next);
  }

  private static boolean isTotal(Line line, Sheet sheet) {
    String label = line.name();
    for (int k = 0; label == null && k < line.cells().size(); k++) {
      if (!line.cell(k).isEmpty()) {
        label = line.cell(k).isWord() ? line.cell(k).text() : "";
      }
    }
    return label != null
        && Role.isTotal(label)
        && !label.equals(sheet.lines().get(0).cell(0).text());
  }

  private static long numbers(Line line) {
    return line.cells().stream()
        .filter(cell -> !(cell instanceof Cell.Label) && !cell.isLetter())
        .count();
  }

  /** Data are mostly numbers, or have some and fit the table that they stand in. */
  private boolean isData(Line line, @Nullable Line next) {
    long words = line.cells().stream().filter(Cell::isWord).count();
    long numbers = numbers(line);
    String name = line.name();
    if (line.cells().stream().anyMatch(cell -> cell instanceof Cell.Run)) {
      return name == null || Role.of(name).isData();
    }
    if (name != null) {
      return line.cells().size() > 1 && (words == 0 || (numbers >= words && numbers > 2));
    }
    if (words == 0) {
      return true;
    }
    // A row of units has dashes for the columns without one.
    if (open == null
        && line.cells().stream()
            .allMatch(cell -> cell instanceof Cell.Label || cell.text().equals("-"))) {
      return false;
    }
    if (numbers == 0 || numbers > words) {
      return numbers > 0;
    }
    int size = line.cells().size();
    if (open != null && titles.isEmpty()) {
      return !spaced || size == open.lines().get(0).cells().size();
    }
    if (!titles.isEmpty() && Header.isBeyondDoubt(titles.get(titles.size() - 1), size)) {
      return true;
    }
    return next != null
        && next.cells().size() == size
        && numbers(next) > 0
        && (numbers == words
            || IntStream.range(0, size)
                .allMatch(k -> line.cell(k).isWord() == next.cell(k).isWord()));
  }

  /** Where sequences run down columns, a word just below a number is a symbol gone wrong. */
  private void requireApart(Line line, Sheet sheet, boolean last) {
    int width = sheet.lines().get(sheet.lines().size() - 1).cells().size();
    boolean downwards =
        width == 1
            || (width == 2 && sheet.lines().size() > 1)
            || Role.of(sheet.header()).contains(Role.IMAGINARY);
    boolean footer = last && line.text().matches("(?s).*\\p{L}{2} \\p{L}{2}.*|```");
    if (downwards
        && line.gap() == Gap.NONE
        && line.name() == null
        && !footer
        && !(sheet.lines().get(0).cell(0) instanceof Cell.Run)) {
      int column = (int) line.cells().stream().takeWhile(Cell::isEmpty).count();
      throw ledger.refuse(
          line.at(column),
          Cells.complaint(line.cell(column)) + ", or put a blank line above it if it is a title");
    }
  }

  private void append(Line line) {
    if (open == null || !titles.isEmpty()) {
      open = start(line);
      sheets.add(open);
    }
    open.lines().add(line);
  }

  /** A sheet without a header of its own keeps that of the one above, if it fits. */
  private Sheet start(Line first) {
    Optional<Header.Titles> found = headers.find(titles, comment, first, waiting);
    List<String> header = found.map(Header.Titles::names).orElse(List.of());
    if (found.isEmpty() && open != null && open.header().size() == first.cells().size()) {
      header = open.header();
    }
    String name = null;
    for (Line title : titles) {
      if (found.isEmpty() || !title.equals(found.get().line())) {
        skip(title);
        name = title.cells().isEmpty() ? title.name() : title.text();
      }
    }
    titles.clear();
    comment = null;
    return new Sheet(
        name != null && name.length() <= 24 ? name : null, header, new ArrayList<>(), null);
  }

  private void skip(Line title) {
    ledger.skip("text", title.place(), title.text());
  }
}
