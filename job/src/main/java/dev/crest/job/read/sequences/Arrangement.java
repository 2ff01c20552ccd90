package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Role;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the sequences out of one array, in the layout that is given or that it implies. */
record Arrangement(
    NamedArray array, Columns columns, Symbols symbols, Ledger ledger, Options options) {
  List<Input> read() {
    if (columns.data().isEmpty()) {
      throw ledger.refuse(
          array.place(),
          "the header "
              + Ledger.quote(String.join(" ", array.header()))
              + " names no symbols. Remove it");
    }
    Across across = new Across(array, columns, symbols, ledger, options);
    Downwards downwards = new Downwards(array, columns, symbols, ledger, options);
    int phases = columns.count(Role.PHASE);
    if (phases == 1 || (phases > 1 && columns.count(Role.MAGNITUDE) > 0)) {
      return downwards.polar();
    }
    return switch (layout()) {
      case ROWS -> across.read(columns.data(), false);
      case RE_IM_ROWS -> across.read(partColumns(), true);
      case COLUMNS -> downwards.plain();
      case RE_IM -> downwards.pairs(partColumns());
    };
  }

  private Layout layout() {
    int parts = columns.count(Role.REAL) + columns.count(Role.IMAGINARY);
    if (columns.scale().isPresent()) {
      if (options.phases() > 0 || options.timeDomain()) {
        throw ledger.refuse("", "holds an export's symbols. Leave out --phases and --time-domain");
      }
      return parts > 0 ? Layout.RE_IM_ROWS : Layout.ROWS;
    }
    if (columns.count(Role.PHASE) > 0 && options.phases() == 0) {
      throw ledger.ambiguous(
          array, "the columns hold phases. Give --phases H, or --phases 360 for degrees");
    }
    Layout given = options.layout() != null ? options.layout() : implied(parts);
    if (given == Layout.ROWS || given == Layout.COLUMNS) {
      // A vector is one sequence, whichever way it lies.
      boolean run = array.first().cell(columns.data().get(0)) instanceof Cell.Run;
      return array.height() == 1 || run
          ? Layout.ROWS
          : columns.data().size() == 1 ? Layout.COLUMNS : given;
    }
    if (given != null) {
      return given;
    }
    if (parts > 2 && options.wordLength() > 0) {
      return Layout.RE_IM_ROWS;
    }
    if (parts > 2) {
      throw ledger.ambiguous(
          array,
          "each pair of re and im columns may be a sequence (--layout re-im), or each row (--layout"
              + " re-im-rows)");
    }
    Doubts doubts = new Doubts(array, columns, ledger, options);
    doubts.refuseUnlabelledTotal();
    return parts == 2 ? Layout.RE_IM : doubts.layout();
  }

  private @Nullable Layout implied(int parts) {
    if (array.storage() == Storage.COLUMNS) {
      return parts > 0 ? Layout.RE_IM : Layout.COLUMNS;
    }
    boolean complex = String.valueOf(array.name()).contains("complex");
    return complex && array.height() > 1 && array.width() == 2 ? Layout.RE_IM : null;
  }

  /** The columns of real and imaginary parts in turn, by their names if they have those. */
  private List<Integer> partColumns() {
    if (options.phases() > 0) {
      throw ledger.refuse(array.place(), "these are real and imaginary parts. Leave out --phases");
    }
    List<Integer> real = inOrder(columns.all(role -> role == Role.REAL));
    List<Integer> imaginary = inOrder(columns.all(role -> role == Role.IMAGINARY));
    if (real.isEmpty()) {
      return columns.data();
    }
    if (2 * real.size() != columns.data().size() || real.size() != imaginary.size()) {
      throw ledger.ambiguous(
          array, "the columns are not pairs of re and im. Remove or rename the others");
    }
    return IntStream.range(0, columns.data().size())
        .mapToObj(k -> (k % 2 == 0 ? real : imaginary).get(k / 2))
        .toList();
  }

  /** The parts of a word go by the numbers in their names, as {@code encode} writes them. */
  private List<Integer> inOrder(List<Integer> parts) {
    if (options.wordLength() == 0
        || !parts.stream().allMatch(k -> columns.name(k).matches("(re|im)_[0-9]{1,9}"))) {
      return parts;
    }
    return parts.stream()
        .sorted(Comparator.comparing(k -> Integer.parseInt(columns.name(k).substring(3))))
        .toList();
  }
}
