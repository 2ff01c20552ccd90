package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Cell.Notation;
import dev.crest.job.read.arrays.Cell.Value;
import dev.crest.job.read.arrays.Cells;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.roles.Role;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Turns the cells of one file into symbols. */
final class Symbols {
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");

  private final Ledger ledger;
  private final int phases;

  /** The first number in each style, with its place. */
  private final Map<Notation, String> styles = new EnumMap<>(Notation.class);

  /** Whether every fraction may be a whole number of thousands, and whether hundreds suggest so. */
  private boolean grouped = true;

  private boolean hundreds;

  Symbols(Ledger ledger, int phases) {
    this.ledger = ledger;
    this.phases = phases;
  }

  /** The symbol that a cell stands for. */
  Value of(Cell cell, Supplier<String> place) {
    if (phases == 0) {
      return number(cell, place);
    }
    if (cell.text().length() > Integer.toString(phases).length() && cell.text().matches("[0-9]+")) {
      throw ledger.refuse(
          place.get(),
          Ledger.quote(cell.text())
              + " has more digits than H. Put spaces between the phases, unless four or more are"
              + " packed on a line of their own, with H above every digit");
    }
    return polar(1, real(cell, place) / phases);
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
    return new Value(real(line, real), real(line, imaginary), Notation.PLAIN, null);
  }

  double real(Line line, int column) {
    return real(line.cell(column), () -> line.at(column));
  }

  private double real(Cell cell, Supplier<String> place) {
    Value value = number(cell, place);
    if (value.im() != 0) {
      throw ledger.refuse(
          place.get(),
          Ledger.quote(cell.text())
              + " is a part, a phase or a subcarrier, and cannot itself be complex. Check the"
              + " header, --layout and --phases");
    }
    return value.re();
  }

  private Value number(Cell cell, Supplier<String> place) {
    if (!(cell instanceof Value value)) {
      throw ledger.refuse(place.get(), Cells.complaint(cell));
    }
    if (value.style() == Notation.COMMA || value.style() == Notation.POINT) {
      grouped = grouped && value.typed() != null && GROUPED.matcher(value.typed()).matches();
    }
    hundreds |= value.style() == Notation.WHOLE && Math.abs(value.re()) >= 100;
    if (!styles.containsKey(value.style())) {
      styles.put(value.style(), Ledger.quote(value.text()) + " at " + place.get());
      refuseMixed(Notation.COMMA, Notation.POINT, "decimal commas and decimal points", place);
      refuseMixed(Notation.SIGN, Notation.WHOLE, "lone signs and numbers", place);
      refuseMixed(Notation.SIGN, Notation.POINT, "lone signs and numbers", place);
    }
    return value;
  }

  /** When all cells have been read. */
  void noteThousands() {
    String first = styles.getOrDefault(Notation.COMMA, styles.get(Notation.POINT));
    if (grouped && hundreds && first != null) {
      ledger.note("took " + first + " for a fraction. If those are thousands, remove the marks");
    }
  }

  private void refuseMixed(Notation one, Notation other, String what, Supplier<String> place) {
    if (styles.containsKey(one) && styles.containsKey(other)) {
      throw ledger.refuse(
          place.get(),
          String.format(
              "the file has both %s: %s and %s. Use one, or give --delimiter",
              what, styles.get(one), styles.get(other)));
    }
  }

  /** How many units of a column of phases make a turn. */
  double turn(String name, List<Cell> column, String place) {
    String plain = Role.plain(name);
    if (phases > 0) {
      return phases;
    }
    if (plain.matches(".*(deg|\u00b0|\u00ba).*")) {
      return 360;
    }
    if (plain.matches(".*([^a-z0-9]pi\\b|[^2]\u03c0).*")) {
      return 2;
    }
    if (plain.contains("rad")) {
      return 2 * Math.PI;
    }
    double largest = column.stream().mapToDouble(cell -> Math.abs(cell.real())).max().orElse(0);
    boolean round = column.stream().allMatch(cell -> cell.real() * 8 % 1 == 0);
    if (round ? largest >= 45 || largest == 0 : largest > 2 && largest < 6.3) {
      ledger.note("took " + Ledger.quote(name) + " to be in " + (round ? "degrees" : "radians"));
      return round ? 360 : 2 * Math.PI;
    }
    throw ledger.refuse(
        place,
        Ledger.quote(name) + " has no unit. Call it phase_deg or phase_rad, or give --phases H");
  }
}
