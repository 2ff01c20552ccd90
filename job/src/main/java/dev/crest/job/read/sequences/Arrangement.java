package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Cell.Value;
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
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * Takes the sequences out of one array, in the layout that is given or that it implies.
 *
 * @param sets whether several are expected in this array
 */
record Arrangement(
    NamedArray array,
    Columns columns,
    Symbols symbols,
    Ledger ledger,
    Options options,
    boolean sets) {
  List<Input> read() {
    List<Integer> data = columns.data();
    if (data.isEmpty()) {
      String header = Ledger.quote(String.join(" ", array.header()));
      throw ledger.refuse(array.place(), "the header " + header + " names no symbols. Remove it");
    }
    Downwards downwards = new Downwards(array, columns, symbols, ledger, options, sets);
    int phases = columns.count(Role.PHASE);
    if ((phases == 1 && !(array.first().cell(data.get(0)) instanceof Cell.Run))
        || columns.count(Role.MAGNITUDE) > 0) {
      return downwards.polar();
    }
    Layout layout = layout();
    if (layout == Layout.RE_IM_ROWS && data.size() == 1 && array.height() > 1) {
      List<Cell> parts = array.column(data.get(0));
      columns.skipAllBut(ledger);
      NamedArray row =
          new NamedArray(
              null, List.of(), List.of(new Line(array.place(), null, parts)), Storage.ROWS);
      Columns own = new Columns(row);
      return new Arrangement(row, own, symbols, ledger, options, sets).across(own.data(), 2);
    }
    return switch (layout) {
      case ROWS -> across(data, 1);
      case RE_IM_ROWS -> across(partColumns(), 2);
      case COLUMNS -> downwards.plain();
      case RE_IM -> downwards.pairs(partColumns());
    };
  }

  private Layout layout() {
    int parts = columns.count(Role.REAL) + columns.count(Role.IMAGINARY);
    if (columns.scale().isPresent()) {
      if (options.turn() > 0 || options.timeDomain()) {
        throw ledger.refuse("", "holds an export's symbols. Leave out --phases and --time-domain");
      }
      return parts > 0 ? Layout.RE_IM_ROWS : Layout.ROWS;
    }
    if (columns.count(Role.PHASE) > 0 && options.turn() == 0) {
      throw ledger.ambiguous(array, "the columns hold phases. Give --phases H, deg or rad");
    }
    Layout given =
        array.storage() != Storage.COLUMNS
            ? options.layout()
            : parts > 0 ? Layout.RE_IM : Layout.COLUMNS;
    if (given == Layout.ROWS || given == Layout.COLUMNS) {
      // A vector is one sequence, whichever way it lies.
      boolean run = array.first().cell(columns.data().get(0)) instanceof Cell.Run;
      return array.height() == 1 || run
          ? Layout.ROWS
          : columns.data().size() == 1 ? Layout.COLUMNS : given;
    }
    return given != null ? given : new Doubts(array, columns, ledger, options, sets).layout(parts);
  }

  /** The columns of real and imaginary parts in turn, by their names if they have those. */
  private List<Integer> partColumns() {
    if (options.turn() > 0) {
      throw ledger.refuse(array.place(), "these are real and imaginary parts. Leave out --phases");
    }
    List<Integer> real = inOrder(columns.all(role -> role == Role.REAL));
    List<Integer> imaginary = inOrder(columns.all(role -> role == Role.IMAGINARY));
    int size = columns.data().size();
    if (!real.isEmpty() && (2 * real.size() != size || real.size() != imaginary.size())) {
      throw ledger.ambiguous(array, "the columns are not pairs of re and im. Give --select");
    }
    return real.isEmpty()
        ? columns.data()
        : NamedArray.view(size, k -> (k % 2 == 0 ? real : imaginary).get(k / 2));
  }

  /** The parts of a word go by the numbers in their names, as {@code encode} writes them. */
  private List<Integer> inOrder(List<Integer> parts) {
    boolean word =
        options.wordLength() > 0
            && parts.stream().allMatch(k -> columns.name(k).matches("(re|im)_[0-9]{1,9}"));
    Function<Integer, Integer> number = k -> word ? Numerals.wholes(columns.name(k))[0] : k;
    return parts.stream().sorted(Comparator.comparing(number)).toList();
  }

  /** One sequence in each row, from these columns, of which so many make a symbol. */
  private List<Input> across(List<Integer> data, int parts) {
    List<Input> inputs = new ArrayList<>();
    OptionalInt label = columns.label();
    OptionalInt scale = columns.scale();
    columns.skipAllBut(ledger, label, scale);
    int last = data.get(data.size() - 1);
    boolean figures =
        columns.all(role -> role.compareTo(Role.OTHER) <= 0).stream()
            .anyMatch(k -> k > data.get(0));
    for (Line line : array.lines()) {
      int size = data.size();
      while (size > 1 && line.cell(data.get(size - 1)).isEmpty()) {
        size--;
      }
      int end = data.get(size - 1);
      if (figures && end < last && line.cell(end) instanceof Value && line.cells().size() <= last) {
        throw ledger.refuse(
            line,
            end,
            "ends a short row, and may belong under a later name. Fill the row with empty cells");
      }
      double factor = scale.isPresent() ? symbols.real(line, scale.getAsInt()) : 0;
      if (scale.isPresent() && !(factor > 1e-50 && factor < 1e50)) {
        throw ledger.refuse(
            line,
            scale.getAsInt(),
            "is not the scale of an exported member. Correct it, or remove the column");
      }
      Sequence a = symbols.row(line, data.subList(0, size), parts);
      String cell = label.isPresent() ? line.cell(label.getAsInt()).text() : "";
      String name = (Objects.requireNonNullElse(line.name(), "") + " " + cell).strip();
      String place = ledger.at(line.at(data.get(0)));
      inputs.add(
          new Input(
              options.fftOrder() ? Input.centred(a) : a,
              name.isEmpty() ? null : name,
              place,
              factor));
    }
    if (inputs.stream().map(input -> input.symbols().length()).distinct().count() > 1) {
      ledger.note(
          "the rows differ in length. An empty cell at the end of a row is not a zero symbol");
    }
    return inputs;
  }
}
