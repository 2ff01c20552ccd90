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
    roles = Roles.ofColumns(array.header(), array::column);
    // A name such as s_k may be that of the only symbols.
    if (roles.stream().noneMatch(Role::isData)) {
      all(role -> true).stream()
          .filter(k -> Role.of(name(k)) == Role.SYMBOL)
          .reduce((a, b) -> b)
          .ifPresent(k -> roles.set(k, Role.SYMBOL));
    }
    boolean parts = roles.contains(Role.REAL);
    boolean phases = count(Role.PHASE) > 1 && !roles.contains(Role.MAGNITUDE);
    for (int k = 0; k < roles.size(); k++) {
      Role role = roles.get(k);
      if (name(k).isEmpty() && (k == 0 || isBlank(k))) {
        // What pandas and R write in front is an index.
        roles.set(k, isBlank(k) ? Role.OTHER : Role.INDEX);
      } else if (parts ? role.compareTo(Role.IMAGINARY) > 0 : phases && role == Role.SYMBOL) {
        roles.set(k, Role.OTHER);
      }
    }
    roles.addAll(Collections.nCopies(Math.max(0, array.width() - roles.size()), Role.SYMBOL));
    markText();
    List<Integer> filled = all(role -> true).stream().filter(k -> !isBlank(k)).limit(2).toList();
    if (roles.stream().noneMatch(Role::isData) && filled.size() == 1) {
      roles.set(filled.get(0), Role.SYMBOL);
    }
    data = all(Role::isData);
  }

  /** Text may stand to the left and to the right of the symbols, but not among them. */
  private void markText() {
    List<Integer> series = Roles.series(array.header());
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
