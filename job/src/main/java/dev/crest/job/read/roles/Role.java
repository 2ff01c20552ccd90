package dev.crest.job.read.roles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a column or a variable holds, going by its name. The first that fits counts. */
public enum Role {
  /** A figure of a sequence or of a column, or a time. */
  OTHER(
      "(\\w+_)?(papr|pmepr|par|crest([ _]factor)?|cf|star|scale|max|peak|energy|power|length|len"
          + "|size|shape|time|t)([ _]?(db|lin(ear)?|l[0-9]+|exact|[mun]?s))*|"
          + Role.TOTALS),
  CARRIER(
      "((sub[-_ ]?)?(carrier|tone)s?|sc|(fft[_ ])?bin|k)([_"
          + " ]?(index|idx|indices|no|nr|number|k))?"),
  FREQUENCY("(f|freq|frequency)([_ ][kmg]?hz)?"),
  INDEX("#+|(sample[_ ])?(index|idx|indices)|n|u|sample|unnamed: 0"),
  NAME("((seq|sequence|code)[_ ]?)?(name|label|id|no|nr)"),
  REAL("(.*[^a-z])?(re|real(teil)?|i|in[-_ ]?phase)([^a-z].*)?"),
  IMAGINARY("(.*[^a-z])?(im|imag|imagin\\p{L}+|q|quadrature)([^a-z].*)?"),
  MAGNITUDE("(.*[^a-z])?(mag|magnitudes?|amp|ampl|amplitudes?|abs|modulus|gain)([^a-z].*)?"),
  PHASE("(.*[^a-z])?(phases?|angle|ang|arg|phi|theta|deg|degrees|rad|radians)([^a-z].*)?"),
  SYMBOL(".*");

  private static final String TOTALS =
      "(sub|grand )?totals?|sum|summe|gesamt|mean|average|avg|min|max|papr|pmepr|\u5408\u8ba1";
  private static final Pattern TOTAL = Pattern.compile("(?i)(" + TOTALS + ")([ :].*)?");
  private static final Pattern NUMBERED = Pattern.compile("-?[0-9]+");

  private final Pattern names;

  Role(String names) {
    this.names = Pattern.compile(names, Pattern.DOTALL);
  }

  /** Whether it says on which subcarrier a row's symbols lie. */
  public boolean isPosition() {
    return this == CARRIER || this == FREQUENCY || this == INDEX;
  }

  /** Whether it holds symbols, or parts of them. */
  boolean isData() {
    return compareTo(REAL) >= 0;
  }

  /** Whether a row with this label sums up those above it. */
  static boolean isTotal(String label) {
    return TOTAL.matcher(label).matches();
  }

  /** In lower case, with words apart. */
  public static String plain(String name) {
    return name.substring(0, Math.min(name.length(), 100))
        .replaceAll("(?<=[a-z])(?=[A-Z][a-z]|[IQ]$)", "_")
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^# ?(?=[a-z])", "")
        .strip();
  }

  public static Role of(String name) {
    String plain = plain(name);
    String bare = plain.replaceFirst(" ?[(\\[][^0-9]*[)\\]]$|[.:]$", "");
    return Arrays.stream(values())
        .filter(role -> role.names.matcher(role.isData() ? plain : bare).matches())
        .findFirst()
        .orElseThrow();
  }

  /** The roles of names that stand together. */
  static List<Role> of(List<String> names) {
    if (names.size() > 2
        && IntStream.range(0, names.size())
            .allMatch(k -> names.get(k).equalsIgnoreCase(Character.toString('a' + k)))) {
      return new ArrayList<>(Collections.nCopies(names.size(), SYMBOL));
    }
    List<Role> roles = each(names);
    if (names.indexOf("i") == 0
        && Collections.frequency(roles, REAL) == Collections.frequency(roles, IMAGINARY) + 1) {
      roles.set(0, INDEX);
    }
    if (!roles.contains(REAL) || !roles.contains(IMAGINARY)) {
      roles.replaceAll(role -> role == REAL || role == IMAGINARY ? SYMBOL : role);
    }
    if (!roles.contains(PHASE) && !roles.contains(REAL)) {
      roles.replaceAll(role -> role == MAGNITUDE ? SYMBOL : role);
    }
    List<Integer> series = series(names);
    for (int k = 0; k < names.size() && series.size() > 2; k++) {
      boolean outside = k < series.get(0) || k > series.get(series.size() - 1);
      if (outside && roles.get(k).compareTo(MAGNITUDE) >= 0 && !plain(names.get(k)).equals("dc")) {
        roles.set(k, OTHER);
      }
    }
    return roles;
  }

  /** A header may have millions of names, which differ only in their numbers. */
  private static List<Role> each(List<String> names) {
    Map<String, Role> known = new HashMap<>();
    return names.stream()
        .map(name -> known.computeIfAbsent(stem(name), Role::of))
        .collect(Collectors.toCollection(ArrayList::new));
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
    long symbols = each(names).stream().filter(Role::isData).count();
    return stems.values().stream()
        .filter(columns -> columns.size() > 1 && 2L * columns.size() > symbols)
        .findFirst()
        .orElse(List.of());
  }
}
