package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Cell.Value;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Role;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The sequences of an array that has one in each row. */
record Across(NamedArray array, Columns columns, Symbols symbols, Ledger ledger, Options options) {
  /**
   * Reads the rows.
   *
   * @param data the columns of the symbols, or of their parts in turn
   */
  List<Input> read(List<Integer> data, boolean parts) {
    List<Input> inputs = new ArrayList<>();
    OptionalInt label = columns.label();
    OptionalInt scale = columns.scale();
    columns.skipAllBut(ledger, label, scale);
    boolean figures =
        columns.all(role -> role == Role.OTHER).stream().anyMatch(k -> k > data.get(0));
    for (Line line : array.lines()) {
      int size = data.size();
      while (size > 1 && line.cell(data.get(size - 1)).isEmpty()) {
        size--;
      }
      if (figures
          && size < data.size()
          && line.cell(data.get(size - 1)) instanceof Value
          && line.cells().size() <= data.get(data.size() - 1)) {
        throw ledger.refuse(
            line.at(data.get(size - 1)),
            Ledger.quote(line.cell(data.get(size - 1)).text())
                + " ends a short row, and may belong under a later name. Fill the row with empty"
                + " cells");
      }
      Input input =
          Input.of(
              row(line, data, size, parts), name(line, label), ledger.at(line.at(data.get(0))));
      input = options.fftOrder() ? input.centred() : input;
      inputs.add(scale.isPresent() ? input.scaled(scale(line, scale.getAsInt())) : input);
    }
    if (inputs.stream().map(input -> input.symbols().length()).distinct().count() > 1) {
      ledger.note(
          "the rows differ in length. An empty cell at the end of a row is not a zero symbol");
    }
    return inputs;
  }

  private double scale(Line line, int column) {
    double scale = symbols.real(line, column);
    if (!(scale > 1e-50 && scale < 1e50)) {
      throw ledger.refuse(
          line.at(column),
          Ledger.quote(line.cell(column).text())
              + " is not the scale of an exported member. Correct it, or remove the column");
    }
    return scale;
  }

  private static @Nullable String name(Line line, OptionalInt label) {
    String cell = label.isPresent() ? line.cell(label.getAsInt()).text() : "";
    String name = (Objects.requireNonNullElse(line.name(), "") + " " + cell).strip();
    return name.isEmpty() ? null : name;
  }

  private Sequence row(Line line, List<Integer> data, int size, boolean parts) {
    if (parts) {
      if (size % 2 != 0) {
        throw ledger.refuse(line.at(data.get(size - 1) + 1), "the last symbol lacks a part");
      }
      return Symbols.sequence(
          size / 2, i -> symbols.parts(line, data.get(2 * i), data.get(2 * i + 1)));
    }
    if (size == 1 && line.cell(data.get(0)) instanceof Cell.Run run) {
      return Symbols.sequence(
          run.symbols().size(), i -> symbols.of(run.symbols().get(i), () -> line.at(data.get(0))));
    }
    return Symbols.sequence(
        size, i -> symbols.of(line.cell(data.get(i)), () -> line.at(data.get(i))));
  }
}
