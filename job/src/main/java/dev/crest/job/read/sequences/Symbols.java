package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Cell.Notation;
import dev.crest.job.read.arrays.Cell.Value;
import dev.crest.job.read.arrays.Cells;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.roles.Unit;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Turns the cells of one file into symbols. */
final class Symbols {
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");

  final Ledger ledger;
  private final double turn;

  /** The first number in each style, with its place. */
  private final Map<Notation, String> styles = new EnumMap<>(Notation.class);

  /** Whether every fraction may be a whole number of thousands, and whether hundreds suggest so. */
  private boolean grouped = true;

  private boolean hundreds;

  /** How the last symbol, or part of one, was typed or stored. */
  private Notation latest = Notation.PLAIN;

  Symbols(Ledger ledger, double turn) {
    this.ledger = ledger;
    this.turn = turn;
  }

  /** Along some columns of a line, of which so many make a symbol. */
  Sequence row(Line line, List<Integer> data, int parts) {
    int first = data.get(0);
    if (data.size() == 1 && line.cell(first) instanceof Cell.Run run && parts == 1) {
      return sequence(run.symbols().size(), i -> of(run.symbols().get(i), line, first));
    } else if (data.size() % parts != 0) {
      throw ledger.refuse(line.at(data.get(data.size() - 1) + 1), "the last symbol lacks a part");
    }
    return parts == 1
        ? sequence(data.size(), i -> of(line.cell(data.get(i)), line, data.get(i)))
        : sequence(data.size() / 2, i -> parts(line, data.get(2 * i), data.get(2 * i + 1)));
  }

  /** The symbol that a cell stands for. */
  Value of(Cell cell, Line line, int column) {
    if (turn == 0) {
      Value value = number(cell, line, column);
      latest = value.style();
      return value;
    }
    boolean packed = turn % 1 == 0 && cell.text().length() > Long.toString((long) turn).length();
    if (packed && cell.text().matches("[0-9]+")) {
      String how = "Space the phases, or pack four or more on a line, with H above every digit";
      throw ledger.refuse(line, column, "has more digits than H. " + how);
    }
    return polar(1, real(cell, line, column) / turn);
  }

  static Value polar(double magnitude, double turn) {
    return new Value(magnitude * Turn.cos(turn), magnitude * Turn.sin(turn), Notation.PLAIN, null);
  }

  static Sequence sequence(int length, IntFunction<Value> symbol) {
    double[] re = new double[length];
    double[] im = new double[length];
    for (int i = 0; i < length; i++) {
      Value value = symbol.apply(i);
      re[i] = value.re();
      im[i] = value.im();
    }
    return Sequence.of(re, im);
  }

  Value parts(Line line, int real, int imaginary) {
    latest = number(line.cell(real), line, real).style();
    return new Value(real(line, real), real(line, imaginary), Notation.PLAIN, null);
  }

  double real(Line line, int column) {
    return real(line.cell(column), line, column);
  }

  private double real(Cell cell, Line line, int column) {
    if (number(cell, line, column).im() != 0) {
      String why = "is a part, a phase or a subcarrier, and cannot itself be complex. ";
      throw ledger.refuse(line, column, why + "Check the header, --layout and --phases");
    }
    return cell.real();
  }

  private Value number(Cell cell, Line line, int column) {
    if (!(cell instanceof Value value)) {
      throw ledger.refuse(line.at(column), Cells.complaint(cell));
    }
    if (value.style() == Notation.COMMA || value.style() == Notation.POINT) {
      grouped = grouped && value.typed() != null && GROUPED.matcher(value.typed()).matches();
    }
    hundreds |= value.style() == Notation.WHOLE && Math.abs(value.re()) >= 100;
    if (!styles.containsKey(value.style())) {
      styles.put(value.style(), Ledger.quote(value.text()) + " at " + line.at(column));
      refuseMixed(Notation.COMMA, Notation.POINT, "decimal commas and decimal points");
      refuseMixed(Notation.SIGN, Notation.WHOLE, "lone signs and numbers");
      refuseMixed(Notation.SIGN, Notation.POINT, "lone signs and numbers");
    }
    return value;
  }

  /** The style of the array that has just been read, as far as it had plain symbols or parts. */
  Notation takeStyle() {
    Notation style = latest;
    latest = Notation.PLAIN;
    return style;
  }

  /** When all cells have been read. */
  void noteThousands() {
    String first = styles.getOrDefault(Notation.COMMA, styles.get(Notation.POINT));
    if (grouped && hundreds && first != null) {
      ledger.note("took " + first + " for a fraction. If those are thousands, remove the marks");
    }
  }

  private void refuseMixed(Notation one, Notation other, String what) {
    if (styles.containsKey(one) && styles.containsKey(other)) {
      String both = what + ": " + styles.get(one) + " and " + styles.get(other);
      throw ledger.refuse("", "has both " + both + ". Use one, or give --delimiter");
    }
  }

  /** How many units of a column of phases make a turn. */
  double turn(NamedArray array, int column) {
    String name = array.header().get(column);
    if (turn > 0 || Unit.of(name).turn > 0) {
      return turn > 0 ? turn : Unit.of(name).turn;
    }
    List<Cell> phases = array.column(column);
    array.lines().forEach(line -> real(line, column));
    double largest = phases.stream().mapToDouble(x -> Math.abs(x.real())).reduce(0, Math::max);
    boolean round = Cell.all(phases, phase -> phase * 8 % 1 == 0);
    if (round ? largest >= 45 || largest == 0 : largest > 2 && largest < 6.3) {
      ledger.note("took " + Ledger.quote(name) + " to be in " + (round ? "degrees" : "radians"));
      return round ? 360 : 2 * Math.PI;
    }
    throw ledger.refuse(array.first().at(column), name, "has no unit. Give --phases deg, rad or H");
  }
}
