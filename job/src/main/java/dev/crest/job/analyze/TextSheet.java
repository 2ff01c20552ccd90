package dev.crest.job.analyze;

import dev.crest.InputException;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the numbers in a text. A line of words is a title or a header, and a word before numbers is
 * a label. Anything else that is not a number is an error, so that no symbol is ever dropped
 * unseen.
 */
final class TextSheet {
  private static final Pattern INDEX =
      Pattern.compile("(?i)|#|index|idx|id|no\\.?|nr\\.?|n|k|subcarrier|carrier|unnamed: 0");

  private final String file;
  private final Consumer<String> notes;
  private final List<Sheet.Line> lines = new ArrayList<>();
  private List<String> header = List.of();
  private Delimiter delimiter = Delimiter.SPACE;

  /** The columns that the header names as the real and the imaginary part. Others are ignored. */
  private List<Integer> parts = List.of();

  /** Where a decimal comma and a decimal point were first seen. */
  private final Map<Character, String> marks = new HashMap<>();

  TextSheet(String file, Consumer<String> notes) {
    this.file = file;
    this.notes = notes;
  }

  Sheet read(String content, @Nullable Delimiter given) {
    List<TextLine> texts = TextLine.of(content, file);
    delimiter =
        given != null
            ? given
            : Delimiter.of(
                texts.stream()
                    .map(TextLine::text)
                    .filter(TextSheet::isMostlyNumbers)
                    .limit(1000)
                    .toList());
    List<TextLine> skipped = new ArrayList<>();
    for (TextLine text : texts) {
      List<String> cells = delimiter.split(text.text());
      if (cells.isEmpty()) {
        continue;
      }
      if (lines.isEmpty()) {
        parts =
            cells.size() <= header.size() && !header.contains("scale")
                ? Layout.partColumns(header)
                : List.of();
      }
      if (!parts.isEmpty() && cells.stream().anyMatch(TextSheet::isData)) {
        lines.add(namedParts(text, cells));
      } else if (lines.isEmpty() && isHeader(cells, texts.size() > 1)) {
        header = cells;
      } else if (isTitle(text, cells)) {
        header = lines.isEmpty() ? cells : header;
        skipped.add(text);
      } else {
        lines.add(line(text, cells));
      }
    }
    if (lines.isEmpty()) {
      throw new InputException(
              "holds no numbers"
                  + (skipped.isEmpty()
                      ? ""
                      : ": line " + skipped.get(0).number() + ", column 1 is not one"))
          .at(file);
    }
    int skippedColumns = lines.get(0).firstColumn() - 1;
    Sheet sheet = new Sheet(file, List.of(), lines);
    if (!parts.isEmpty() || header.size() == sheet.width() + skippedColumns) {
      sheet =
          new Sheet(
              file,
              parts.isEmpty() ? header.subList(skippedColumns, header.size()) : List.of("re", "im"),
              lines);
      skipped.removeIf(text -> header.size() > 1 && delimiter.split(text.text()).equals(header));
    }
    if (lines.stream().mapToInt(line -> line.values().length()).distinct().count() > 1) {
      notes.accept(
          file
              + ": the rows differ in length. An empty cell at the end of a row is not a zero"
              + " symbol");
    }
    if (!skipped.isEmpty()) {
      notes.accept(
          file
              + ": skipped text on line "
              + skipped.stream()
                  .limit(10)
                  .map(text -> Integer.toString(text.number()))
                  .collect(Collectors.joining(", "))
              + (skipped.size() > 10 ? ", ..." : ""));
    }
    return sheet;
  }

  private static boolean isMostlyNumbers(String text) {
    List<String> words =
        Arrays.stream(text.split("[\\s,;\"']++", 50))
            .filter(word -> !word.matches("[-+]?"))
            .toList();
    return 2 * words.stream().filter(word -> Cell.parse(word) != null).count() > words.size()
        || (words.size() == 2 && text.matches(".*[,;\t].*"));
  }

  private static boolean isData(String cell) {
    return Cell.parse(cell.replace(',', '.')) != null || Cell.isNotFinite(cell);
  }

  /** Names of columns that could be taken for numbers: i and q, or pandas' 0, 1, 2, …. */
  private boolean isHeader(List<String> cells, boolean more) {
    List<String> names = cells.get(0).isEmpty() ? cells.subList(1, cells.size()) : cells;
    boolean counting =
        more
            && (names.size() > 2 || names.size() < cells.size())
            && IntStream.range(0, names.size())
                .allMatch(k -> names.get(k).equals(Integer.toString(k)));
    if (counting) {
      notes.accept(file + ": took the row 0, 1, 2, ... for a header");
    }
    return counting || Layout.namesParts(names);
  }

  /** Within a single column or a pair of them, a word is a bad cell and not a title. */
  private boolean isTitle(TextLine text, List<String> cells) {
    if (text.text()
        .matches("\\s*+Columns? [0-9]+( through [0-9]+)?\\s*+|\\s*+[0-9.]+e[-+][0-9]+ \\*\\s*+")) {
      throw new InputException(
              "this is MATLAB's display of a matrix, which wraps and rescales it. Save it with"
                  + " writematrix")
          .at(file + ": line " + text.number());
    }
    boolean words =
        !isData(cells.get(0))
            && cells.stream().filter(TextSheet::isData).count()
                <= (lines.isEmpty() ? cells.size() / 2 : 0)
            && text.text().matches(".*(\\p{L}|\ufffd|--|==).*");
    boolean typo =
        cells.size() <= 2
            && (cells.get(0).matches("[-+.(0-9]++\\S?[0-9ij)]*+")
                || (cells.size() == 2 && isData(cells.get(1)) && delimiter != Delimiter.SPACE));
    return words && !typo && (lines.isEmpty() || lines.get(lines.size() - 1).values().length() > 2);
  }

  private Sheet.Line namedParts(TextLine text, List<String> cells) {
    String place = file + ": line " + text.number();
    List<Cell> both =
        parts.stream().map(k -> cell(k < cells.size() ? cells.get(k) : "", place, k + 1)).toList();
    return new Sheet.Line(
        place, null, 1, Sequence.of(2, k -> both.get(k).re(), k -> both.get(k).im()));
  }

  private Sheet.Line line(TextLine text, List<String> cells) {
    String place = file + ": line " + text.number();
    boolean indexed =
        header.size() == cells.size() && cells.size() > 1 && INDEX.matcher(header.get(0)).matches();
    boolean labelled =
        cells.size() > 1
            && !isData(cells.get(0))
            && cells.get(0).matches("\\p{L}.+")
            && (lines.isEmpty() || lines.get(0).label() != null);
    int first = indexed || labelled ? 1 : 0;
    // Columns that are empty in every row, as when a table starts further right in a spreadsheet.
    while (cells.get(first).isEmpty()
        && (lines.isEmpty() || first + 1 < lines.get(0).firstColumn())) {
      first++;
    }
    double[] re = new double[cells.size() - first];
    double[] im = new double[re.length];
    for (int k = first; k < cells.size(); k++) {
      boolean noStar =
          header.size() == cells.size()
              && header.get(k).equals("star")
              && Cell.isNotFinite(cells.get(k));
      Cell cell = noStar ? new Cell(0, 0) : cell(cells.get(k), place, k + 1);
      re[k - first] = cell.re();
      im[k - first] = cell.im();
    }
    if (!lines.isEmpty() && first + 1 != lines.get(0).firstColumn()) {
      Sheet.Line top = lines.get(0);
      throw new InputException(
              "expected a number, as line " + text.number() + " has in this column")
          .at(top.place() + ", column " + (first + 1));
    }
    return new Sheet.Line(
        place, indexed || labelled ? cells.get(0) : null, first + 1, Sequence.of(re, im));
  }

  private Cell cell(String text, String line, int column) {
    Cell cell = Cell.parse(text.replace(',', '.'));
    if (cell == null) {
      String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
      String complaint =
          text.isEmpty()
              ? "the cell is empty. Write 0 for a zero symbol"
              : "'"
                  + shown.replaceAll("\\p{Cc}", " ")
                  + "' is not a finite number"
                  + (text.matches(".*[0-9ij)][\\s,;]+[-+(0-9].*")
                      ? ". If the cells were split wrongly, give --delimiter"
                      : "");
      throw new InputException(complaint).at(line + ", column " + column);
    }
    for (char mark : new char[] {',', '.'}) {
      if (text.indexOf(mark) >= 0
          && marks.putIfAbsent(mark, line + ", column " + column) == null
          && marks.size() == 2) {
        throw new InputException(
                "the file has both decimal commas and decimal points; the other is at "
                    + marks.get(mark == ',' ? '.' : ',')
                    + ". Use one, or give --delimiter")
            .at(line + ", column " + column);
      }
    }
    return cell;
  }
}
