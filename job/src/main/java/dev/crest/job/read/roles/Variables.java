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
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the arrays that describe one signal, and makes them the columns of one table. */
public record Variables(Ledger ledger) {
  private static final List<String> EXPORTED =
      List.of("members", "index", "pmepr", "star", "scale");

  /** Without single numbers such as N = 8, figures such as papr, and tables of settings. */
  public List<NamedArray> withoutFigures(List<NamedArray> arrays) {
    List<String> names = arrays.stream().map(Variables::name).toList();
    if (names.size() == EXPORTED.size() && names.containsAll(EXPORTED)) {
      List<NamedArray> parts =
          EXPORTED.stream().map(key -> arrays.get(names.indexOf(key))).toList();
      List<Line> members = parts.get(0).lines();
      return List.of(
          NamedArray.table(
              null,
              EXPORTED,
              Storage.ROWS,
              members.size(),
              (row, k) ->
                  k == 0
                      ? new Cell.Run("[...]", members.get(row).cells())
                      : parts.get(k).first().cell(row)));
    }
    List<Role> roles = Roles.of(names, k -> values(arrays.get(k)));
    boolean lists = arrays.stream().anyMatch(array -> array.storage() != Storage.RECORDS);
    List<NamedArray> kept = new ArrayList<>();
    for (int k = 0; k < arrays.size(); k++) {
      NamedArray array = arrays.get(k);
      boolean single = values(array).size() == 1 && array.first().cell(0) instanceof Cell.Value;
      boolean figure =
          roles.get(k).compareTo(Role.OTHER) <= 0 && (array.height() == 1 || array.width() == 1);
      boolean settings =
          array.storage() == Storage.RECORDS
              && arrays.size() > 1
              && !areParts(Roles.of(array.header()))
              && (lists
                  || array.lines().stream()
                      .allMatch(
                          line ->
                              line.cells().stream().allMatch(cell -> cell instanceof Cell.Label)));
      if (settings || (array.name() != null && arrays.size() > 1 && (single || figure))) {
        Stream<String> rows =
            Stream.concat(
                array.header().stream(), array.lines().stream().limit(20).map(Line::text));
        ledger.skip(
            "variables", array.place(), names.get(k) + ": " + String.join(" ", rows.toList()));
      } else {
        kept.add(array);
      }
    }
    return kept;
  }

  /** Those of a vector, whichever way it lies, or of a matrix's first row. */
  public static List<Cell> values(NamedArray array) {
    return array.first().cells().size() == 1 ? array.column(0) : array.first().cells();
  }

  private static String name(NamedArray array) {
    return Objects.requireNonNullElse(array.name(), "");
  }

  private static boolean areParts(List<Role> roles) {
    return roles.contains(Role.REAL)
        || roles.contains(Role.PHASE)
        || roles.contains(Role.MAGNITUDE);
  }

  /**
   * Tables in place of the arrays whose names belong together.
   *
   * @param runsDown whether a matrix has a sequence in each column
   */
  public List<NamedArray> joined(List<NamedArray> arrays, Predicate<NamedArray> runsDown) {
    List<NamedArray> named = arrays.stream().flatMap(array -> variables(array).stream()).toList();
    List<String> names = named.stream().map(Variables::name).toList();
    List<Role> roles = Roles.of(names, k -> values(named.get(k)));
    for (int k = 0; k < named.size(); k++) {
      List<Cell> values = values(named.get(k));
      boolean doubtful = Role.bare(names.get(k)).length() <= 3 || Roles.areSigned(values);
      if (roles.get(k).isPosition() && doubtful && !Roles.arePlaces(values)) {
        roles.set(k, Role.SYMBOL);
      }
    }
    if (!areParts(roles) && roles.stream().noneMatch(Role::isPosition)) {
      return arrays;
    }
    List<NamedArray> tables =
        new ArrayList<>(arrays.stream().filter(array -> variables(array).isEmpty()).toList());
    Set<List<Role>> kinds = new HashSet<>();
    for (Map.Entry<String, List<Integer>> group : groups(names, roles).entrySet()) {
      List<Role> own =
          group.getValue().stream()
              .map(roles::get)
              .filter(Role::isData)
              .distinct()
              .sorted()
              .toList();
      List<NamedArray> members = group.getValue().stream().map(named::get).toList();
      kinds.add(own);
      if (own.isEmpty() && members.stream().noneMatch(array -> Cell.rise(values(array)))) {
        tables.addAll(members);
      } else if (own.isEmpty()
          || kinds.size() > 1
          || (areParts(own) && own.contains(Role.SYMBOL))) {
        throw misfit(members.get(members.size() - 1), names);
      } else {
        tables.addAll(tables(group.getKey().replaceFirst("#.*", ""), members, runsDown));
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
    if (groups.isEmpty()) {
      groups.put("", new ArrayList<>());
    }
    groups.forEach(
        (key, members) ->
            IntStream.range(0, keys.size())
                .filter(k -> keys.get(k).equals(key) || !groups.containsKey(keys.get(k)))
                .forEach(members::add));
    return groups;
  }

  /** One for each row of the matrices, or each column. A vector serves them all. */
  private List<NamedArray> tables(
      String stem, List<NamedArray> members, Predicate<NamedArray> runsDown) {
    List<String> names = members.stream().map(Variables::name).toList();
    NamedArray most = Collections.max(members, Comparator.comparingInt(NamedArray::height));
    int shared =
        members.stream()
            .filter(array -> array.height() == 1)
            .mapToInt(NamedArray::width)
            .findFirst()
            .orElse(0);
    boolean down =
        most.height() > 1
            && (shared > 0 && most.height() != most.width()
                ? shared == most.height()
                : runsDown.test(most));
    List<NamedArray> tables = new ArrayList<>();
    int count = down ? most.width() : most.height();
    for (int row = 0; row < count; row++) {
      List<List<Cell>> columns = new ArrayList<>();
      for (NamedArray array : members) {
        if (array.height() > 1
            && (array.height() != most.height() || (down && array.width() != count))) {
          throw misfit(array, names);
        }
        columns.add(
            array.height() == 1
                ? array.first().cells()
                : down ? array.column(row) : array.lines().get(row).cells());
        if (columns.get(columns.size() - 1).size() != columns.get(0).size()) {
          throw misfit(array, names);
        }
      }
      String name =
          ((members.size() == 1 ? names.get(0) : stem) + (count > 1 ? " " + (row + 1) : ""))
              .strip();
      tables.add(
          NamedArray.table(
              name.isEmpty() ? null : name,
              names,
              Storage.COLUMNS,
              columns.get(0).size(),
              (i, k) -> columns.get(k).get(i)));
    }
    return tables;
  }

  private InputException misfit(NamedArray array, List<String> names) {
    return ledger.refuse(
        array.place(),
        String.format(
            "%s does not fit, though the names %s suggest parts or subcarriers. Give --select for"
                + " those of one signal, or --layout rows if each is a sequence",
            Ledger.quote(name(array)), Ledger.quote(String.join(", ", names))));
  }

  /** The named vectors, each as a row, or the named matrices that an array consists of; or none. */
  public static List<NamedArray> variables(NamedArray array) {
    List<String> header = array.header();
    List<NamedArray> found = new ArrayList<>();
    if (array.height() > 1 && array.width() == 1 && !(array.first().cell(0) instanceof Cell.Run)) {
      String name = header.size() == 1 ? header.get(0) : array.name();
      return name == null ? found : List.of(row(name, array.place(), array.column(0)));
    }
    if (areParts(Roles.of(header)) || array.storage() == Storage.RECORDS) {
      for (int k = 0; k < header.size() && areParts(Roles.of(header)); k++) {
        if (array.first().cell(k) instanceof Cell.Run && Roles.series(header).isEmpty()) {
          List<Line> rows =
              array.column(k).stream()
                  .map(
                      cell ->
                          new Line(
                              array.place(),
                              null,
                              cell instanceof Cell.Run run ? run.symbols() : List.of(cell)))
                  .toList();
          found.add(new NamedArray(header.get(k), List.of(), rows, Storage.ROWS));
        }
      }
      return found;
    }
    for (Line line : array.lines()) {
      boolean labelled =
          line.name() == null
              && (line.cell(0).isWord() || (line.cell(0).isLetter() && array.height() > 1));
      String name = labelled ? line.cell(0).text() : line.name();
      if (name == null || found.size() > 1000) {
        return array.name() == null || !header.isEmpty() ? List.of() : List.of(array);
      }
      found.add(
          row(name, line.place(), line.cells().subList(labelled ? 1 : 0, line.cells().size())));
    }
    return found;
  }

  private static NamedArray row(String name, String place, List<Cell> cells) {
    return new NamedArray(name, List.of(), List.of(new Line(place, null, cells)), Storage.ROWS);
  }
}
