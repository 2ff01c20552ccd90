package dev.crest.job.read.roles;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.Syntax;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the numbers that pandas writes above columns without names: 0 above a Series, and 0,1 above
 * two columns. Longer runs are no accident, and {@link Header} takes them.
 *
 * <p>Python writes every number of a column in one style, so its zero is {@code 0.0} or {@code 0j}.
 * A bare 0 above numbers in that style is therefore no symbol.
 */
final class PandasHeader {
  private static final Pattern PYTHON = Pattern.compile("-?[0-9]++\\.0|\\(\\S++(?<=j\\))|-?0j");

  private PandasHeader() {}

  /** The table without such a header. With {@code --layout}, the user has vouched for a column. */
  static NamedArray remove(NamedArray array, Syntax syntax, Ledger ledger) {
    Line top = array.first();
    boolean numbers = top.texts().equals(List.of("0")) || top.texts().equals(List.of("0", "1"));
    if (!numbers || array.height() < 3 || !array.header().isEmpty() || top.name() != null) {
      return array;
    }
    List<Line> below = array.lines().subList(1, array.height());
    Supplier<Stream<String>> cells = () -> below.stream().flatMap(line -> line.texts().stream());
    boolean styled =
        cells.get().anyMatch(PYTHON.asMatchPredicate())
            && below.stream()
                .flatMap(line -> line.cells().stream())
                .noneMatch(PandasHeader::isBareWhole);
    String shown = top.place() + ", " + Ledger.quote(top.text()) + ",";
    if (styled && !(syntax.rows() && top.cells().size() == 1)) {
      ledger.note(
          "took " + shown + " for the header that pandas writes. If it is data, write 0 as 0.0");
      return new NamedArray(array.name(), below, array.storage());
    }
    ledger.note("took " + shown + " for data. If it is the header that pandas writes, remove it");
    return array;
  }

  private static boolean isBareWhole(Cell cell) {
    return cell instanceof Cell.Value value
        && value.typed() != null
        && value.typed().matches("[-+]?[0-9]++");
  }
}
