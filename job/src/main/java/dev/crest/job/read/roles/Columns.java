package dev.crest.job.read.roles;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The role of each column of an array, by its name and by what it holds. */
public final class Columns {
  private final NamedArray array;
  private final List<Role> roles;
  private final List<Integer> data;

  public Columns(NamedArray array) {
    this.array = array;
    roles = Roles.ofColumns(array.header(), array::column);
    boolean parts = roles.contains(Role.REAL);
    boolean phases = count(Role.PHASE) > 1 && !roles.contains(Role.MAGNITUDE);
    roles.replaceAll(role -> parts && role.compareTo(Role.IMAGINARY) > 0 ? Role.OTHER : role);
    roles.replaceAll(role -> phases && role == Role.SYMBOL ? Role.OTHER : role);
    // What pandas and R write in front is an index.
    for (int k : where(k -> name(k).isEmpty() && (k == 0 || isBlank(k)))) {
      roles.set(k, isBlank(k) ? Role.OTHER : Role.INDEX);
    }
    roles.addAll(Collections.nCopies(Math.max(0, array.width() - roles.size()), Role.SYMBOL));
    markText();
    if (roles.stream().noneMatch(Role::isData)) {
      // The only column, or one such as s_k or bins beside k, holds the symbols after all.
      List<Integer> filled = where(k -> !isBlank(k));
      int last = filled.isEmpty() ? 0 : filled.get(filled.size() - 1);
      boolean symbols =
          Role.of(name(last)).isData()
              || (role(last).isPosition() && !Roles.arePlaces(array.column(last)));
      roles.set(last, filled.size() < 2 || symbols ? Role.SYMBOL : role(last));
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
    return words == 0 ? isBlank(column) : words >= leastWords && !series.contains(column);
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

  List<Integer> where(IntPredicate test) {
    return IntStream.range(0, roles.size()).filter(test).boxed().toList();
  }

  public List<Integer> all(Predicate<Role> test) {
    return where(k -> test.test(roles.get(k)));
  }

  /** This and the next three give a column that is not among the data, or −1 if there is none. */
  public int named(String pattern) {
    int size = array.header().size();
    return first(where(k -> k < size && !role(k).isData() && Role.plain(name(k)).matches(pattern)));
  }

  /** An export has each member's scale, after its PMEPR and its star. */
  public int scale() {
    return named("star") >= 0 && named("pmepr") >= 0 ? named("scale") : -1;
  }

  /** The column of the rows' labels: one that says so, or the first in front of the symbols. */
  public int label() {
    List<Integer> candidates = new ArrayList<>(all(role -> role == Role.NAME));
    candidates.addAll(scale() < 0 ? List.of() : all(role -> role == Role.INDEX));
    candidates.addAll(where(k -> !role(k).isData() && array.first().cell(k).isWord()));
    candidates.addAll(where(k -> k < data.get(0) && !isBlank(k)));
    return first(candidates);
  }

  /** The column that says where each row's symbols lie. */
  public int position() {
    List<Integer> candidates = new ArrayList<>(all(role -> role == Role.CARRIER));
    candidates.addAll(all(role -> role == Role.FREQUENCY));
    candidates.addAll(where(k -> role(k) == Role.INDEX && !array.first().cell(k).isWord()));
    return first(candidates);
  }

  private static int first(List<Integer> columns) {
    return columns.isEmpty() ? -1 : columns.get(0);
  }

  private boolean isBlank(int column) {
    return array.column(column).stream().allMatch(Cell::isEmpty);
  }

  /** Reports every column that has something, and is neither among the data nor among these. */
  public void skipAllBut(Ledger ledger, Integer... used) {
    for (int k : where(k -> !role(k).isData() && !List.of(used).contains(k) && !isBlank(k))) {
      String values = new Line("", name(k).isEmpty() ? null : name(k), array.column(k)).text();
      ledger.skip("columns", array.first().at(k), values);
    }
  }
}
