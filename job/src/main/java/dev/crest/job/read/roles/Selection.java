package dev.crest.job.read.roles;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.read.arrays.Syntax;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps the worksheets, arrays, columns or rows that {@code --select} names. */
public final class Selection {
  private final List<String> wanted;
  private final Set<String> unused;
  private final Set<String> known = new LinkedHashSet<>();
  private final Ledger ledger;

  public Selection(List<String> wanted, Ledger ledger) {
    this.wanted = wanted;
    this.ledger = ledger;
    unused = new LinkedHashSet<>(wanted);
  }

  /** The tables of some worksheets or of all, and of those the parts that are wanted. */
  public List<NamedArray> of(List<NamedArray> all, Syntax syntax) {
    List<NamedArray> sheets =
        all.stream()
            .filter(array -> array.storage() == Storage.CELLS && wants(array.name()))
            .toList();
    all.stream().filter(array -> !sheets.isEmpty() && !wants(array.name())).forEach(this::skip);
    List<NamedArray> arrays = Sections.of(sheets.isEmpty() ? all : sheets, syntax, ledger);
    if (unused.isEmpty()) {
      return arrays;
    }
    List<NamedArray> kept = arrays.stream().flatMap(array -> part(array).stream()).toList();
    if (!unused.isEmpty()) {
      throw InputException.unknown(
              "name", unused.iterator().next(), known.stream().limit(40).toList())
          .at(ledger.at("--select"));
    }
    return kept;
  }

  /** A name may be given without its type, its unit or its struct, and a struct by its own. */
  private boolean wants(@Nullable String name) {
    if (name == null || name.isEmpty()) {
      return false;
    }
    String bare = Role.bare(name);
    known.add(bare);
    List<String> fitting =
        wanted.stream()
            .filter(
                word ->
                    word.equals(name)
                        || bare.matches("(?s)(.*[. ])?" + Pattern.quote(word) + "([.{(].*)?"))
            .toList();
    fitting.forEach(unused::remove);
    return !fitting.isEmpty();
  }

  /**
   * Columns of subcarriers and of names stay. The others are emptied, so that all keep their
   * places.
   */
  private Optional<NamedArray> part(NamedArray array) {
    Columns columns = new Columns(array);
    boolean whole = wants(array.name());
    boolean numbered =
        array.header().isEmpty() && array.height() > 1 && array.first().name() == null;
    List<Integer> chosen =
        columns.all(role -> true).stream()
            .filter(k -> wants(numbered ? "" + (k + 1) : columns.name(k)))
            .toList();
    List<Line> rows =
        array.lines().stream()
            .filter(
                line ->
                    wants(
                        line.name() != null
                            ? line.name()
                            : line.cell(0).isWord() ? line.cell(0).text() : null))
            .toList();
    if (chosen.isEmpty() && rows.isEmpty()) {
      if (!whole) {
        skip(array);
      }
      return whole ? Optional.of(array) : Optional.empty();
    }
    List<Line> lines = rows.isEmpty() ? array.lines() : rows;
    ledger.note(
        "took "
            + Ledger.quote(String.join(", ", wanted))
            + " alone from the table at "
            + array.place());
    IntPredicate stays =
        k ->
            chosen.isEmpty()
                || chosen.contains(k)
                || columns.role(k).isPosition()
                || columns.role(k) == Role.NAME;
    int width = array.width();
    List<String> header =
        numbered && !chosen.isEmpty()
            ? NamedArray.view(width, k -> "column " + (k + 1))
            : array.header();
    return Optional.of(
        new NamedArray(
            array.name(),
            NamedArray.view(header.size(), k -> stays.test(k) ? header.get(k) : ""),
            lines.stream()
                .map(
                    line ->
                        new Line(
                            line.place(),
                            line.name(),
                            NamedArray.view(
                                line.cells().size(),
                                k -> stays.test(k) ? line.cell(k) : Cell.Label.EMPTY),
                            line.gap()))
                .toList(),
            array.storage()));
  }

  private void skip(NamedArray array) {
    ledger.skip(
        "what is not selected", "named", Objects.requireNonNullElse(array.name(), "nothing"));
  }
}
