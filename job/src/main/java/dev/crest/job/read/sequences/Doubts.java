package dev.crest.job.read.sequences;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Role;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses the layout of an array of plain symbols, and refuses one that can be read in two ways.
 */
record Doubts(NamedArray array, Columns columns, Ledger ledger, Options options) {
  /** So many rising numbers are no accident, whatever their steps. */
  private static final int RISING = 6;

  Layout layout() {
    int width = columns.data().size();
    int height = array.height();
    headerWithoutDc();
    if (array.first().cell(columns.data().get(0)) instanceof Cell.Run || height == 1) {
      return Layout.ROWS;
    }
    if (width == 1) {
      pandasHeader();
      return Layout.COLUMNS;
    }
    Optional<Line> nameless =
        array.lines().stream().filter(line -> line.name() == null).findFirst();
    if (nameless.isPresent() && array.lines().stream().anyMatch(line -> line.name() != null)) {
      throw suspect(
          nameless.get(),
          0,
          "starts a row without a name, which may continue another. Put [ ] around a long"
              + " sequence, or give --layout rows");
    }
    if (nameless.isEmpty()) {
      return Layout.ROWS;
    }
    boolean placed = columns.count(Role.CARRIER) + columns.count(Role.FREQUENCY) > 0;
    if (width == options.wordLength() && width == 2 && !placed) {
      return Layout.ROWS;
    }
    unnamedIndex();
    if (width == 2) {
      boolean whole = array.lines().stream().skip(1).allMatch(line -> line.gap() == Line.Gap.NONE);
      if (options.sets() && height > 2 && whole) {
        return Layout.COLUMNS;
      }
      boolean real = columns.data().stream().allMatch(k -> largest(array.column(k), true) == 0);
      throw ledger.ambiguous(
          array,
          "two columns may be "
              + (real
                  ? "the real and imaginary parts of one sequence (--layout re-im), one real column"
                      + " with decimal commas (--delimiter semicolon), "
                  : "")
              + "two sequences (--layout columns), or a short sequence in each row (--layout"
              + " rows)");
    }
    if (array.storage() == Storage.MATLAB && height > width && options.wordLength() == 0) {
      throw ledger.ambiguous(
          array,
          String.format(
              "it has %d rows and %d columns. Give --layout rows or --layout columns",
              height, width));
    }
    if (placed && !namesSymbols()) {
      return Layout.COLUMNS;
    }
    unnamedHeader();
    if (height > width
        && width != options.wordLength()
        && columns.label().stream().allMatch(k -> columns.role(k).isPosition())) {
      if (!array.header().isEmpty() && !namesSymbols()) {
        throw ledger.ambiguous(
            array,
            Ledger.quote(columns.name(columns.data().get(0)))
                + " may name a sequence (--layout columns), or a symbol of each (--layout rows)");
      }
      if (array.header().isEmpty() && height > 2 * width) {
        ledger.note("took each row for a sequence. For one in each column, give --layout columns");
      }
    }
    return Layout.ROWS;
  }

  /** Whether the header numbers the symbols, and not the sequences. */
  private boolean namesSymbols() {
    return !Role.series(array.header()).isEmpty()
        && !Role.plain(columns.name(columns.data().get(0)))
            .matches("(?s)(seq|code|pre|pilot|golay|user|ant|root|ltf|stream|tx|g[ab]).*");
  }

  private static double largest(List<Cell> cells, boolean imaginary) {
    return cells.stream()
        .mapToDouble(
            cell ->
                cell instanceof Cell.Value value
                    ? Math.max(imaginary ? 0 : Math.abs(value.re()), Math.abs(value.im()))
                    : 0)
        .max()
        .orElse(0);
  }

  private double largest(List<Line> lines) {
    return lines.stream().mapToDouble(line -> largest(symbols(line), false)).max().orElse(0);
  }

  private List<Cell> symbols(Line line) {
    return NamedArray.view(columns.data().size(), k -> line.cell(columns.data().get(k)));
  }

  private InputException suspect(Line line, int k, String complaint) {
    int column = columns.data().get(k);
    return ledger.refuse(line.at(column), Ledger.quote(line.cell(column).text()) + " " + complaint);
  }

  /** Whether the first column only counts the rows or the subcarriers. */
  private boolean startsWithAnIndex() {
    List<Cell> first = array.column(columns.data().get(0));
    boolean sameLabels =
        columns.label().stream()
            .anyMatch(
                k -> array.column(k).stream().distinct().count() == 1 && columns.name(k).isEmpty());
    double span = first.get(first.size() - 1).real() - first.get(0).real();
    return Cell.rise(first)
        && (first.size() >= RISING
            || (first.size() > 3 && span <= first.size() && span % 1 == 0)
            || ((first.size() > 2 || sameLabels)
                && (Cell.count(first, 0) || Cell.count(first, 1))));
  }

  private void unnamedIndex() {
    boolean named = namesSymbols() && !columns.name(columns.data().get(0)).equals("0");
    if (!named && startsWithAnIndex()) {
      throw suspect(
          array.first(),
          0,
          "starts a rising column, which may be an index. If so, add a header such as"
              + " subcarrier,re,im or index,s0,s1,s2. If it holds symbols, give --layout");
    }
  }

  private void unnamedHeader() {
    List<Cell> top = symbols(array.first());
    if (array.header().isEmpty()
        && options.phases() == 0
        && top.size() > 3
        && Cell.rise(top)
        && (top.size() > 2 * RISING
            || largest(top, false) > largest(array.lines().subList(1, array.height())))) {
      throw suspect(
          array.first(),
          0,
          "starts a rising row, which may be a header. If so, remove it. If it holds symbols, give"
              + " --layout rows");
    }
  }

  private void headerWithoutDc() {
    for (int k : columns.data()) {
      String name = columns.name(k);
      if (name.contains("-1") && columns.name(k + 1).equals(name.replace("-1", "1"))) {
        throw ledger.ambiguous(
            array,
            Ledger.quote(name)
                + " has no subcarrier 0 after it. Add a column of zeros, or give --layout rows");
      }
    }
  }

  private void pandasHeader() {
    List<Cell> cells = array.column(columns.data().get(0));
    if (array.header().isEmpty()
        && array.name() == null
        && options.isPlain()
        && cells.size() > 4
        && cells.get(0).equals(new Cell.Value(0, 0, Cell.Notation.PLAIN, "0"))
        && cells.stream().skip(1).noneMatch(cell -> cell.real() == 0)) {
      throw suspect(
          array.first(),
          0,
          "is the only zero, and may be the header that pandas writes. If so, remove it. If it is a"
              + " symbol, give --layout columns");
    }
  }

  void refuseUnlabelledTotal() {
    List<Line> above = array.lines().subList(0, array.height() - 1);
    Line last = array.lines().get(above.size());
    if (above.size() < (columns.data().size() > 2 ? 2 : 4) || options.phases() > 0) {
      return;
    }
    boolean sums =
        IntStream.range(0, columns.data().size())
            .map(columns.data()::get)
            .allMatch(
                k ->
                    Math.abs(
                            above.stream().mapToDouble(line -> line.cell(k).real()).sum()
                                - last.cell(k).real())
                        < 1e-9 * largest(symbols(last), false));
    if (sums
        && largest(List.of(last)) > largest(above)
        && columns.label().stream().allMatch(k -> last.cell(k).isEmpty())) {
      throw suspect(
          last,
          0,
          "starts a row that is the sum of those above. If it is a total, remove it. If it holds"
              + " symbols, give --layout");
    }
  }
}
