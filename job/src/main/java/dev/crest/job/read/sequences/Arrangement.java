package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.read.arrays.Numerals;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Role;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Takes the sequences out of one array, in the layout that is given or that it implies. */
record Arrangement(NamedArray array, Columns columns, Symbols symbols, Options options) {
  /** Several sequences may be expected in it, as sets. */
  static List<Input> read(NamedArray array, Symbols symbols, Options options, boolean sets) {
    Columns columns = new Columns(array);
    Arrangement table = new Arrangement(array, columns, symbols, options);
    Downwards downwards = new Downwards(array, columns, symbols, options, sets);
    List<Integer> data = columns.data();
    int phases = columns.count(Role.PHASE);
    boolean plain = options.turn() == 0;
    if (data.isEmpty()) {
      String header = String.join(" ", array.header());
      throw symbols.ledger.refuse(array.place(), header, "names no symbols. Remove the header");
    } else if (columns.count(Role.MAGNITUDE) > 0 ? phases > 0 || plain : phases == 1) {
      return downwards.polar();
    }
    Layout layout = new Doubts(array, columns, symbols.ledger, options, sets).layout();
    if (layout == Layout.RE_IM_ROWS && data.size() == 1 && array.height() > 1) {
      columns.skipAllBut(symbols.ledger);
      List<Line> row = List.of(new Line(array.place(), array.column(data.get(0))));
      NamedArray turned = new NamedArray(null, row, Storage.ROWS);
      Columns parts = new Columns(turned);
      return new Arrangement(turned, parts, symbols, options).across(parts.data(), 2);
    }
    return switch (layout) {
      case ROWS -> table.across(data, 1);
      case RE_IM_ROWS -> table.across(table.partColumns(), 2);
      case COLUMNS -> downwards.plain();
      case RE_IM -> downwards.pairs(table.partColumns());
    };
  }

  /** The columns of real and imaginary parts in turn, by their names if they have those. */
  private List<Integer> partColumns() {
    List<Integer> re = inOrder(columns.all(role -> role == Role.REAL));
    List<Integer> im = inOrder(columns.all(role -> role == Role.IMAGINARY));
    List<Integer> data = columns.data();
    if (options.turn() > 0) {
      throw symbols.ledger.refuse(array.place(), "has parts of symbols. Leave out --phases");
    } else if (!re.isEmpty() && (2 * re.size() != data.size() || re.size() != im.size())) {
      throw symbols.ledger.ambiguous(array, "re and im do not come in pairs. Give --select");
    }
    List<Integer> inTurn = NamedArray.view(data.size(), k -> (k % 2 == 0 ? re : im).get(k / 2));
    return re.isEmpty() ? data : inTurn;
  }

  /**
   * The parts of a word go by the numbers in their names, as {@code encode} and {@code export}
   * write them. Those put # before the first name, and a table tool moves it with its column.
   */
  private List<Integer> inOrder(List<Integer> parts) {
    boolean numbered =
        parts.stream().allMatch(k -> columns.name(k).matches("(# ?)?(re|im)_[0-9]{1,9}"));
    boolean words =
        options.wordLength() > 0
            || columns.scale() >= 0
            || (options.layout() == Layout.RE_IM_ROWS && array.header().contains("# re_0"));
    Comparator<Integer> order = Comparator.comparing(k -> Numerals.wholes(columns.name(k))[0]);
    return numbered && words ? parts.stream().sorted(order).toList() : parts;
  }

  /** One sequence in each row, from these columns, of which so many make a symbol. */
  private List<Input> across(List<Integer> data, int parts) {
    Ledger ledger = symbols.ledger;
    List<Input> inputs = new ArrayList<>();
    int label = columns.label();
    int scale = columns.scale();
    columns.skipAllBut(ledger, label, scale);
    int last = data.get(data.size() - 1);
    boolean figures = columns.all(Role::isFigure).stream().anyMatch(k -> k > data.get(0));
    for (Line line : array.lines()) {
      int size = data.size();
      while (size > 1 && line.cell(data.get(size - 1)).isEmpty()) {
        size--;
      }
      int end = data.get(size - 1);
      double factor = scale < 0 ? 0 : symbols.real(line, scale);
      if (figures && line.cell(end) instanceof Cell.Value && line.cells().size() <= last) {
        String why = "ends a short row, and may belong under a later name. Add empty cells";
        throw ledger.refuse(line, end, why);
      } else if (scale >= 0 && !(factor > 1e-50 && factor < 1e50)) {
        throw ledger.refuse(line, scale, "is not the scale of an exported member. Correct it");
      }
      Sequence a = symbols.row(line, data.subList(0, size), parts);
      String name =
          Objects.toString(line.name(), "") + " " + (label < 0 ? "" : line.cell(label).text());
      a = options.fftOrder() ? Input.centred(a) : a;
      String place = ledger.at(line.at(data.get(0)));
      inputs.add(new Input(a, name.isBlank() ? null : name.strip(), place, factor));
    }
    if (inputs.stream().map(input -> input.symbols().length()).distinct().count() > 1) {
      ledger.note("the rows differ in length. An empty cell at the end is not a zero symbol");
    }
    return inputs;
  }
}
