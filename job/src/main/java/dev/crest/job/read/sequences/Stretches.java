package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.Line.Gap;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Where sequences run down columns: finds out whether several stand one below another. */
record Stretches(NamedArray array, Columns columns, Ledger ledger, boolean laidOut, boolean sets) {
  /** The column that names the sequence to which each row belongs. */
  OptionalInt owner() {
    OptionalInt owner =
        columns.named(
            "((seq|sequence|code|member|symbol|root|user)[_ ]?)?(name|label|id|no|index)?|u");
    OptionalInt position = columns.position();
    if (owner.isEmpty() || owner.equals(position) || isDistinct(owner.getAsInt())) {
      return OptionalInt.empty();
    }
    if (position.isPresent() && columns.role(position.getAsInt()) != Role.INDEX) {
      return isDistinct(position.getAsInt()) ? OptionalInt.empty() : owner;
    }
    // Without subcarriers that recur, labels that come and go describe single symbols.
    List<Cell> names = array.column(owner.getAsInt());
    List<List<Line>> runs =
        cut(k -> !names.get(k).isEmpty() && !names.get(k).equals(names.get(k - 1)));
    boolean apart =
        runs.size() == of(owner).size() && runs.stream().allMatch(run -> run.size() > 1);
    return apart || position.stream().anyMatch(k -> !isDistinct(k)) ? owner : OptionalInt.empty();
  }

  private boolean isDistinct(int column) {
    return array.column(column).stream().distinct().count() == array.height();
  }

  /** The rows of each sequence. */
  List<List<Line>> of(OptionalInt owner) {
    List<Line> lines = array.lines();
    if (owner.isPresent()) {
      Map<String, List<Line>> groups = new LinkedHashMap<>();
      String name = "";
      for (Line line : lines) {
        Cell cell = line.cell(owner.getAsInt());
        name = cell.isEmpty() ? name : cell.text();
        groups.computeIfAbsent(name, key -> new ArrayList<>()).add(line);
      }
      return List.copyOf(groups.values());
    }
    if (columns.position().isPresent()) {
      List<Cell> positions = array.column(columns.position().getAsInt());
      List<List<Line>> parts = cut(k -> positions.get(k).equals(positions.get(0)));
      return areEven(parts, 2) ? parts : List.of(lines);
    }
    List<List<Line>> parts = cut(k -> lines.get(k).gap() != Gap.NONE);
    if (parts.size() == 1) {
      return parts;
    }
    boolean headed = lines.stream().skip(1).anyMatch(line -> line.gap() == Gap.HEADER);
    if (sets && areEven(parts, 2)) {
      return parts;
    }
    Line second = parts.get(1).get(0);
    if (!laidOut && (headed || areEven(parts, 3))) {
      throw ledger.refuse(
          second.place(),
          Ledger.quote(second.text())
              + " follows a break, and may start another sequence. If so, put a name such as Gb:"
              + " above it. If not, give --layout");
    }
    ledger.note(
        "a blank line or a comment is no symbol, and ends no sequence: above "
            + parts.stream()
                .skip(1)
                .limit(3)
                .map(part -> part.get(0).place())
                .collect(Collectors.joining(", ")));
    return List.of(lines);
  }

  private static boolean areEven(List<List<Line>> parts, int least) {
    return parts.stream()
        .allMatch(part -> part.size() >= least && part.size() == parts.get(0).size());
  }

  private List<List<Line>> cut(IntPredicate starts) {
    List<List<Line>> parts = new ArrayList<>();
    int from = 0;
    for (int k = 1; k <= array.height(); k++) {
      if (k == array.height() || starts.test(k)) {
        parts.add(array.lines().subList(from, k));
        from = k;
      }
    }
    return parts;
  }
}
