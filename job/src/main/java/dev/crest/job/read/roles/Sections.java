package dev.crest.job.read.roles;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Cells;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.Line.Gap;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.read.arrays.Numerals;
import dev.crest.job.read.arrays.Syntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts the lines of a text or a worksheet into arrays, at their titles and headers. */
public final class Sections {
  private static final Pattern DISPLAY =
      Pattern.compile("Columns? [0-9]+( (through|and) [0-9]+)?[: ]*|[0-9.]+e[-+][0-9]+ \\*");

  private final Ledger ledger;
  private final Header headers;
  private final boolean spaced;
  private final List<NamedArray> arrays = new ArrayList<>();

  /** The text and the comment since the last row of data. */
  private final List<Line> titles = new ArrayList<>();

  private @Nullable Line comment;
  private int displayed;

  /** The array that is being filled. */
  private @Nullable NamedArray open;

  /** A line is judged when the next is known. */
  private @Nullable Line waiting;

  private Sections(Ledger ledger, boolean spaced, int phases) {
    this.ledger = ledger;
    this.spaced = spaced;
    headers = new Header(ledger, spaced, phases);
  }

  /** The tables among loose lines. Lists without names that follow one another are one table. */
  public static List<NamedArray> of(List<NamedArray> all, Syntax syntax, Ledger ledger) {
    List<NamedArray> arrays = new ArrayList<>();
    int unnamed = -1;
    for (NamedArray array : all) {
      if (array.storage() == Storage.CELLS || array.storage() == Storage.WORDS) {
        List<NamedArray> tables =
            new Sections(ledger, array.storage() == Storage.WORDS, syntax.base())
                .cut(array.lines());
        tables.stream()
            .filter(table -> !syntax.rows())
            .forEach(table -> RowLabels.split(table, ledger));
        arrays.addAll(tables);
      } else if (array.name() != null || array.height() > 1 || !array.header().isEmpty()) {
        arrays.add(array);
      } else if (unnamed == arrays.size()) {
        arrays.get(unnamed - 1).lines().add(array.first());
      } else {
        arrays.add(
            new NamedArray(null, List.of(), new ArrayList<>(array.lines()), array.storage()));
        unnamed = arrays.size();
      }
    }
    return arrays;
  }

  private List<NamedArray> cut(List<Line> lines) {
    boolean apart = false;
    for (Line line : lines) {
      if (line.gap() == Gap.COMMENT || (line.cells().isEmpty() && line.name() == null)) {
        apart = true;
        // NumPy writes a header as a comment.
        if (line.gap() == Gap.COMMENT
            && open == null
            && (waiting == null || numbers(waiting) == 0)) {
          comment = line;
        }
        continue;
      }
      Line before = waiting;
      waiting = apart ? line.after(Gap.BLANK) : line;
      apart = false;
      if (before != null) {
        take(before, waiting);
      }
    }
    if (waiting != null) {
      take(waiting, null);
    }
    titles.forEach(this::skip);
    return arrays;
  }

  private void take(Line line, @Nullable Line next) {
    refuseDisplay(line, next);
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
      Optional<Line> merged =
          titles.isEmpty()
              ? Optional.empty()
              : Header.withUnits(titles.get(titles.size() - 1), line);
      merged.ifPresentOrElse(both -> titles.set(titles.size() - 1, both), () -> titles.add(line));
    }
  }

  /** In any language, "Columns 1 to 10" stands above ten cells, and the next such line has 11. */
  private void refuseDisplay(Line line, @Nullable Line next) {
    String text = line.cells().size() < 8 ? line.text().strip() : "";
    int[] range =
        Numerals.wholes(
            line.cells().stream().allMatch(cell -> cell instanceof Cell.Value) ? "" : text);
    if (DISPLAY.matcher(text).matches()
        || (displayed > 1 && range.length > 0 && range.length < 3 && range[0] == displayed + 1)) {
      throw ledger.refuse(
          line.place(),
          Ledger.quote(text)
              + " is from a display, which wraps and rescales a matrix. Use writematrix or save");
    }
    if (next != null
        && Arrays.equals(range, new int[] {1, next.cells().size()})
        && numbers(next) == range[1]
        && text.indexOf('-') < 0) {
      displayed = range[1];
    }
  }

  /** Under a header, a row 0, 1, 2 is data. */
  private boolean isNumbering(Line line, @Nullable Line next) {
    Line above = titles.isEmpty() ? comment : titles.get(titles.size() - 1);
    return open == null
        && !(above != null && Header.isBeyondDoubt(above, line.cells().size()))
        && headers.isNumbering(line, next);
  }

  private static boolean isTotal(Line line, NamedArray array) {
    String label = line.name();
    for (int k = 0; label == null && k < line.cells().size(); k++) {
      if (!line.cell(k).isEmpty()) {
        label = line.cell(k).isWord() ? line.cell(k).text() : "";
      }
    }
    return label != null && Role.isTotal(label) && !label.equals(array.first().cell(0).text());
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
      return name == null || (Role.of(name).isData() && Role.of(name) != Role.POWER);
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
      return !spaced || size == open.first().cells().size();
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
  private void requireApart(Line line, NamedArray array, boolean last) {
    int width = array.lines().get(array.height() - 1).cells().size();
    boolean downwards =
        width == 1
            || (width == 2 && array.height() > 1)
            || Roles.of(array.header()).contains(Role.IMAGINARY);
    boolean footer = last && line.text().matches("(?s).*\\p{L}{2} \\p{L}{2}.*|```");
    if (downwards
        && line.gap() == Gap.NONE
        && line.name() == null
        && !footer
        && !(array.first().cell(0) instanceof Cell.Run)) {
      int column = (int) line.cells().stream().takeWhile(Cell::isEmpty).count();
      throw ledger.refuse(
          line.at(column),
          Cells.complaint(line.cell(column)) + ", or put a blank line above it if it is a title");
    }
  }

  private void append(Line line) {
    if (open == null || !titles.isEmpty()) {
      open = start(line);
      arrays.add(open);
    }
    open.lines().add(line);
  }

  /** An array without a header of its own keeps that of the one above, if it fits. */
  private NamedArray start(Line first) {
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
    return new NamedArray(
        name != null && name.length() <= 24 ? name : null, header, new ArrayList<>(), Storage.ROWS);
  }

  private void skip(Line title) {
    ledger.skip("text", title.place(), title.text());
  }
}
