package dev.crest.job.read.roles;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names of a table's columns among the text above it.
 *
 * @param spaced whether spaces delimit the cells
 * @param phases H if the numbers are exponents, or else 0
 */
record Header(Ledger ledger, boolean spaced, int phases) {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]?(-|[kmg]?hz|db\\w{0,2}|deg(rees)?|grad|m?rad(ians)?|\u00b0|[mun]?[vws]|lin(ear)?)?[)\\]]?");

  /** The names, of which column k has number k, and the line that they come from. */
  record Titles(Line line, List<String> names) {}

  /** Whether a line that could be data only numbers the columns, as pandas does. */
  boolean isNumbering(Line line, @Nullable Line next) {
    List<Cell> numbers =
        line.cells().stream().filter(cell -> !(cell instanceof Cell.Label)).toList();
    if (next == null || line.name() != null || numbers.isEmpty()) {
      return false;
    }
    Cell first = line.cell(0);
    boolean cornered =
        first.isEmpty()
            ? !next.cell(0).isEmpty()
            : first.isWord() && !Role.of(first.text()).isData();
    return cornered
        ? (first.isEmpty() || numbers.size() > 2)
            && (Cell.count(numbers, 0) || Cell.count(numbers, 1))
        : !first.isWord() && Cell.count(numbers, 0) && numbers.size() > Math.max(2, phases);
  }

  /** Whether a line can be nothing but the header of rows of this size. */
  static boolean isBeyondDoubt(Line line, int size) {
    return line.cells().size() >= size
        && line.cells().stream().allMatch(cell -> cell instanceof Cell.Label || cell.isLetter())
        && namesRoles(line.texts());
  }

  /** One line of names with their units, if the lower is a row of units such as Hz, dBm, deg. */
  static Optional<Line> withUnits(Line names, Line units) {
    if (!namesRoles(names.texts())
        || units.cells().size() > names.cells().size()
        || !units.texts().stream().allMatch(unit -> UNIT.matcher(unit).matches())) {
      return Optional.empty();
    }
    IntFunction<Cell> cell =
        k ->
            new Cell.Label(
                names.cell(k).text()
                    + (units.cell(k).isWord()
                        ? " (" + units.cell(k).text().replaceAll("[()\\[\\]]", "") + ")"
                        : ""));
    return units.cells().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Line(names.place(), names.name(), NamedArray.view(names.cells().size(), cell)));
  }

  /** The last title that fits the rows, unless an earlier one or the comment names roles. */
  Optional<Titles> find(
      List<Line> titles, @Nullable Line comment, Line first, @Nullable Line next) {
    List<Titles> fitting = new ArrayList<>();
    if (comment != null && !comment.cells().isEmpty()) {
      List<String> names = names(comment);
      for (List<String> tried : List.of(names, names.subList(1, names.size()))) {
        if (tried.size() == first.cells().size()
            && tried.size() > 1
            && namesRoles(tried)
            && tried.stream().allMatch(name -> Role.of(name) != Role.SYMBOL || isNumbered(name))) {
          fitting.add(new Titles(comment, tried));
        }
      }
    }
    for (Line title : titles) {
      if (title.name() == null) {
        fit(title, first, next).ifPresent(names -> fitting.add(new Titles(title, names)));
      }
    }
    Collections.reverse(fitting);
    Optional<Titles> found =
        fitting.stream()
            .filter(candidate -> namesRoles(candidate.names))
            .findFirst()
            .or(() -> fitting.stream().findFirst());
    found.ifPresent(
        header ->
            ledger.note(
                "took "
                    + header.line.place()
                    + " for a header: "
                    + Ledger.quote(header.line.text())));
    return found;
  }

  private static boolean namesRoles(List<String> names) {
    return Roles.of(names).stream().anyMatch(role -> role != Role.SYMBOL);
  }

  private static boolean isNumbered(String name) {
    return name.matches("(?s).*[0-9][)\\]]?");
  }

  /** A unit in brackets belongs to the word before it. */
  private List<String> names(Line line) {
    List<String> names = new ArrayList<>();
    for (String text : line.texts()) {
      if (spaced && !names.isEmpty() && text.matches("[(\\[].*")) {
        names.set(names.size() - 1, names.get(names.size() - 1) + " " + text);
      } else {
        names.add(text);
      }
    }
    return names;
  }

  private Optional<List<String>> fit(Line title, Line first, @Nullable Line next) {
    List<String> names = names(title);
    int size = first.cells().size();
    long prose =
        names.stream()
            .filter(name -> name.length() > 2 && !isNumbered(name) && Role.of(name) == Role.SYMBOL)
            .count();
    if (spaced && names.size() > 2 && 2 * prose >= names.size()) {
      return Optional.empty();
    }
    if (names.size() == size
        || (names.size() > size && !spaced && (size > 1 || namesRoles(names)))) {
      return Optional.of(names);
    }
    if (names.size() > size) {
      return Optional.empty();
    }
    // R has no name for its row labels, and a table may have one name for all its symbols.
    double start = first.cell(0).real();
    boolean labelled =
        first.cell(0).isWord() || (next != null && start >= 0 && next.cell(0).real() == start + 1);
    List<Role> roles = Roles.of(names);
    if (labelled
        && names.size() > 1
        && (roles.get(0).isPosition() || roles.get(0) == Role.NAME)
        && !roles.contains(Role.IMAGINARY)) {
      int figures = 0;
      while (roles.get(roles.size() - 1 - figures).compareTo(Role.OTHER) <= 0) {
        figures++;
      }
      List<String> padded = new ArrayList<>(names.subList(0, 1));
      while (padded.size() < size - figures) {
        padded.add("s" + (padded.size() - 1));
      }
      padded.addAll(names.subList(names.size() - figures, names.size()));
      return Optional.of(padded);
    }
    if (labelled && names.size() == size - 1 && names.size() > 1 && (prose == 0 || !spaced)) {
      names.add(0, "");
      return Optional.of(names);
    }
    if (roles.contains(Role.IMAGINARY) || (!spaced && Roles.series(names).size() > 2)) {
      throw ledger.refuse(
          first.at(names.size()),
          Ledger.quote(first.cell(names.size()).text())
              + " has no name in the header. Name every column, or give --delimiter");
    }
    return Optional.empty();
  }
}
