package dev.crest.job.read.roles;

import static dev.crest.job.read.roles.Role.IMAGINARY;
import static dev.crest.job.read.roles.Role.REAL;
import static dev.crest.job.read.roles.Role.SYMBOL;

import dev.crest.job.read.arrays.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** The roles of names that stand together. A role needs its partner, and values that fit. */
public final class Roles {
  private static final Pattern NUMBERED = Pattern.compile("-?[0-9]+");

  private static final String ALPHABET = "a b c d e f g h i j k l m n o p q r s t u v w x y z";

  /** Two names that differ only as xr and xi do, with a space between them. */
  private static final Pattern PAIR =
      Pattern.compile(
          "(.*)(?:re \\1im|real \\1imag|r \\1i|i \\1q)|re(.*) im\\2|i(.*) q\\3|cos(.*) sin\\4");

  private Roles() {}

  /** By the names of a header alone. */
  static List<Role> of(List<String> names) {
    return ofColumns(names, k -> List.of());
  }

  /** Names outside a series such as s0, s1, s2 are those of figures. */
  static List<Role> ofColumns(List<String> names, IntFunction<List<Cell>> values) {
    List<Role> roles = of(names, values);
    List<Integer> series = series(names);
    for (int k = 0; k < names.size() && series.size() > 2; k++) {
      boolean out = k < series.get(0) || k > series.get(series.size() - 1);
      if (out && roles.get(k).compareTo(Role.POWER) >= 0 && !names.get(k).equalsIgnoreCase("dc")) {
        roles.set(
            k, roles.contains(Role.CARRIER) && areSigned(values.apply(k)) ? SYMBOL : Role.OTHER);
      }
    }
    return roles;
  }

  static List<Role> of(List<String> names, IntFunction<List<Cell>> values) {
    int size = names.size();
    if (size > 2 && ALPHABET.startsWith(String.join(" ", names).toLowerCase(Locale.ROOT))) {
      return new ArrayList<>(Collections.nCopies(size, SYMBOL));
    }
    List<Role> roles = each(names);
    int unpaired = Collections.frequency(roles, REAL) - Collections.frequency(roles, IMAGINARY);
    if (names.indexOf("i") == 0 && unpaired == 1 && !names.contains("r")) {
      roles.set(0, Role.INDEX);
    }
    boolean parts = roles.contains(REAL) && roles.contains(IMAGINARY);
    roles.replaceAll(role -> !parts && (role == REAL || role == IMAGINARY) ? SYMBOL : role);
    boolean few = size <= 32 && series(names).size() < 3;
    for (int k = 0; k < size; k++) {
      if (roles.get(k) == SYMBOL ? few : !parts || roles.get(k) == Role.INTERLEAVED) {
        roles.set(k, checked(roles.get(k), names.get(k), values.apply(k)));
      }
    }
    List<String> own =
        few && !parts ? names.stream().map(Role::bare).map(Role::plain).toList() : List.of();
    for (int re = 0; re < own.size(); re++) {
      for (int im = 0; im < own.size(); im++) {
        if (PAIR.matcher(own.get(re) + " " + own.get(im)).matches()) {
          roles.set(re, REAL);
          roles.set(im, IMAGINARY);
        }
      }
    }
    boolean plain = !roles.contains(Role.PHASE) && !roles.contains(REAL);
    roles.replaceAll(role -> plain && role == Role.MAGNITUDE ? SYMBOL : role);
    boolean sized = roles.contains(REAL) || roles.contains(plain ? SYMBOL : Role.MAGNITUDE);
    roles.replaceAll(role -> role != Role.POWER ? role : sized ? Role.OTHER : Role.MAGNITUDE);
    return roles;
  }

  /** Sequences may be called u, t, low_papr or phase_code too. Their values tell. */
  private static Role checked(Role role, String name, List<Cell> values) {
    if (role == SYMBOL || role == Role.INTERLEAVED) {
      return arePlaces(values) && role == SYMBOL ? Role.within(name) : SYMBOL;
    } else if (role.isPosition()) {
      boolean small = Cell.all(values, x -> !(Math.abs(x) > 1));
      boolean doubtful =
          name.length() == 1
              || (role == Role.INDEX
                  && areSigned(values)
                  && values.stream().noneMatch(cell -> cell.real() == 0));
      return doubtful && small && !Cell.rise(values) ? SYMBOL : role;
    } else if (role == Role.PHASE || (role == Role.POWER && Unit.of(name) == Unit.DECIBEL)) {
      boolean signs = Cell.all(values, x -> x == 0 || Math.abs(x) == 1 || Double.isNaN(x));
      return signs && areSigned(values) && !Cell.all(values, x -> x <= 0) ? SYMBOL : role;
    }
    boolean figure = (role.isFigure() || role == Role.POWER) && Unit.of(name) != Unit.DECIBEL;
    return figure && !Role.TOTAL.matcher(name).matches() && areSigned(values) ? SYMBOL : role;
  }

  /** Whether some are negative or complex, as symbols are and powers and times are not. */
  public static boolean areSigned(List<Cell> cells) {
    return (cells.size() < 3 || !Cell.rise(cells))
        && cells.stream().anyMatch(cell -> cell instanceof Cell.Value && !(cell.real() >= 0));
  }

  /** Whether they are like subcarriers or frequencies, and unlike the levels of 16-QAM. */
  static boolean arePlaces(List<Cell> cells) {
    return (Cell.rise(cells) || Cell.all(cells, x -> x % 1 == 0) || Cell.all(cells, x -> x >= 0))
        && !Cell.all(cells, x -> Math.abs(x) == 1 || Math.abs(x) == 3)
        && cells.stream().map(Cell::real).distinct().count() == cells.size();
  }

  /** Whether some hold only a part of each symbol. */
  static boolean areParts(List<Role> roles) {
    return roles.contains(REAL) || roles.contains(Role.PHASE) || roles.contains(Role.MAGNITUDE);
  }

  /** A header may have millions of names, which differ only in their numbers. */
  private static List<Role> each(List<String> names) {
    Map<String, Role> known = new HashMap<>();
    List<Role> roles = new ArrayList<>();
    names.forEach(name -> roles.add(known.computeIfAbsent(unnumbered(name), Role::of)));
    return roles;
  }

  private static String unnumbered(String name) {
    return NUMBERED.matcher(name).replaceAll("0");
  }

  /** The columns that are numbered like s0, s1, s2, if they are most of those with symbols. */
  public static List<Integer> series(List<String> names) {
    Map<String, List<Integer>> alike = new HashMap<>();
    for (int k = 0; k < names.size(); k++) {
      alike.computeIfAbsent(unnumbered(names.get(k)), key -> new ArrayList<>()).add(k);
    }
    alike.keySet().removeIf(name -> !name.contains("0"));
    long symbols = each(names).stream().filter(role -> role.isData() && role != Role.POWER).count();
    alike.values().removeIf(columns -> columns.size() < 2 || 2L * columns.size() <= symbols);
    return alike.values().stream().findFirst().orElse(List.of());
  }
}
