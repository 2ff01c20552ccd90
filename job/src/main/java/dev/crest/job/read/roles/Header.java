package dev.crest.job.read.roles;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the names of a table's columns among the text above it. The base is that of the syntax. */
record Header(Ledger ledger, boolean spaced, int base) {
  private static final String UNIT =
      "(?i)[(\\[]?(-|[kmg]?hz|db\\w{0,2}|deg(rees)?|[gm]?rad(ians)?|\u00b0|[mun]?[vws])?[)\\]]?";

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
    boolean word = first.isWord() && !Role.of(first.text()).isData();
    if (first.isEmpty() ? !next.cell(0).isEmpty() : word) {
      boolean counts = Cell.count(numbers, 0) || Cell.count(numbers, 1);
      return counts && (first.isEmpty() || numbers.size() > 2);
    }
    return !first.isWord() && Cell.count(numbers, 0) && numbers.size() > Math.max(2, base);
  }

  /** Whether a line can be nothing but the header of rows of this size. */
  static boolean isBeyondDoubt(Line line, int size) {
    return line.cells().size() >= size
        && line.cells().stream().allMatch(cell -> cell instanceof Cell.Label || cell.isLetter())
        && namesRoles(line.texts());
  }

  /** A row of units such as Hz, dBm, deg joins the names above it. Any other line is a title. */
  static void add(List<Line> titles, Line line) {
    Line above = titles.isEmpty() ? line : titles.get(titles.size() - 1);
    boolean fits =
        !titles.isEmpty() && !line.cells().isEmpty() && line.cells().size() <= above.cells().size();
    boolean units = line.texts().stream().allMatch(unit -> unit.matches(UNIT));
    if (!fits || !units || !namesRoles(above.texts())) {
      titles.add(line);
      return;
    }
    List<Cell> names = new ArrayList<>();
    for (String name : above.texts()) {
      String unit = line.cell(names.size()).text().replaceAll("[-()\\[\\]]", "");
      names.add(new Cell.Label(unit.isEmpty() ? name : name + " (" + unit + ")"));
    }
    titles.set(titles.size() - 1, new Line(above.place(), above.name(), names));
  }

  /** The last title that fits the rows, unless an earlier one or the comment names roles. */
  @Nullable Titles find(
      List<Line> titles, @Nullable Line comment, Line first, @Nullable Line next) {
    List<Titles> fitting = new ArrayList<>();
    if (comment != null && !comment.cells().isEmpty()) {
      List<String> names = names(comment);
      for (List<String> tried : List.of(names, names.subList(1, names.size()))) {
        boolean fits =
            tried.size() == first.cells().size() && tried.size() > 1 && namesRoles(tried);
        // The header that Crest writes stays one when a column is added to it.
        if (fits && (tried.contains("re_0") || tried.stream().noneMatch(Header::isProse))) {
          fitting.add(0, new Titles(comment, tried));
        }
      }
    }
    for (Line title : titles) {
      fitting.add(0, new Titles(title, title.name() == null ? fit(title, first, next) : List.of()));
    }
    fitting.removeIf(candidate -> candidate.names.isEmpty());
    fitting.sort(Comparator.comparing(candidate -> !namesRoles(candidate.names)));
    return fitting.isEmpty() ? null : fitting.get(0);
  }

  private static boolean namesRoles(List<String> names) {
    return Roles.of(names).stream().anyMatch(role -> role != Role.SYMBOL);
  }

  private static boolean isProse(String name) {
    return !name.matches("(?s).*[0-9][)\\]]?") && Role.of(name) == Role.SYMBOL;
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

  /** A name for each column, or none. */
  private List<String> fit(Line title, Line first, @Nullable Line next) {
    List<String> names = names(title);
    int size = first.cells().size();
    long prose = names.stream().filter(name -> name.length() > 2 && isProse(name)).count();
    boolean amount = prose > 0 && names.stream().filter(n -> n.matches("[0-9.]+")).count() == 1;
    if (spaced && names.size() > 2 && (2 * prose >= names.size() || amount)) {
      return List.of();
    } else if (names.size() >= size) {
      boolean fits = names.size() == size || (!spaced && (size > 1 || namesRoles(names)));
      return fits ? names : List.of();
    }
    // R has no name for its row labels, and a table may have one name for all its symbols.
    double start = first.cell(0).real();
    boolean counted = next != null && start >= 0 && next.cell(0).real() == start + 1;
    boolean labelled = (first.cell(0).isWord() || counted) && names.size() > 1;
    List<Role> roles = Roles.of(names);
    boolean parts = roles.contains(Role.IMAGINARY);
    if (labelled && (roles.get(0).isPosition() || roles.get(0) == Role.NAME) && !parts) {
      int figures = 0;
      while (roles.get(roles.size() - 1 - figures).isFigure()) {
        figures++;
      }
      names.subList(1, names.size() - figures).clear();
      names.addAll(1, NamedArray.view(size - names.size(), k -> "s" + k));
      return names;
    } else if (labelled && names.size() == size - 1 && (prose == 0 || !spaced)) {
      names.add(0, "");
      return names;
    } else if (parts || (!spaced && Roles.series(names).size() > 2)) {
      String why = "has no name in the header. Name every column, or give --delimiter";
      throw ledger.refuse(first, names.size(), why);
    }
    return List.of();
  }
}
