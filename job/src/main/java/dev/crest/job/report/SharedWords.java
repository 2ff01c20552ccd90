package dev.crest.job.report;

import dev.crest.job.tables.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The family and the options that all names in a figure share, such as m=4. The figure says them
 * once.
 */
record SharedWords(List<String> words) {
  private static final int LONGEST = 100;

  /** By a column of names. A row's own m counts even where the user's name for it has none. */
  static SharedWords of(List<Row> rows, String column) {
    List<String> shared =
        new ArrayList<>(
            rows.stream().flatMap(row -> split(row.text(column)).stream()).distinct().toList());
    shared.removeIf(word -> !word.matches(".+=.+") && !word.equals(rows.get(0).get("family")));
    rows.forEach(row -> shared.retainAll(split(row.text(column) + " m=" + row.get("m"))));
    boolean needed =
        rows.size() < 2
            || rows.stream().anyMatch(row -> shared.containsAll(split(row.text(column))));
    return new SharedWords(needed ? List.of() : List.copyOf(shared));
  }

  private static List<String> split(String name) {
    return List.of(name.split(",? +", -1));
  }

  /** A name without them, and not too long. The tables have all of it. */
  String rest(String name) {
    String rest = name;
    for (String word : words) {
      rest =
          rest.replaceAll("(^|,? +)" + Pattern.quote(word) + "(?=,? |$)", "")
              .replaceFirst("^,? +", "");
    }
    return rest.length() <= LONGEST ? rest : rest.substring(0, LONGEST - 1) + "\u2026";
  }

  /** The things that have equal keys, which would hide each other, in the order of the first. */
  static <T> List<List<T>> alike(List<T> things, Function<T, Object> key) {
    return List.copyOf(
        things.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** One label for things that are drawn once. */
  <T> String label(List<T> alike, Function<T, String> name) {
    return alike.stream().map(name).map(this::rest).collect(Collectors.joining(", "));
  }

  String remark() {
    return words.isEmpty() ? "" : "All: " + String.join(", ", words) + ".";
  }
}
