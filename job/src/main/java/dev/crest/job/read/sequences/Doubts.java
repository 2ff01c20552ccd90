package dev.crest.job.read.sequences;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Role;
import dev.crest.job.read.roles.Roles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Chooses the layout of an array, and refuses one that can be read in two ways. */
record Doubts(NamedArray array, Columns columns, Ledger ledger, Options options, boolean sets) {
  /** So many rising numbers are no accident, whatever their steps. */
  static final int RISING = 6;

  private static final String SEQUENCE =
      "(?s)(seq|code|pre|pilot|golay|user|ant|root|ltf|stream|tx|g[ab]).*";

  /** What programs call columns that have no names, and what people call the parts of anything. */
  private static final String ANY =
      "(?s).?|[-0-9]+|(col\\w*?|var|ch\\w*?|field|val\\w*?|data|.)[ _]?[0-9a-z]|cos|sin|.*[^ -~].*";

  /** So many of the columns are named as real or imaginary parts. */
  Layout layout(int parts) {
    int width = columns.data().size();
    int height = array.height();
    if (parts > 2 && options.wordLength() == 0) {
      throw ledger.ambiguous(
          array,
          "each pair of re and im columns may be a sequence (--layout re-im), or each row (--layout"
              + " re-im-rows)");
    }
    String name =
        width == 1 && !array.header().isEmpty()
            ? name(0)
            : Objects.toString(array.first().name(), "" + array.name());
    boolean interleaved = Role.of(name) == Role.INTERLEAVED && options.turn() == 0 && isReal();
    if (parts > 2 || (interleaved && (width == 1 || height == 1))) {
      if (interleaved) {
        ledger.note("took " + Ledger.quote(name) + " for real and imaginary parts in turn");
      }
      return Layout.RE_IM_ROWS;
    }
    if (width == 2 && height > 1 && (interleaved || name.contains("complex"))) {
      return Layout.RE_IM;
    }
    if (interleaved && parts == 0) {
      throw ledger.ambiguous(
          array,
          "parts may take turns along its rows (--layout re-im-rows) or columns (--layout re-im),"
              + " or not at all (--layout rows)");
    }
    unlabelledTotal();
    return parts == 2 ? Layout.RE_IM : ofSymbols(width, height);
  }

  private Layout ofSymbols(int width, int height) {
    headerWithoutDc();
    if (symbols(array.first()).get(0) instanceof Cell.Run || height == 1) {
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
          "starts a row without a name, which may continue another. Put [ ] around a long sequence,"
              + " or give --layout rows");
    }
    boolean placed = columns.count(Role.CARRIER) + columns.count(Role.FREQUENCY) > 0;
    if (nameless.isEmpty() || (width == options.wordLength() && width == 2 && !placed)) {
      return Layout.ROWS;
    }
    unnamedIndex();
    boolean unlabelled = columns.label().stream().allMatch(k -> columns.role(k).isPosition());
    boolean whole = array.lines().stream().skip(1).allMatch(line -> line.gap() == Line.Gap.NONE);
    if (height > width
        && width != options.wordLength()
        && ((width == 2 && sets && whole) || (unlabelled && namesSequences()))) {
      return Layout.COLUMNS;
    }
    if (width == 2) {
      String real =
          "the real and imaginary parts of one sequence (--layout re-im), one real column with"
              + " decimal commas (--delimiter semicolon), ";
      throw ledger.ambiguous(
          array,
          "two columns may be "
              + (isReal() ? real : "")
              + "two sequences (--layout columns), or a short sequence in each row (--layout"
              + " rows)");
    }
    if (placed && !namesSymbols()) {
      return Layout.COLUMNS;
    }
    unnamedHeader();
    if (height > width && width != options.wordLength() && unlabelled) {
      if (!array.header().isEmpty() && !namesSymbols()) {
        throw ledger.ambiguous(
            array,
            Ledger.quote(name(0))
                + " may name a sequence (--layout columns), or a symbol of each (--layout rows)");
      }
      if (array.header().isEmpty() || name(0).matches("0|column .*")) {
        refuseTall(array, width, options, ledger);
      }
    }
    return Layout.ROWS;
  }

  /** For a matrix of parts, magnitudes or phases. */
  static boolean runsDown(NamedArray array, Options options, Ledger ledger) {
    if (options.layout() == null) {
      refuseTall(array, array.width(), options, ledger);
    }
    return options.layout() == Layout.COLUMNS;
  }

  /** Long columns beside short rows, unless those are the words of a codebook. */
  private static void refuseTall(NamedArray array, int width, Options options, Ledger ledger) {
    int height = array.height();
    boolean narrow = width < 8 && height > 2 * width && height >= 12 && options.turn() == 0;
    boolean typed =
        array.storage() == Storage.ROWS
            && width % 2 == 0
            && array.column(1).stream().distinct().count() * 2 < height;
    boolean rows = typed || ledger.at("").endsWith("members.npy");
    boolean tall = array.storage() == Storage.MATLAB ? height > width : narrow && !rows;
    if (tall && options.wordLength() == 0) {
      String shape = String.format("it has %d rows and %d columns", height, width);
      throw ledger.ambiguous(array, shape + ". Give --layout rows or --layout columns");
    }
    if (height > 2 * width) {
      ledger.note("took each row for a sequence. For one in each column, give --layout columns");
    }
  }

  private String name(int k) {
    return columns.name(columns.data().get(k));
  }

  /** Whether the header numbers the symbols, and not the sequences. */
  private boolean namesSymbols() {
    return !Roles.series(array.header()).isEmpty() && !Role.plain(name(0)).matches(SEQUENCE);
  }

  /** Whether each column has symbols under a name of its own, such as Ga, that tells of no part. */
  private boolean namesSequences() {
    return !namesSymbols()
        && columns.data().stream()
            .allMatch(
                k -> {
                  String name = Role.plain(columns.name(k));
                  return (name.matches(SEQUENCE) || !name.matches(ANY))
                      && Role.of(name) == Role.SYMBOL
                      && (options.turn() > 0 || Roles.areSigned(array.column(k)));
                });
  }

  private boolean isReal() {
    return array.lines().stream()
        .flatMap(line -> symbols(line).stream())
        .noneMatch(cell -> cell instanceof Cell.Value value && value.im() != 0);
  }

  private double largest(List<Line> lines) {
    return lines.stream()
        .flatMap(line -> symbols(line).stream())
        .mapToDouble(
            cell -> cell instanceof Cell.Value z ? Math.max(Math.abs(z.re()), Math.abs(z.im())) : 0)
        .reduce(0, Math::max);
  }

  private List<Cell> symbols(Line line) {
    return NamedArray.view(columns.data().size(), k -> line.cell(columns.data().get(k)));
  }

  private InputException suspect(Line line, String complaint) {
    return ledger.refuse(line, columns.data().get(0), complaint);
  }

  /** The first column may only count the rows or the subcarriers. */
  private void unnamedIndex() {
    List<Cell> first = array.column(columns.data().get(0));
    boolean sameLabels =
        columns.label().stream()
            .anyMatch(
                k -> array.column(k).stream().distinct().count() == 1 && columns.name(k).isEmpty());
    double span = first.get(first.size() - 1).real() - first.get(0).real();
    boolean dense = first.size() > 3 && span <= first.size() && span % 1 == 0;
    boolean counts =
        (first.size() > 2 || sameLabels) && (Cell.count(first, 0) || Cell.count(first, 1));
    if ((!namesSymbols() || name(0).equals("0"))
        && Cell.rise(first)
        && (first.size() >= RISING || dense || counts)) {
      throw suspect(
          array.first(),
          "starts a rising column, which may be an index. If so, add a header such as"
              + " subcarrier,re,im or index,s0,s1,s2. If it holds symbols, give --layout");
    }
  }

  private void unnamedHeader() {
    List<Cell> top = symbols(array.first());
    if (array.header().isEmpty()
        && options.turn() == 0
        && top.size() > 3
        && Cell.rise(top)
        && (top.size() > 2 * RISING
            || largest(List.of(array.first()))
                > largest(array.lines().subList(1, array.height())))) {
      throw suspect(
          array.first(),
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
    boolean alone =
        cells.get(0).text().equals("0")
            && cells.stream().skip(1).noneMatch(cell -> cell.real() == 0);
    if (array.header().isEmpty()
        && array.name() == null
        && options.isPlain()
        && cells.size() > 4
        && alone) {
      throw suspect(
          array.first(),
          "is the only zero, and may be the header that pandas writes. If so, remove it. If it is a"
              + " symbol, give --layout columns");
    }
  }

  private void unlabelledTotal() {
    List<Line> above = array.lines().subList(0, array.height() - 1);
    Line last = array.lines().get(above.size());
    double size = largest(List.of(last));
    Predicate<Integer> sums =
        k ->
            Math.abs(
                    above.stream().mapToDouble(line -> line.cell(k).real()).sum()
                        - last.cell(k).real())
                < 1e-9 * size;
    if (above.size() >= (columns.data().size() > 2 ? 2 : 4)
        && options.turn() == 0
        && columns.data().stream().allMatch(sums)
        && size > largest(above)
        && columns.label().stream().allMatch(k -> last.cell(k).isEmpty())) {
      throw suspect(
          last,
          "starts a row that is the sum of those above. If it is a total, remove it. If it holds"
              + " symbols, give --layout");
    }
  }
}
