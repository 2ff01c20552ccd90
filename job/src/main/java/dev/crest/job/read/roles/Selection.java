package dev.crest.job.read.roles;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.read.arrays.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps the worksheets, arrays, columns or rows that {@code --select} names. */
public final class Selection {
  private final List<String> wanted;
  private final List<String> unused;
  private final Set<String> known = new LinkedHashSet<>();
  private final Ledger ledger;

  public Selection(List<String> wanted, Ledger ledger) {
    this.wanted = wanted;
    this.ledger = ledger;
    unused = new ArrayList<>(wanted);
  }

  /** The tables of some worksheets or of all, and of those the parts that are wanted. */
  public List<NamedArray> of(List<NamedArray> all, Syntax syntax) {
    List<NamedArray> sheets = new ArrayList<>(all);
    sheets.removeIf(array -> array.storage() != Storage.CELLS || !wants(array.label()));
    List<NamedArray> arrays = Sections.of(sheets.isEmpty() ? all : sheets, syntax, ledger);
    if (arrays.isEmpty()) {
      return arrays;
    } else if (!unused.isEmpty()) {
      arrays = arrays.stream().flatMap(this::part).toList();
    }
    if (!unused.isEmpty()) {
      List<String> names = known.stream().limit(40).toList();
      throw InputException.unknown("name", unused.get(0), names).at(ledger.at("--select"));
    } else if (!wanted.isEmpty()) {
      ledger.note("skipped all but " + Ledger.quote(String.join(", ", wanted)));
    }
    return arrays;
  }

  /** A name may be given without its type, its unit or its struct, and a struct by its own. */
  private boolean wants(String name) {
    String bare = Role.bare(name);
    known.addAll(bare.isEmpty() ? List.of() : List.of(bare));
    List<String> fitting = new ArrayList<>(wanted);
    fitting.removeIf(
        w -> !w.equals(name) && !bare.matches("(.*[. ])?" + Pattern.quote(w) + "([.{(].*)?"));
    unused.removeAll(fitting);
    return !fitting.isEmpty();
  }

  /** Subcarriers and names stay. Other columns are emptied, so that all keep their places. */
  private Stream<NamedArray> part(NamedArray array) {
    Columns columns = new Columns(array);
    boolean whole = wants(array.label());
    boolean numbered =
        array.header().isEmpty() && array.height() > 1 && array.first().name() == null;
    List<String> names =
        numbered ? NamedArray.view(array.width(), k -> "column " + (k + 1)) : array.header();
    List<Integer> chosen = columns.where(k -> k < names.size() && wants(names.get(k)));
    List<Line> rows = array.lines().stream().filter(line -> wants(Variables.label(line))).toList();
    if (chosen.isEmpty()) {
      NamedArray some = new NamedArray(array.name(), array.header(), rows, array.storage());
      return !rows.isEmpty() ? Stream.of(some) : whole ? Stream.of(array) : Stream.empty();
    }
    IntPredicate stays =
        k -> chosen.contains(k) || columns.role(k).isPosition() || columns.role(k) == Role.NAME;
    List<Line> lines = new ArrayList<>();
    for (Line line : rows.isEmpty() ? array.lines() : rows) {
      List<Cell> cells =
          NamedArray.view(names.size(), k -> stays.test(k) ? line.cell(k) : Cell.Label.EMPTY);
      lines.add(new Line(line.place(), line.name(), cells, line.gap()));
    }
    List<String> header = NamedArray.view(names.size(), k -> stays.test(k) ? names.get(k) : "");
    return Stream.of(new NamedArray(array.name(), header, lines, array.storage()));
  }
}
