package dev.crest.job.read.roles;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.Numerals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides whether {@code left 1} in front of a row is a label, or one and the first symbol. */
final class RowLabels {
  private static final Pattern NUMBERED = Pattern.compile("(\\p{L}[^-+]*?) ++(\\S++)");
  private static final String COUNTED =
      "(?i).*\\b(seq\\w*|code|row|pair|set|user|signal|root|no\\.?|golay|barker|ant\\w*)";

  private RowLabels() {}

  /** Numbers that tell equal labels apart are no symbols, nor are those larger than all symbols. */
  static NamedArray split(NamedArray array, Ledger ledger) {
    Map<String, Line> split = new LinkedHashMap<>();
    for (Line line : array.lines()) {
      boolean word = line.name() == null && line.cell(0).isWord() && array.header().isEmpty();
      Matcher label = NUMBERED.matcher(word ? line.cell(0).text() : "");
      Cell first = label.matches() ? Numerals.parse(label.group(2)) : null;
      if (first == null || first.isLetter() || split.containsKey(label.group(1))) {
        return array;
      }
      List<Cell> cells = new ArrayList<>(line.cells());
      boolean natural = label.group(2).matches("[0-9]+");
      boolean large = cells.stream().noneMatch(cell -> Math.abs(cell.real()) >= first.real());
      if (natural && (large || label.group(1).matches(COUNTED))) {
        return array;
      } else if (natural && array.height() == 1) {
        ledger.note(
            "took "
                + Ledger.quote(line.cell(0).text())
                + " for a label. If it ends in a symbol, put : after the name");
        return array;
      }
      cells.set(0, first);
      split.put(label.group(1), new Line(line.place(), label.group(1), cells));
    }
    ledger.note("took " + Ledger.quote(array.first().cell(0).text()) + " for a name and a symbol");
    return new NamedArray(array.name(), List.copyOf(split.values()), array.storage());
  }
}
