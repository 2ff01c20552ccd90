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
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts the lines of a text or a worksheet into arrays, at their titles and headers. */
final class Sections {
  private static final Pattern DISPLAY =
      Pattern.compile("Columns? [0-9]+( (through|and) [0-9]+)?[: ]*|[0-9.]+e[-+][0-9]+ \\*");

  private final Ledger ledger;
  private final Header headers;
  private final List<NamedArray> arrays = new ArrayList<>();

  /** The text and the comment since the last row of data. */
  private final List<Line> titles = new ArrayList<>();

  private @Nullable Line comment;
  private int displayed;

  /** The array that is being filled. */
  private @Nullable NamedArray open;

  /** A line is judged when the next is known. */
  private @Nullable Line waiting;

  private Sections(Header headers) {
    this.headers = headers;
    ledger = headers.ledger();
  }

  /** The tables among loose lines. Lists without names that follow one another are one table. */
  static List<NamedArray> of(List<NamedArray> all, Syntax syntax, Ledger ledger) {
    List<NamedArray> arrays = new ArrayList<>();
    int unnamed = -1;
    for (NamedArray array : all) {
      if (array.storage() == Storage.CELLS || array.storage() == Storage.WORDS) {
        Header headers = new Header(ledger, array.storage() == Storage.WORDS, syntax.base());
        for (NamedArray lines : new Sections(headers).cut(array.lines())) {
          NamedArray table = PandasHeader.remove(lines, syntax, ledger);
          table = syntax.signedBits() > 0 ? table : RowLabels.hexadecimal(table, ledger);
          arrays.add(syntax.rows() ? table : RowLabels.split(table, ledger));
        }
      } else if (array.name() != null || array.height() > 1 || !array.header().isEmpty()) {
        arrays.add(array);
      } else if (unnamed == arrays.size()) {
        arrays.get(unnamed - 1).lines().add(array.first());
      } else {
        arrays.add(new NamedArray(null, new ArrayList<>(array.lines()), array.storage()));
        unnamed = arrays.size();
      }
    }
    return arrays;
  }

  private List<NamedArray> cut(List<Line> lines) {
    boolean apart = false;
    for (Line line : lines) {
      boolean blank = line.gap() == Gap.COMMENT || (line.cells().isEmpty() && line.name() == null);
      if (!blank) {
        Line before = waiting;
        waiting = apart ? line.after(Gap.BLANK) : line;
        if (before != null) {
          take(before, waiting);
        }
      } else if (line.gap() == Gap.COMMENT && open == null && numbers(waiting) == 0) {
        comment = line; // NumPy writes a header as one
      }
      apart = blank;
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
      Header.add(titles, line);
    }
  }

  /** In any language, "Columns 1 to 10" stands above ten cells, and the next such line has 11. */
  private void refuseDisplay(Line line, @Nullable Line next) {
    boolean worded = line.cells().size() < 8 && !Cell.all(line.cells(), x -> true);
    String text = worded ? line.text().strip() : "";
    int[] range = Numerals.wholes(text);
    boolean goesOn = displayed > 1 && range.length > 0 && range[0] == displayed + 1;
    if ((goesOn && range.length < 3) || DISPLAY.matcher(text).matches()) {
      String why = "is from a display, which wraps and rescales a matrix. Use writematrix or save";
      throw ledger.refuse(line.place(), text, why);
    } else if (range.length == 2 && range[0] == 1 && range[1] == numbers(next)) {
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
    Cell first =
        line.cells().stream().dropWhile(Cell::isEmpty).findFirst().orElse(Cell.Label.EMPTY);
    String label = line.name() != null ? line.name() : first.isWord() ? first.text() : "";
    return Role.TOTAL.matcher(label).matches() && !label.equals(array.first().cell(0).text());
  }

  private static long numbers(@Nullable Line line) {
    List<Cell> cells = line == null ? List.of() : line.cells();
    return cells.stream().filter(cell -> !(cell instanceof Cell.Label) && !cell.isLetter()).count();
  }

  /** Data are mostly numbers, or have some and fit the table that they stand in. */
  private boolean isData(Line line, @Nullable Line next) {
    long words = line.cells().stream().filter(Cell::isWord).count();
    long numbers = numbers(line);
    String name = line.name();
    int size = line.cells().size();
    if (line.cells().stream().anyMatch(cell -> cell instanceof Cell.Run)) {
      return name == null || (Role.of(name).isData() && Role.of(name) != Role.POWER);
    } else if (name != null) {
      return size > 1 && (words == 0 || (numbers >= words && numbers > 2));
    } else if (words == 0) {
      return true;
    } else if (open == null && numbers == Collections.frequency(line.texts(), "-")) {
      return false; // a row of units has dashes for the columns without one
    } else if (numbers == 0 || numbers > words) {
      return numbers > 0;
    } else if (open != null && titles.isEmpty()) {
      return !headers.spaced() || size == open.first().cells().size();
    } else if (!titles.isEmpty() && Header.isBeyondDoubt(titles.get(titles.size() - 1), size)) {
      return true;
    } else if (next == null || next.cells().size() != size || numbers(next) == 0) {
      return false;
    }
    return numbers == words
        || IntStream.range(0, size).allMatch(k -> line.cell(k).isWord() == next.cell(k).isWord());
  }

  /** Where sequences run down columns, a word just below a number is a symbol gone wrong. */
  private void requireApart(Line line, NamedArray array, boolean last) {
    int width = array.lines().get(array.height() - 1).cells().size();
    boolean narrow = width == 1 || (width == 2 && array.height() > 1);
    boolean downwards = narrow || Roles.of(array.header()).contains(Role.IMAGINARY);
    boolean footer = last && line.text().matches("(?s).*\\p{L}{2} \\p{L}{2}.*|```");
    boolean apart = line.gap() != Gap.NONE || line.name() != null || footer;
    if (downwards && !apart && !(array.first().cell(0) instanceof Cell.Run)) {
      int column = (int) line.cells().stream().takeWhile(Cell::isEmpty).count();
      String how = ", or put a blank line above it if it is a title";
      throw ledger.refuse(line.at(column), Cells.complaint(line.cell(column)) + how);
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
    Header.Titles found = headers.find(titles, comment, first, waiting);
    List<String> header = List.of();
    if (found != null) {
      header = found.names();
      titles.remove(found.line());
      ledger.note(
          "took " + found.line().place() + " for a header: " + Ledger.quote(found.line().text()));
    } else if (open != null && open.header().size() == first.cells().size()) {
      header = open.header();
    }
    String name = null;
    for (Line title : titles) {
      skip(title);
      name = title.cells().isEmpty() ? title.name() : title.text();
    }
    titles.clear();
    comment = null;
    name = name != null && name.length() <= 24 ? name : null;
    return new NamedArray(name, header, new ArrayList<>(), Storage.ROWS);
  }

  private void skip(Line title) {
    ledger.skip("text", title.place(), title.text());
  }
}
