package dev.crest.job.read.roles;

import static dev.crest.job.read.roles.Role.IMAGINARY;
import static dev.crest.job.read.roles.Role.MAGNITUDE;
import static dev.crest.job.read.roles.Role.OTHER;
import static dev.crest.job.read.roles.Role.PHASE;
import static dev.crest.job.read.roles.Role.POWER;
import static dev.crest.job.read.roles.Role.REAL;
import static dev.crest.job.read.roles.Role.SYMBOL;

import dev.crest.job.read.arrays.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The roles of names that stand together. A role holds only with its partner and fitting values.
 */
public final class Roles {
  private static final Pattern NUMBERED = Pattern.compile("-?[0-9]+");
  private static final List<String> PAIRS = List.of("re im", "real imag", "r i", "i q");

  /** More names than this are not looked at one by one. */
  private static final int FEW = 32;

  private Roles() {}

  /** By the names of a header alone. */
  static List<Role> of(List<String> names) {
    return ofColumns(names, k -> List.of());
  }

  /** Names outside a series such as s0, s1, s2 are those of figures. */
  static List<Role> ofColumns(List<String> names, IntFunction<List<Cell>> values) {
    List<Role> roles = of(names, values);
    List<Integer> series = series(names);
    boolean placed = roles.contains(Role.CARRIER);
    for (int k = 0; k < names.size() && series.size() > 2; k++) {
      boolean outside = k < series.get(0) || k > series.get(series.size() - 1);
      if (outside
          && roles.get(k).compareTo(POWER) >= 0
          && !Role.plain(names.get(k)).equals("dc")
          && !(placed && areSigned(values.apply(k)))) {
        roles.set(k, OTHER);
      }
    }
    return roles;
  }

  static List<Role> of(List<String> names, IntFunction<List<Cell>> values) {
    if (names.size() > 2
        && IntStream.range(0, names.size())
            .allMatch(k -> names.get(k).equalsIgnoreCase(Character.toString('a' + k)))) {
      return new ArrayList<>(Collections.nCopies(names.size(), SYMBOL));
    }
    List<Role> roles = each(names);
    if (names.indexOf("i") == 0
        && Collections.frequency(roles, REAL) == Collections.frequency(roles, IMAGINARY) + 1
        && !names.contains("r")) {
      roles.set(0, Role.INDEX);
    }
    if (!roles.contains(REAL) || !roles.contains(IMAGINARY)) {
      roles.replaceAll(role -> role == REAL || role == IMAGINARY ? SYMBOL : role);
    }
    boolean parts = roles.contains(REAL);
    boolean few = names.size() <= FEW && series(names).size() < 3;
    for (int k = 0; k < names.size(); k++) {
      if (roles.get(k) == SYMBOL ? few : !parts) {
        roles.set(k, checked(roles.get(k), names.get(k), values.apply(k)));
      }
    }
    for (int k = 0; few && k < names.size() * names.size(); k++) {
      pair(names, roles, k / names.size(), k % names.size());
    }
    if (!roles.contains(PHASE) && !roles.contains(REAL)) {
      roles.replaceAll(role -> role == MAGNITUDE ? SYMBOL : role);
    }
    boolean sized =
        roles.contains(MAGNITUDE)
            || roles.contains(REAL)
            || (roles.contains(SYMBOL) && !roles.contains(PHASE));
    roles.replaceAll(role -> role != POWER ? role : sized ? OTHER : MAGNITUDE);
    return roles;
  }

  /** Sequences may be called u, t, low_papr or phase_code too. Their values tell. */
  private static Role checked(Role role, String name, List<Cell> values) {
    if (role == SYMBOL || role == Role.INTERLEAVED) {
      return arePlaces(values) ? Role.within(name) : SYMBOL;
    }
    boolean symbols =
        switch (role) {
          case TIME, OTHER, POWER ->
              !Role.isTotal(name) && Unit.of(name) != Unit.DECIBEL && areSigned(values);
          case PHASE ->
              Unit.of(name) == Unit.NONE
                  && areSigned(values)
                  && all(values, x -> !(Math.abs(Math.abs(x) - 1) > 0));
          case CARRIER, FREQUENCY, INDEX ->
              name.length() == 1 && !Cell.rise(values) && all(values, x -> !(Math.abs(x) > 1));
          default -> false;
        };
    return symbols ? SYMBOL : role;
  }

  /** Two names that differ only as xr and xi do are the parts of one sequence. */
  private static void pair(List<String> names, List<Role> roles, int one, int other) {
    for (String pair :
        roles.get(one) == SYMBOL && roles.get(other) == SYMBOL ? PAIRS : List.<String>of()) {
      String[] parts = pair.split(" ", 2);
      String name = Role.plain(Role.bare(names.get(one)));
      String wanted = Role.plain(Role.bare(names.get(other)));
      if (one != other
          && !name.equals(wanted)
          && Stream.of("^" + parts[0], parts[0] + "$")
              .anyMatch(end -> name.replaceFirst(end, parts[1]).equals(wanted))) {
        roles.set(one, REAL);
        roles.set(other, IMAGINARY);
      }
    }
  }

  /** Whether there are some, and all are numbers that pass. A complex one is tested as NaN. */
  private static boolean all(List<Cell> cells, DoublePredicate test) {
    return !cells.isEmpty()
        && cells.stream().allMatch(cell -> cell instanceof Cell.Value && test.test(cell.real()));
  }

  /** Whether some are negative or complex, as symbols are and powers and times are not. */
  public static boolean areSigned(List<Cell> cells) {
    return (cells.size() < 3 || !Cell.rise(cells))
        && cells.stream().anyMatch(cell -> cell instanceof Cell.Value && !(cell.real() >= 0));
  }

  /** Whether they are like subcarriers or frequencies, and unlike the levels of 16-QAM. */
  static boolean arePlaces(List<Cell> cells) {
    return (Cell.rise(cells) || all(cells, x -> x % 1 == 0) || all(cells, x -> x >= 0))
        && !all(cells, x -> Math.abs(x) == 1 || Math.abs(x) == 3)
        && cells.stream().map(Cell::real).distinct().count() == cells.size();
  }

  /** A header may have millions of names, which differ only in their numbers. */
  private static List<Role> each(List<String> names) {
    Map<String, Role> known = new HashMap<>();
    return new ArrayList<>(
        names.stream().map(name -> known.computeIfAbsent(stem(name), Role::of)).toList());
  }

  private static String stem(String name) {
    return NUMBERED.matcher(name).replaceAll("0");
  }

  /** The columns that are numbered like s0, s1, s2, if they are most of those with symbols. */
  public static List<Integer> series(List<String> names) {
    Map<String, List<Integer>> stems =
        IntStream.range(0, names.size())
            .filter(k -> NUMBERED.matcher(names.get(k)).find())
            .boxed()
            .collect(Collectors.groupingBy(k -> stem(names.get(k))));
    long symbols = each(names).stream().filter(role -> role.isData() && role != POWER).count();
    return stems.values().stream()
        .filter(columns -> columns.size() > 1 && 2L * columns.size() > symbols)
        .findFirst()
        .orElse(List.of());
  }
}
