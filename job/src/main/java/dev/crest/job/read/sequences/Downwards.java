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
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sequences of an array in which they run down the columns. */
record Downwards(
    NamedArray array, Columns columns, Symbols symbols, Ledger ledger, Options options) {
  private static final Value ZERO = new Value(0, 0, Cell.Notation.PLAIN, null);

  /** A column of subcarriers can make many symbols out of few cells. */
  private static final long MAX_SYMBOLS = 1 << 27;

  /** The sequence down one column, or down two. */
  private record Track(@Nullable String label, int column, Function<Line, Value> symbol) {}

  /** One sequence in each column. */
  List<Input> plain() {
    return read(columns.data().stream().map(this::plain).toList());
  }

  private Track plain(int column) {
    return new Track(
        columns.name(column).isEmpty() ? null : columns.name(column),
        column,
        line -> symbols.of(line.cell(column), () -> line.at(column)));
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
        IntStream.range(0, data.size() / 2)
            .mapToObj(
                k ->
                    new Track(
                        null,
                        data.get(2 * k),
                        line -> symbols.parts(line, data.get(2 * k), data.get(2 * k + 1))))
            .toList());
  }

  /** One in a column of phases, and perhaps one of magnitudes. */
  List<Input> polar() {
    List<Integer> magnitudes = columns.all(role -> role == Role.MAGNITUDE);
    if (magnitudes.size() > 1 || columns.data().size() != magnitudes.size() + 1) {
      throw ledger.ambiguous(
          array,
          "beside one column of phases there can be just one of magnitudes. Call it magnitude, and"
              + " remove the others");
    }
    int phase = columns.all(role -> role == Role.PHASE).get(0);
    array.lines().forEach(line -> symbols.real(line, phase));
    double turn = symbols.turn(columns.name(phase), array.column(phase), array.first().at(phase));
    boolean decibels =
        magnitudes.stream().anyMatch(k -> Role.plain(columns.name(k)).contains("db"));
    Function<Line, Value> symbol =
        line -> {
          double size = magnitudes.isEmpty() ? 1 : symbols.real(line, magnitudes.get(0));
          return Symbols.polar(
              decibels ? Math.pow(10, size / 20) : size, symbols.real(line, phase) / turn);
        };
    return read(List.of(new Track(null, phase, symbol)));
  }

  private List<Input> read(List<Track> tracks) {
    List<Input> inputs = new ArrayList<>();
    Stretches stretches = new Stretches(array, columns, ledger, options);
    OptionalInt owner = stretches.owner();
    OptionalInt position = columns.position();
    columns.skipAllBut(ledger, owner, position);
    array.lines().stream()
        .filter(line -> line.name() != null)
        .forEach(line -> ledger.skip("labels", line.place(), String.valueOf(line.name())));
    for (List<Line> lines : stretches.of(owner)) {
      Positions positions =
          position.isEmpty()
              ? Positions.inOrder(lines.size())
              : Positions.of(
                  lines, position.getAsInt(), columns.role(position.getAsInt()), symbols, ledger);
      if (options.fftOrder() && !positions.signed() && positions.hasGaps()) {
        throw ledger.ambiguous(
            array, "with --fft-order, list every bin, or number the subcarriers with signs");
      }
      int[] rows = positions.rows();
      if ((long) (inputs.size() + tracks.size()) * rows.length > MAX_SYMBOLS) {
        throw ledger.refuse(
            array.place(), "this table spreads over too many subcarriers. Split it");
      }
      for (Track track : tracks) {
        String label = owner.isPresent() ? lines.get(0).cell(owner.getAsInt()).text() : track.label;
        Sequence values =
            Symbols.sequence(
                rows.length, i -> rows[i] < 0 ? ZERO : track.symbol.apply(lines.get(rows[i])));
        Input input = Input.of(values, label, ledger.at(lines.get(0).at(track.column)));
        inputs.add(options.fftOrder() && !positions.signed() ? input.centred() : input);
      }
    }
    return inputs;
  }
}
