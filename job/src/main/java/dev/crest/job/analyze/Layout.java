package dev.crest.job.analyze;

import dev.crest.InputException;
import dev.crest.job.study.Setting;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which way the sequences run through a sheet. */
public enum Layout {
  /** One sequence in each row. */
  ROWS,
  /** One in each column. */
  COLUMNS,
  /** One in each pair of columns: the real and the imaginary parts. */
  RE_IM,
  /** One in each row, with real and imaginary parts in turn. */
  RE_IM_ROWS;

  private static final Pattern REAL =
      Pattern.compile("(?i)(.*[^a-z])?(re|real|i|in-?phase)([^a-z].*)?");
  private static final Pattern IMAGINARY =
      Pattern.compile("(?i)(.*[^a-z])?(im|imag|imaginary|q|quadrature)([^a-z].*)?");
  private static final List<String> EXPORT = List.of("pmepr", "star", "scale");

  public static Layout named(Setting setting) {
    return valueOf(
        setting
            .oneOf("rows", "columns", "re-im", "re-im-rows")
            .toUpperCase(Locale.ROOT)
            .replace('-', '_'));
  }

  /** Whether these names go real, imaginary, real, imaginary and so on. */
  static boolean namesParts(List<String> names) {
    return names.size() % 2 == 0
        && !names.isEmpty()
        && IntStream.range(0, names.size())
            .allMatch(k -> (k % 2 == 0 ? REAL : IMAGINARY).matcher(names.get(k)).matches());
  }

  /** The one real and the one imaginary column among these names, or none. */
  static List<Integer> partColumns(List<String> names) {
    List<Integer> columns = new ArrayList<>();
    for (Pattern part : List.of(REAL, IMAGINARY)) {
      List<Integer> found =
          IntStream.range(0, names.size())
              .filter(k -> part.matcher(names.get(k)).matches())
              .boxed()
              .toList();
      if (found.size() != 1) {
        return List.of();
      }
      columns.addAll(found);
    }
    return columns;
  }

  /** The sequences of a sheet, in the given layout or in the only one that it can have. */
  static List<Input> read(Sheet sheet, @Nullable Layout given) {
    List<String> header = sheet.header();
    if (header.size() > EXPORT.size() && header.subList(0, EXPORT.size()).equals(EXPORT)) {
      return sheet.lines().stream()
          .map(
              line ->
                  alternating(line, EXPORT.size())
                      .scaled(line.values().re(EXPORT.indexOf("scale"))))
          .toList();
    }
    int width = sheet.width();
    return switch (given != null ? given : infer(sheet)) {
      case ROWS ->
          sheet.lines().stream()
              .map(line -> Input.of(line.values(), line.label(), line.at(0)))
              .toList();
      case COLUMNS -> IntStream.range(0, width).mapToObj(k -> column(sheet, k, -1)).toList();
      case RE_IM ->
          IntStream.range(0, (width + 1) / 2)
              .mapToObj(k -> column(sheet, 2 * k, 2 * k + 1))
              .toList();
      case RE_IM_ROWS -> sheet.lines().stream().map(line -> alternating(line, 0)).toList();
    };
  }

  private static Layout infer(Sheet sheet) {
    List<String> header = sheet.header();
    if (namesParts(header)) {
      if (header.size() == 2) {
        return RE_IM;
      }
      throw ambiguous(
          sheet,
          "each pair of re and im columns may be a sequence (--layout re-im), or each row (--layout"
              + " re-im-rows)");
    }
    if (header.stream().anyMatch(name -> IMAGINARY.matcher(name).matches())
        && header.stream().anyMatch(name -> REAL.matcher(name).matches())) {
      throw ambiguous(
          sheet,
          "several columns may be real or imaginary parts. Remove the others, or give --layout");
    }
    if (sheet.width() == 1) {
      return COLUMNS;
    }
    if (sheet.width() == 2 && sheet.lines().size() > 1) {
      throw ambiguous(
          sheet,
          "two columns may be "
              + (sheet.isReal()
                  ? "the real and imaginary parts of one sequence (--layout re-im), one real column"
                      + " with decimal commas (--delimiter semicolon), "
                  : "")
              + "two sequences (--layout columns), or a short sequence in each row (--layout"
              + " rows)");
    }
    return ROWS;
  }

  private static InputException ambiguous(Sheet sheet, String readings) {
    return new InputException("the layout is ambiguous: " + readings).at(sheet.file());
  }

  /** The sequence down a column, with its imaginary parts in another unless that is negative. */
  private static Input column(Sheet sheet, int k, int imaginary) {
    List<Sheet.Line> lines = sheet.lines();
    for (Sheet.Line line : lines) {
      if (line.values().length() <= Math.max(k, imaginary)) {
        throw new InputException("the cell is empty, and columns must be equally long")
            .at(line.at(line.values().length()));
      }
      if (imaginary >= 0) {
        requireReal(line, k, imaginary);
      }
    }
    Sequence symbols =
        Sequence.of(
            lines.size(),
            i -> lines.get(i).values().re(k),
            i -> imaginary < 0 ? lines.get(i).values().im(k) : lines.get(i).values().re(imaginary));
    return Input.of(
        symbols,
        imaginary < 0 && sheet.header().size() > 1 ? sheet.header().get(k) : null,
        lines.get(0).at(k));
  }

  private static Input alternating(Sheet.Line line, int first) {
    Sequence values = line.values();
    if (values.length() <= first || (values.length() - first) % 2 != 0) {
      throw new InputException("the last symbol lacks a part").at(line.at(values.length()));
    }
    requireReal(line, IntStream.range(first, values.length()).toArray());
    return Input.of(
        Sequence.of(
            (values.length() - first) / 2,
            i -> values.re(first + 2 * i),
            i -> values.re(first + 2 * i + 1)),
        line.label(),
        line.at(first));
  }

  private static void requireReal(Sheet.Line line, int... columns) {
    for (int k : columns) {
      if (line.values().im(k) != 0) {
        throw new InputException("a real or imaginary part cannot itself be complex")
            .at(line.at(k));
      }
    }
  }
}
