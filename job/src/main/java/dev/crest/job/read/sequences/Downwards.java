package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Role;
import dev.crest.job.read.roles.Unit;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The sequences of an array in which they run down the columns. */
record Downwards(
    NamedArray array, Columns columns, Symbols symbols, Options options, boolean sets) {
  /** A column of subcarriers can make many symbols out of few cells. */
  private static final long MAX_SYMBOLS = 1 << 27;

  /** The sequence down one column, or down two. */
  private record Track(String label, int column, Function<Line, Cell.Value> symbol) {
    Cell.Value at(List<Line> lines, int row) {
      return row < 0 ? Symbols.polar(0, 0) : symbol.apply(lines.get(row));
    }
  }

  /** One sequence in each column. */
  List<Input> plain() {
    List<Track> tracks = new ArrayList<>();
    for (int k : columns.data()) {
      tracks.add(new Track(columns.name(k), k, line -> symbols.of(line.cell(k), line, k)));
    }
    return read(tracks);
  }

  /** One in each pair of these columns, which have real and imaginary parts in turn. */
  List<Input> pairs(List<Integer> data) {
    if (data.size() % 2 != 0) {
      String why = "an odd number of columns cannot be pairs. Add a header such as k,re,im";
      throw symbols.ledger.ambiguous(array, why);
    }
    List<Track> tracks = new ArrayList<>();
    for (int k = 0; k < data.size(); k += 2) {
      List<Integer> pair = data.subList(k, k + 2);
      tracks.add(new Track("", pair.get(0), line -> symbols.parts(line, pair.get(0), pair.get(1))));
    }
    return read(tracks);
  }

  /** One in a column of phases, one of magnitudes, or both. */
  List<Input> polar() {
    int size = columns.all(role -> role == Role.MAGNITUDE).stream().findFirst().orElse(-1);
    int phase = columns.all(role -> role == Role.PHASE).stream().findFirst().orElse(-1);
    if (columns.data().size() > (size < 0 || phase < 0 ? 1 : 2)) {
      String why = "one column of magnitudes goes with one of phases. Name and --select them";
      throw symbols.ledger.ambiguous(array, why);
    } else if (phase < 0) {
      symbols.ledger.note("gives sizes alone, so every phase was taken to be 0");
    }
    double turn = phase < 0 ? 1 : symbols.turn(array, phase);
    Unit unit = size < 0 ? Unit.NONE : Unit.of(columns.name(size));
    Function<Line, Cell.Value> symbol =
        line -> {
          double magnitude = size < 0 ? 1 : unit.magnitude(symbols.real(line, size));
          return Symbols.polar(magnitude, phase < 0 ? 0 : symbols.real(line, phase) / turn);
        };
    return read(List.of(new Track("", columns.data().get(0), symbol)));
  }

  private List<Input> read(List<Track> tracks) {
    Ledger ledger = symbols.ledger;
    List<Input> inputs = new ArrayList<>();
    Stretches stretches = new Stretches(array, columns, ledger, options.layout() != null, sets);
    int owner = stretches.owner();
    int position = columns.position();
    columns.skipAllBut(ledger, owner, position);
    for (Line line : array.lines().stream().filter(line -> line.name() != null).toList()) {
      ledger.skip("labels", line.place(), "" + line.name());
    }
    for (List<Line> lines : stretches.of(owner)) {
      int[] rows = Positions.of(lines, columns, symbols);
      boolean signed = position >= 0 && lines.get(rows[0]).cell(position).real() < 0;
      if (options.fftOrder() && !signed && rows.length > lines.size()) {
        String how = "list every bin, or number the subcarriers with signs";
        throw ledger.ambiguous(array, "with --fft-order, " + how);
      } else if ((long) (inputs.size() + tracks.size()) * rows.length > MAX_SYMBOLS) {
        throw ledger.refuse(array.place(), "the table spans too many subcarriers. Split it");
      }
      for (Track track : tracks) {
        String label = owner < 0 ? track.label : lines.get(0).cell(owner).text();
        Sequence a = Symbols.sequence(rows.length, i -> track.at(lines, rows[i]));
        a = options.fftOrder() && !signed ? Input.centred(a) : a;
        String place = ledger.at(lines.get(0).at(track.column));
        inputs.add(new Input(a, label.isEmpty() ? null : label, place, 0));
      }
    }
    return inputs;
  }
}
