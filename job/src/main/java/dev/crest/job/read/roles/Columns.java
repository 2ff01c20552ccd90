package dev.crest.job.read.roles;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.NamedArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The role of each column of an array, by its name and by what it holds. */
public final class Columns {
  private final NamedArray array;
  private final List<Role> roles;

  private final List<Integer> data;

  public Columns(NamedArray array) {
    this.array = array;
    roles = Role.of(array.header());
    roles.addAll(Collections.nCopies(Math.max(0, array.width() - roles.size()), Role.SYMBOL));
    // What pandas and R write in front.
    if (!array.header().isEmpty() && name(0).isEmpty() && !isBlank(0)) {
      roles.set(0, Role.INDEX);
    }
    if (roles.contains(Role.REAL)) {
      keepParts();
    } else if (count(Role.PHASE) > 1 && !roles.contains(Role.MAGNITUDE)) {
      roles.replaceAll(role -> role == Role.SYMBOL ? Role.OTHER : role);
    } else if (count(Role.PHASE) == 0) {
      takeBackSymbols();
    }
    markText();
    if (roles.stream().noneMatch(Role::isData) && roles.size() == 1) {
      roles.set(0, Role.SYMBOL);
    }
    data = all(Role::isData);
  }

  private void keepParts() {
    for (int k = 0; k < array.header().size(); k++) {
      if (roles.get(k).isData() && roles.get(k) != Role.REAL && roles.get(k) != Role.IMAGINARY) {
        roles.set(k, Role.OTHER);
      }
    }
  }

  /** Sequences may be called u, t or low_papr too. Their values tell. */
  private void takeBackSymbols() {
    boolean numbered = Role.series(array.header()).size() > 2 && count(Role.CARRIER) == 0;
    for (int k = 0; k < array.header().size() && !numbered; k++) {
      List<Cell> cells = array.column(k);
      boolean symbols =
          roles.get(k) == Role.OTHER
              ? !Role.isTotal(name(k)) && areSigned(cells)
              : roles.get(k).isPosition()
                  && name(k).matches("[a-zA-Z]")
                  && !Cell.rise(cells)
                  && cells.stream()
                      .allMatch(cell -> cell instanceof Cell.Value && !(Math.abs(cell.real()) > 1));
      if (symbols) {
        roles.set(k, Role.SYMBOL);
      }
    }
  }

  /** Text may stand to the left and to the right of the symbols, but not among them. */
  private void markText() {
    List<Integer> series = Role.series(array.header());
    List<Integer> symbols = all(role -> role == Role.SYMBOL);
    int first = 0;
    for (; first < symbols.size() - 1 && isText(symbols.get(first), 0, series); first++) {
      roles.set(symbols.get(first), Role.OTHER);
    }
    for (int k = symbols.size() - 1; k >= first; k--) {
      int column = symbols.get(k);
      boolean alone = all(Role::isData).size() == 1;
      if (alone || !isText(column, name(column).isEmpty() ? 2 : 0, series)) {
        break;
      }
      roles.set(column, Role.OTHER);
    }
  }

  private boolean isText(int column, int leastWords, List<Integer> series) {
    List<Cell> cells = array.column(column);
    if (!cells.stream().allMatch(cell -> cell instanceof Cell.Label || cell.isLetter())) {
      return false;
    }
    long words = cells.stream().filter(Cell::isWord).count();
    return words == 0
        ? cells.stream().allMatch(Cell::isEmpty)
        : words >= leastWords && !series.contains(column);
  }

  /** Whether some are negative or complex, as symbols are and powers and times are not. */
  static boolean areSigned(List<Cell> cells) {
    return (cells.size() < 3 || !Cell.rise(cells))
        && cells.stream().anyMatch(cell -> cell instanceof Cell.Value && !(cell.real() >= 0));
  }

  /** Those with symbols, or with their parts. */
  public List<Integer> data() {
    return data;
  }

  public String name(int column) {
    return column < array.header().size() ? array.header().get(column) : "";
  }

  public Role role(int column) {
    return roles.get(column);
  }

  public int count(Role role) {
    return Collections.frequency(roles, role);
  }

  public List<Integer> all(Predicate<Role> test) {
    return IntStream.range(0, roles.size()).filter(k -> test.test(roles.get(k))).boxed().toList();
  }

  public OptionalInt named(String pattern) {
    return IntStream.range(0, array.header().size())
        .filter(k -> !roles.get(k).isData() && Role.plain(name(k)).matches(pattern))
        .findFirst();
  }

  /** An export has each member's scale, after its PMEPR and its star. */
  public OptionalInt scale() {
    return named("star").isPresent() && named("pmepr").isPresent()
        ? named("scale")
        : OptionalInt.empty();
  }

  /** The column of the rows' labels: one that says so, or the first in front of the symbols. */
  public OptionalInt label() {
    List<Integer> candidates = new ArrayList<>(all(role -> role == Role.NAME));
    scale().ifPresent(k -> candidates.addAll(all(role -> role == Role.INDEX)));
    List<Integer> others = all(role -> !role.isData());
    others.stream().filter(k -> array.first().cell(k).isWord()).forEach(candidates::add);
    others.stream().filter(k -> k < data.get(0) && !isBlank(k)).forEach(candidates::add);
    return candidates.stream().mapToInt(k -> k).findFirst();
  }

  /** The column that says where each row's symbols lie. */
  public OptionalInt position() {
    return all(Role::isPosition).stream()
        .filter(k -> role(k) != Role.INDEX || !array.first().cell(k).isWord())
        .sorted((a, b) -> role(a).compareTo(role(b)))
        .mapToInt(k -> k)
        .findFirst();
  }

  private boolean isBlank(int column) {
    return array.column(column).stream().allMatch(Cell::isEmpty);
  }

  /** Reports every column that has something, and is neither among the data nor among these. */
  public void skipAllBut(Ledger ledger, OptionalInt... used) {
    for (int column : all(role -> !role.isData())) {
      if (!List.of(used).contains(OptionalInt.of(column)) && !isBlank(column)) {
        ledger.skip(
            "columns",
            array.first().at(column),
            array.column(column).stream()
                .limit(20)
                .map(Cell::text)
                .collect(
                    Collectors.joining(
                        " ", name(column).isEmpty() ? "" : name(column) + ": ", "")));
      }
    }
  }
}
