package dev.crest.job.read.roles;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.Numerals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides whether {@code left 1} in front of a row is its label, or a label and its first symbol.
 */
final class RowLabels {
  private static final Pattern NUMBERED =
      Pattern.compile("(\\p{L}[^-+]*?) ++([-+]?[0-9.]\\S*+|[-+]?[ij])");
  private static final Pattern COUNTED =
      Pattern.compile(
          "(?i).*\\b(seq\\w*|code|row|pair|set|user|signal|root|no\\.?|golay|barker|ant\\w*)");

  private RowLabels() {}

  /** Numbers that tell equal labels apart are no symbols, nor are those larger than all symbols. */
  static void split(NamedArray array, Ledger ledger) {
    List<Line> split = new ArrayList<>();
    boolean plain = true;
    for (Line line : array.lines()) {
      Matcher label = NUMBERED.matcher(line.cell(0).isWord() ? line.cell(0).text() : "");
      Cell.Value first =
          label.matches() && line.name() == null ? Numerals.parse(label.group(2)) : null;
      if (first == null || !array.header().isEmpty()) {
        return;
      }
      List<Cell> cells = new ArrayList<>(line.cells());
      boolean counting = label.group(2).matches("[0-9]+");
      if (counting
          && (COUNTED.matcher(label.group(1)).matches()
              || cells.stream().noneMatch(cell -> Math.abs(cell.real()) >= first.re()))) {
        return;
      }
      plain &= counting;
      cells.set(0, first);
      split.add(new Line(line.place(), label.group(1), cells, line.gap()));
    }
    if (split.size() == 1 && plain) {
      throw ledger.refuse(
          array.first(),
          0,
          "may be a label, or end in a symbol. Put : after the label, or give --layout rows");
    }
    if (split.stream().map(Line::name).distinct().count() == split.size()) {
      ledger.note(
          "took " + Ledger.quote(array.first().cell(0).text()) + " for a name and a symbol");
      Collections.copy(array.lines(), split);
    }
  }
}
