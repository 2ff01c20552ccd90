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
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the layout of an array, and refuses one that can be read in two ways. */
record Doubts(NamedArray array, Columns columns, Ledger ledger, Options options, boolean sets) {
  /** So many rising numbers are no accident, whatever their steps. */
  private static final int RISING = 6;

  private static final String SEQUENCE =
      "(?s)(seq|code|pre|pilot|golay|user|ant|root|ltf|stream|tx|g[ab]).*";

  /** What programs call columns that have no names, and what people call the parts of anything. */
  private static final String ANY =
      "(?s).?|[-0-9]+|(col\\w*?|var|ch\\w*?|field|val\\w*?|data|.)[ _]?[0-9a-z]|cos|sin|.*[^ -~].*";

  Layout layout() {
    int parts = columns.count(Role.REAL) + columns.count(Role.IMAGINARY);
    boolean row = array.height() == 1 || symbols(array.first()).get(0) instanceof Cell.Run;
    Layout given = options.layout();
    if (columns.scale() >= 0 && (options.turn() > 0 || options.timeDomain())) {
      throw ledger.refuse("", "holds an export's symbols. Leave out --phases and --time-domain");
    } else if (columns.scale() >= 0 || (given == null && parts > 2 && options.wordLength() > 0)) {
      return parts > 0 ? Layout.RE_IM_ROWS : Layout.ROWS;
    } else if (columns.count(Role.PHASE) > 0 && options.turn() == 0) {
      throw ledger.ambiguous(array, "the columns hold phases. Give --phases H, deg or rad");
    } else if (array.storage() == Storage.COLUMNS) {
      return parts > 0 ? Layout.RE_IM : Layout.COLUMNS;
    } else if (given == Layout.ROWS || given == Layout.COLUMNS) {
      // A vector is one sequence, whichever way it lies.
      return row ? Layout.ROWS : columns.data().size() == 1 ? Layout.COLUMNS : given;
    }
    return given != null ? given : ofParts(parts, row);
  }

  private Layout ofParts(int parts, boolean row) {
    int width = columns.data().size();
    String name = Objects.toString(array.first().name(), array.label());
    name = width == 1 && !name(0).isEmpty() ? name(0) : name;
    boolean interleaved = Role.of(name) == Role.INTERLEAVED && options.turn() == 0 && isReal();
    interleaved &= (row ? width : width * array.height()) % 2 == 0;
    if (width == 2 && !row && (interleaved || name.contains("complex"))) {
      return Layout.RE_IM;
    } else if (interleaved && parts == 0 && (width == 1 || row)) {
      ledger.note("took " + Ledger.quote(name) + " for real and imaginary parts in turn");
      return Layout.RE_IM_ROWS;
    } else if (interleaved || parts > 2) {
      String ways = "a sequence (--layout re-im), or each row (--layout re-im-rows)";
      throw ledger.ambiguous(array, "each pair of re and im columns may be " + ways);
    }
    refuseTotal();
    return parts == 2 ? Layout.RE_IM : ofSymbols(width, array.height(), row);
  }

  private Layout ofSymbols(int width, int height, boolean row) {
    for (int k : columns.data()) {
      if (columns.name(k).contains("-1")
          && columns.name(k + 1).equals(columns.name(k).replace("-1", "1"))) {
        String how = " has no subcarrier 0 after it. Add a column of zeros, or give --layout rows";
        throw ledger.ambiguous(array, Ledger.quote(columns.name(k)) + how);
      }
    }
    List<Line> nameless = array.lines().stream().filter(line -> line.name() == null).toList();
    boolean placed = columns.count(Role.CARRIER) + columns.count(Role.FREQUENCY) > 0;
    if (width == 1 && !row) {
      refusePandasHeader();
      return Layout.COLUMNS;
    } else if (!row && !nameless.isEmpty() && nameless.size() < height) {
      String why = "starts a row without a name, which may continue another. Put [ ] around them";
      throw suspect(nameless.get(0), why);
    } else if (row || nameless.isEmpty() || (width == 2 && options.wordLength() == 2 && !placed)) {
      return Layout.ROWS;
    }
    refuseIndex();
    boolean tall = height > width && width != options.wordLength();
    boolean unlabelled = columns.label() < 0 || columns.role(columns.label()).isPosition();
    boolean whole = nameless.stream().skip(1).allMatch(line -> line.gap() == Line.Gap.NONE);
    boolean pair = width == 2 && sets && whole;
    boolean named = !namesSymbols() && columns.data().stream().allMatch(this::namesASequence);
    if ((tall && (pair || (unlabelled && named))) || (width > 2 && placed && !namesSymbols())) {
      return Layout.COLUMNS;
    } else if (width == 2) {
      String ways = "two sequences (--layout columns), or a short one in each row (--layout rows)";
      String parts = "real and imaginary parts (--layout re-im), ";
      String real = parts + "one column with decimal commas (--delimiter semicolon), ";
      throw ledger.ambiguous(array, "two columns may be " + (isReal() ? real : "") + ways);
    }
    refuseHeader();
    if (tall && unlabelled && !array.header().isEmpty() && !namesSymbols()) {
      String ways = " may name a sequence (--layout columns), or a symbol of each (--layout rows)";
      throw ledger.ambiguous(array, Ledger.quote(name(0)) + ways);
    } else if (tall && unlabelled && name(0).matches("|0|column .*")) {
      boolean frame = array.storage() == Storage.RECORDS && isNarrow(array, width, options);
      doubtTall(array, width, frame, options, ledger);
    }
    return Layout.ROWS;
  }

  /** Whether a matrix of parts, such as re beside im, has a sequence in each column. */
  static boolean partsRunDown(NamedArray array, Options options, Ledger ledger) {
    doubtTall(array, array.width(), isNarrow(array, array.width(), options), options, ledger);
    return options.layout() == Layout.COLUMNS;
  }

  /** Whether it has many short rows, and is unlike a typed codebook, which has few values. */
  private static boolean isNarrow(NamedArray array, int width, Options options) {
    int height = array.height();
    boolean few = 2 * array.column(1).stream().distinct().count() < height;
    boolean typed = array.storage() == Storage.ROWS && width % 2 == 0 && few;
    return width < 8 && height > Math.max(11, 2 * width) && !typed && options.turn() == 0;
  }

  /**
   * Long columns beside short rows may be the sequences. That is a note, unless it is likely, as it
   * is in a file of MATLAB's.
   */
  private static void doubtTall(
      NamedArray array, int width, boolean likely, Options options, Ledger ledger) {
    int height = array.height();
    if (options.layout() != null || options.wordLength() > 0 || height <= width) {
      return;
    } else if (likely || array.storage() == Storage.MATLAB) {
      String shape = "it has " + height + " rows and " + width + " columns";
      throw ledger.ambiguous(array, shape + ". Give --layout rows or --layout columns");
    } else if (height > 2 * width) {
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

  /** Whether a column has symbols under a name of its own, such as Ga, that tells of no part. */
  private boolean namesASequence(int column) {
    String name = Role.plain(columns.name(column));
    boolean symbols = options.turn() > 0 || Roles.areSigned(array.column(column));
    return Role.of(name) == Role.SYMBOL
        && (name.matches(SEQUENCE) || (symbols && !name.matches(ANY)));
  }

  private List<Cell> symbols(Line line) {
    return NamedArray.view(columns.data().size(), k -> line.cell(columns.data().get(k)));
  }

  private Stream<Cell.Value> numbers(List<Line> lines) {
    Stream<Cell> cells = lines.stream().flatMap(line -> symbols(line).stream());
    return cells.filter(Cell.Value.class::isInstance).map(Cell.Value.class::cast);
  }

  private boolean isReal() {
    return numbers(array.lines()).allMatch(z -> z.im() == 0);
  }

  private double largest(int from, int to) {
    Stream<Cell.Value> all = numbers(array.lines().subList(from, to));
    return all.mapToDouble(z -> Math.max(Math.abs(z.re()), Math.abs(z.im()))).reduce(0, Math::max);
  }

  private InputException suspect(Line line, String doubt) {
    return ledger.refuse(line, columns.data().get(0), doubt + ". If it is as meant, give --layout");
  }

  /** The first column may only count the rows or the subcarriers. */
  private void refuseIndex() {
    List<Cell> first = array.column(columns.data().get(0));
    int k = columns.label();
    boolean same = k >= 0 && columns.name(k).isEmpty() && Set.copyOf(array.column(k)).size() == 1;
    double span = first.get(first.size() - 1).real() - first.get(0).real();
    boolean dense = first.size() > 3 && span <= first.size() && span % 1 == 0;
    boolean counts = (first.size() > 2 || same) && (Cell.count(first, 0) || Cell.count(first, 1));
    boolean rises = Cell.rise(first) && (first.size() >= RISING || dense || counts);
    if (rises && (!namesSymbols() || name(0).equals("0"))) {
      String how = "If so, add a header such as subcarrier,re,im or index,s0,s1,s2";
      throw suspect(array.first(), "starts a rising column, which may be an index. " + how);
    }
  }

  private void refuseHeader() {
    List<Cell> top = symbols(array.first());
    boolean rises =
        array.header().isEmpty() && options.turn() == 0 && top.size() > 3 && Cell.rise(top);
    if (rises && (top.size() > 2 * RISING || largest(0, 1) > largest(1, array.height()))) {
      throw suspect(array.first(), "starts a rising row, which may be a header. If so, remove it");
    }
  }

  private void refusePandasHeader() {
    List<Cell> cells = array.column(columns.data().get(0));
    boolean bare = array.header().isEmpty() && array.name() == null && cells.size() > 4;
    boolean plain = options.turn() == 0 && !options.fftOrder() && !options.timeDomain();
    boolean once = cells.stream().filter(cell -> cell.real() == 0).count() == 1;
    if (bare && plain && once && cells.get(0).text().equals("0")) {
      throw suspect(array.first(), "is the only zero. If it is pandas' header, remove it");
    }
  }

  private void refuseTotal() {
    int above = array.height() - 1;
    Line last = array.lines().get(above);
    double size = largest(above, above + 1);
    boolean sums = above >= (columns.data().size() > 2 ? 2 : 4) && options.turn() == 0;
    for (int k = 0; k < columns.data().size() && sums; k++) {
      List<Cell> cells = array.column(columns.data().get(k));
      double sum = cells.stream().limit(above).mapToDouble(Cell::real).sum();
      sums = Math.abs(sum - cells.get(above).real()) < 1e-9 * size;
    }
    boolean bare = columns.label() < 0 || last.cell(columns.label()).isEmpty();
    if (sums && bare && size > largest(0, above)) {
      throw suspect(last, "starts a row that sums up those above. If it is a total, remove it");
    }
  }
}
