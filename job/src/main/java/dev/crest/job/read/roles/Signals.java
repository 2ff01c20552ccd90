package dev.crest.job.read.roles;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.NamedArray.Storage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * Finds the arrays that describe one signal, and makes them the columns of one table.
 *
 * @param base H if all numbers are exponents of e^(2πj/H), or else 0
 * @param runsDown whether a matrix has a sequence in each column
 */
public record Signals(Ledger ledger, int base, Predicate<NamedArray> runsDown) {
  /** The arrays as they are, unless names say otherwise. Vectors may be said to be sequences. */
  public List<NamedArray> of(List<NamedArray> arrays, boolean vectorsStay) {
    List<NamedArray> named = arrays.stream().map(Variables::of).flatMap(List::stream).toList();
    List<String> names = named.stream().map(NamedArray::label).toList();
    List<Role> roles = Roles.of(names, k -> named.get(k).values());
    for (int k = 0; k < named.size(); k++) {
      List<Cell> values = named.get(k).values();
      boolean doubtful = Role.bare(names.get(k)).length() <= 3 || Roles.areSigned(values);
      if (roles.get(k).isPosition() && doubtful && !Roles.arePlaces(values)) {
        roles.set(k, Role.SYMBOL);
      }
    }
    // Where all are exponents, one that is called phases is a sequence like the others.
    if (base > 0 && base < 360 && roles.contains(Role.SYMBOL) && !roles.contains(Role.MAGNITUDE)) {
      roles.replaceAll(role -> role == Role.PHASE ? Role.SYMBOL : role);
    }
    boolean plain = !Roles.areParts(roles) && roles.stream().noneMatch(Role::isPosition);
    if (plain || (vectorsStay && named.stream().allMatch(array -> array.height() == 1))) {
      return arrays;
    }
    List<NamedArray> tables = new ArrayList<>(arrays);
    tables.removeIf(array -> !Variables.of(array).isEmpty());
    Set<List<Role>> kinds = new HashSet<>();
    for (Map.Entry<String, List<Integer>> group : groups(names, roles).entrySet()) {
      List<NamedArray> members = group.getValue().stream().map(named::get).toList();
      List<Role> own = group.getValue().stream().map(roles::get).filter(Role::isData).toList();
      boolean mixed = Roles.areParts(own) && own.contains(Role.SYMBOL);
      kinds.add(own.stream().distinct().sorted().toList());
      if (own.isEmpty() && members.stream().noneMatch(array -> Cell.rise(array.values()))) {
        tables.addAll(members);
      } else if (own.isEmpty() || kinds.size() > 1 || mixed) {
        throw misfit(members.get(members.size() - 1), names);
      } else {
        tables.addAll(tables(group.getKey().replaceFirst("#.*", ""), members));
      }
    }
    ledger.note("took " + Ledger.quote(String.join(", ", names)) + " for what their names say");
    return tables;
  }

  /** Where a role recurs, the rest of a name tells its signal. Other arrays serve all signals. */
  private static Map<String, List<Integer>> groups(List<String> names, List<Role> roles) {
    List<String> keys = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int k = 0; k < names.size(); k++) {
      Role role = roles.get(k);
      keys.add(role.stem(names.get(k)) + "#" + seen.merge(names.get(k), 1, Integer::sum));
      if (role != Role.SYMBOL && roles.indexOf(role) != roles.lastIndexOf(role)) {
        groups.put(keys.get(k), new ArrayList<>());
      }
    }
    Map<String, List<Integer>> found = groups.isEmpty() ? Map.of("", new ArrayList<>()) : groups;
    for (int k = 0; k < names.size(); k++) {
      List<Integer> own = found.get(keys.get(k));
      for (List<Integer> group : own == null ? found.values() : List.of(own)) {
        group.add(k);
      }
    }
    return found;
  }

  /** One for each row of the matrices, or each column. A vector serves them all. */
  private List<NamedArray> tables(String stem, List<NamedArray> members) {
    List<String> names = members.stream().map(NamedArray::label).toList();
    NamedArray most = Collections.max(members, Comparator.comparingInt(NamedArray::height));
    NamedArray least = Collections.min(members, Comparator.comparingInt(NamedArray::height));
    boolean told = least.height() == 1 && most.height() != most.width();
    boolean down =
        most.height() > 1 && (told ? least.width() == most.height() : runsDown.test(most));
    int count = down ? most.width() : most.height();
    List<NamedArray> tables = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      List<List<Cell>> columns = new ArrayList<>();
      for (NamedArray array : members) {
        boolean vector = array.height() == 1;
        if (!vector
            && (array.height() != most.height() || (down && row == 0 && array.width() != count))) {
          throw misfit(array, names);
        }
        columns.add(
            down && !vector ? array.column(row) : array.lines().get(vector ? 0 : row).cells());
        if (columns.get(columns.size() - 1).size() != columns.get(0).size()) {
          throw misfit(array, names);
        }
      }
      String name =
          (members.size() == 1 ? names.get(0) : stem) + (count > 1 ? " " + (row + 1) : "");
      IntFunction<List<Cell>> cells = i -> columns.stream().map(column -> column.get(i)).toList();
      List<Line> lines = NamedArray.lines(null, columns.get(0).size(), cells);
      tables.add(
          new NamedArray(name.isEmpty() ? null : name.strip(), names, lines, Storage.COLUMNS));
    }
    return tables;
  }

  private InputException misfit(NamedArray array, List<String> names) {
    String all = Ledger.quote(String.join(", ", names));
    String how = "Give --select for those of one signal, or --layout rows if each is a sequence";
    String why = "does not fit, though the names " + all + " suggest parts or subcarriers. ";
    return ledger.refuse(array.place(), array.label(), why + how);
  }
}
