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

/**
 * Decides what the first cell of a row is where it holds a number: {@code left 1} may be a label,
 * or one and the first symbol, and {@code 0xAB} a label or a symbol.
 */
final class RowLabels {
  private static final Pattern NUMBERED = Pattern.compile("(\\p{L}[^-+]*?) ++(\\S++)");
  private static final String COUNTED =
      "(?i).*\\b(seq\\w*|code|row|pair|set|user|signal|root|no\\.?|golay|barker|ant\\w*)";

  /** Numbers below this are too small to be samples beside a hexadecimal one. */
  private static final int SMALL = 16;

  private RowLabels() {}

  /** Different hexadecimal words in front of rows of small numbers name those rows. */
  static NamedArray hexadecimal(NamedArray array, Ledger ledger) {
    if (!array.header().isEmpty()) {
      return array;
    }
    Map<String, Line> named = new LinkedHashMap<>();
    for (Line line : array.lines()) {
      if (line.name() != null
          || !(line.cell(0) instanceof Cell.Bad word)
          || !word.isHexadecimal()) {
        return array;
      }
      List<Cell> symbols = line.cells().subList(1, line.cells().size());
      boolean small = symbols.size() > 2 && symbols.stream().allMatch(RowLabels::isSmall);
      if (!small || named.containsKey(word.text())) {
        return array;
      }
      named.put(word.text(), new Line(line.place(), word.text(), symbols, line.gap()));
    }
    ledger.note(
        "took "
            + Ledger.quote(array.first().cell(0).text())
            + " for a label. If it is a symbol, put [ ] around the row");
    return new NamedArray(array.name(), List.copyOf(named.values()), array.storage());
  }

  private static boolean isSmall(Cell cell) {
    return cell instanceof Cell.Value z && Math.hypot(z.re(), z.im()) < SMALL;
  }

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
