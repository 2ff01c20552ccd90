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
import java.util.function.IntPredicate;

/** Where sequences run down columns: finds out whether several stand one below another. */
record Stretches(NamedArray array, Columns columns, Ledger ledger, boolean laidOut, boolean sets) {
  private static final String OWNER =
      "((seq|sequence|code|member|symbol|root|user)[_ ]?)?(name|label|id|no|index)?|u";

  /** The column that names the sequence to which each row belongs, or −1. */
  int owner() {
    int owner = columns.named(OWNER);
    int position = columns.position();
    if (owner < 0 || owner == position || isDistinct(owner)) {
      return -1;
    } else if (position >= 0 && columns.role(position) != Role.INDEX) {
      return isDistinct(position) ? -1 : owner;
    }
    // Without subcarriers that recur, labels that come and go describe single symbols.
    List<Cell> names = array.column(owner);
    List<List<Line>> runs =
        cut(k -> !names.get(k).isEmpty() && !names.get(k).equals(names.get(k - 1)));
    boolean apart =
        runs.size() == of(owner).size() && runs.stream().allMatch(run -> run.size() > 1);
    return apart || (position >= 0 && !isDistinct(position)) ? owner : -1;
  }

  private boolean isDistinct(int column) {
    return array.column(column).stream().distinct().count() == array.height();
  }

  /** The rows of each sequence. */
  List<List<Line>> of(int owner) {
    List<Line> lines = array.lines();
    if (owner >= 0) {
      Map<String, List<Line>> groups = new LinkedHashMap<>();
      String name = "";
      for (Line line : lines) {
        name = line.cell(owner).isEmpty() ? name : line.cell(owner).text();
        groups.computeIfAbsent(name, key -> new ArrayList<>()).add(line);
      }
      return List.copyOf(groups.values());
    } else if (columns.position() >= 0) {
      List<Cell> positions = array.column(columns.position());
      List<List<Line>> parts = cut(k -> positions.get(k).equals(positions.get(0)));
      return areEven(parts, 2) ? parts : List.of(lines);
    }
    List<List<Line>> parts = cut(k -> lines.get(k).gap() != Gap.NONE);
    if (parts.size() == 1 || (sets && areEven(parts, 2))) {
      return parts;
    }
    Line second = parts.get(1).get(0);
    boolean headed = lines.stream().skip(1).anyMatch(line -> line.gap() == Gap.HEADER);
    if (!laidOut && (headed || areEven(parts, 3))) {
      String why = "follows a break, and may start another sequence. ";
      String how = "If so, put a name such as Gb: above it. If not, give --layout";
      throw ledger.refuse(second.place(), second.text(), why + how);
    }
    String places = second.place() + (parts.size() > 2 ? " and others" : "");
    ledger.note("a blank line or a comment is no symbol, and ends no sequence: above " + places);
    return List.of(lines);
  }

  private static boolean areEven(List<List<Line>> parts, int least) {
    return parts.stream().allMatch(part -> part.size() == Math.max(least, parts.get(0).size()));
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
