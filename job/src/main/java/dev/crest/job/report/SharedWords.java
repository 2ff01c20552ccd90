package dev.crest.job.report;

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

  static SharedWords of(List<Label> labels) {
    List<String> shared =
        new ArrayList<>(
            labels.stream().flatMap(label -> split(label.name()).stream()).distinct().toList());
    shared.removeIf(word -> !word.matches(".+=.+") && !word.equals(labels.get(0).family()));
    for (Label label : labels) {
      List<String> own = split(label.name());
      shared.removeIf(word -> !own.contains(word) && !label.options().contains(word));
    }
    boolean needed =
        labels.size() < 2
            || labels.stream().anyMatch(label -> shared.containsAll(split(label.name())));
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
