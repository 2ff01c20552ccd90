package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Cell.Value;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Role;
import dev.crest.job.read.roles.Unit;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The sequences of an array in which they run down the columns. */
record Downwards(
    NamedArray array,
    Columns columns,
    Symbols symbols,
    Ledger ledger,
    Options options,
    boolean sets) {
  /** A column of subcarriers can make many symbols out of few cells. */
  private static final long MAX_SYMBOLS = 1 << 27;

  /** The sequence down one column, or down two. */
  private record Track(String label, int column, Function<Line, Value> symbol) {}

  /** One sequence in each column. */
  List<Input> plain() {
    return read(
        columns.data().stream()
            .map(k -> new Track(columns.name(k), k, line -> symbols.of(line.cell(k), line, k)))
            .toList());
  }

  /** One in each pair of these columns, which have real and imaginary parts in turn. */
  List<Input> pairs(List<Integer> data) {
    if (data.size() % 2 != 0) {
      throw ledger.ambiguous(
          array,
          "an odd number of columns cannot be pairs of re and im. Add a header such as"
              + " subcarrier,re,im");
    }
    return read(
        NamedArray.view(
            data.size() / 2,
            k ->
                new Track(
                    "",
                    data.get(2 * k),
                    line -> symbols.parts(line, data.get(2 * k), data.get(2 * k + 1)))));
  }

  /** One in a column of phases, one of magnitudes, or both. */
  List<Input> polar() {
    List<Integer> sizes = columns.all(role -> role == Role.MAGNITUDE);
    List<Integer> phases = columns.all(role -> role == Role.PHASE);
    if (sizes.size() > 1 || phases.size() > 1 || columns.count(Role.SYMBOL) > 0) {
      throw ledger.ambiguous(
          array,
          "a sequence has just one column of magnitudes and one of phases. Call them so, and name"
              + " them with --select");
    }
    if (phases.isEmpty()) {
      ledger.note("gives sizes alone, so every phase was taken to be 0");
    }
    double turn = phases.isEmpty() ? 1 : symbols.turn(array, phases.get(0));
    Unit unit = Unit.of(sizes.isEmpty() ? "" : columns.name(sizes.get(0)));
    Function<Line, Value> symbol =
        line ->
            Symbols.polar(
                sizes.isEmpty() ? 1 : unit.magnitude(symbols.real(line, sizes.get(0))),
                phases.isEmpty() ? 0 : symbols.real(line, phases.get(0)) / turn);
    return read(List.of(new Track("", columns.data().get(0), symbol)));
  }

  private List<Input> read(List<Track> tracks) {
    List<Input> inputs = new ArrayList<>();
    Stretches stretches = new Stretches(array, columns, ledger, options.layout() != null, sets);
    OptionalInt owner = stretches.owner();
    OptionalInt position = columns.position();
    columns.skipAllBut(ledger, owner, position);
    for (List<Line> lines : stretches.of(owner)) {
      lines.stream()
          .filter(line -> line.name() != null)
          .forEach(line -> ledger.skip("labels", line.place(), "" + line.name()));
      int column = position.orElse(-1);
      int[] rows =
          column < 0
              ? IntStream.range(0, lines.size()).toArray()
              : Positions.of(lines, column, columns.role(column), symbols, ledger);
      boolean shifted =
          options.fftOrder() && (column < 0 || lines.get(rows[0]).cell(column).real() >= 0);
      if (shifted && rows.length > lines.size()) {
        throw ledger.ambiguous(
            array, "with --fft-order, list every bin, or number the subcarriers with signs");
      }
      if ((long) (inputs.size() + tracks.size()) * rows.length > MAX_SYMBOLS) {
        throw ledger.refuse(
            array.place(), "this table spreads over too many subcarriers. Split it");
      }
      for (Track track : tracks) {
        String label = owner.isPresent() ? lines.get(0).cell(owner.getAsInt()).text() : track.label;
        Sequence a =
            Symbols.sequence(
                rows.length,
                i -> rows[i] < 0 ? Symbols.polar(0, 0) : track.symbol.apply(lines.get(rows[i])));
        String place = ledger.at(lines.get(0).at(track.column));
        inputs.add(
            new Input(shifted ? Input.centred(a) : a, label.isEmpty() ? null : label, place, 0));
      }
    }
    return inputs;
  }
}
