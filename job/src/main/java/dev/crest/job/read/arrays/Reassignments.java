package dev.crest.job.read.arrays;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refuses a typed list whose name the program later gives another value, in whole or in part. An
 * assignment in another branch or another function is no such change, and indentation tells those.
 */
record Reassignments(Program program, Ledger ledger) {
  private static final String BRANCH = "else|elif|elseif|case|otherwise|default";
  private static final String FUNCTION = "function|def";

  /** The lists are the numbers of their statements. */
  void refuse(Map<Integer, Statement.Target> lists) {
    // For each first name, the latest list of each target that starts with it.
    Map<String, Map<String, Integer>> seen = new HashMap<>();
    for (int k = 0; k < program.size(); k++) {
      boolean list = program.definitions().containsKey(k);
      for (Statement.Target target : program.get(k).targets()) {
        Map<String, Integer> earlier = seen.computeIfAbsent(target.root(), root -> new HashMap<>());
        Collection<Integer> rivals =
            list
                ? Stream.of(target.typed(), target.path(), target.root())
                    .map(earlier::get)
                    .filter(Objects::nonNull)
                    .toList()
                : earlier.values();
        for (int rival : rivals) {
          check(rival, requireNonNull(lists.get(rival)), k, target);
        }
        if (target.equals(lists.get(k))) {
          earlier.put(target.typed(), k);
        }
      }
    }
  }

  private void check(int first, Statement.Target list, int later, Statement.Target target) {
    boolean typed = program.definitions().containsKey(later);
    // A file that only lists its sequences may call them all the same.
    boolean harmless =
        !list.overlaps(target)
            || (typed && !program.computesWith(list.root()))
            || areApart(first, list, later);
    if (!harmless) {
      throw program.change(later, list.path(), first);
    } else if (typed && list.typed().equals(target.typed())) {
      ledger.note("gives " + Ledger.quote(list.typed()) + " several lists, and each was read");
    }
  }

  private boolean areApart(int first, Statement.Target list, int later) {
    int indent = program.get(first).indent();
    List<Statement> outer =
        IntStream.rangeClosed(first + 1, later)
            .mapToObj(program::get)
            .filter(between -> between.indent() < indent)
            .toList();
    boolean local =
        list.path().equals(list.root())
            && program.mentions(list.root()).stream()
                .noneMatch(k -> program.get(k).startsWith("global|nonlocal"));
    return (local && outer.stream().anyMatch(between -> between.startsWith(FUNCTION)))
        || (!outer.isEmpty() && outer.stream().allMatch(between -> between.startsWith(BRANCH)));
  }
}
