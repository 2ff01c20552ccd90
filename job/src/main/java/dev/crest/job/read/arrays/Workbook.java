package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.study.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The worksheets of an {@code .xlsx} file, each like a CSV file of its values. */
final class Workbook {
  /** Empty cells take no room in the file, and count here. */
  private static final int MAX_CELLS = TextFile.MAX_BYTES / 8;

  private Workbook() {}

  static List<NamedArray> read(byte[] bytes, Ledger ledger, Syntax syntax) throws IOException {
    List<NamedArray> arrays = new ArrayList<>();
    long count = 0;
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      for (var sheet : book.getSheets().toList()) {
        if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
          ledger.skip("hidden worksheets", "number " + (sheet.getIndex() + 1), sheet.getName());
          continue;
        }
        Map<Integer, List<String>> texts = new LinkedHashMap<>();
        try (Stream<Row> rows = sheet.openStream()) {
          for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
            Row row = each.next();
            count += row.getCellCount();
            if (count > MAX_CELLS) {
              throw ledger.tooLarge();
            }
            texts.put(
                row.getRowNum(), Delimiter.trimmed(row.stream().map(Workbook::text).toList()));
          }
        }
        arrays.add(
            new NamedArray(sheet.getName(), lines(sheet.getName(), texts, syntax), Storage.CELLS));
      }
    }
    return arrays;
  }

  private static List<Line> lines(String name, Map<Integer, List<String>> rows, Syntax syntax) {
    Stream<String> signs =
        rows.values().stream().flatMap(List::stream).filter(text -> text.contains("+"));
    Cells cells = new Cells(signs.collect(Collectors.joining("\n")), syntax.base());
    List<Line> lines = new ArrayList<>();
    rows.forEach(
        (number, texts) -> {
          Line.Gap gap = rows.containsKey(number - 1) ? Line.Gap.NONE : Line.Gap.BLANK;
          lines.add(new Line(Ledger.quote(name) + ", row " + number, null, cells.of(texts), gap));
        });
    return lines;
  }

  /** A formula that was never calculated stays a formula, which is no number. */
  private static String text(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() == null && cell.getType() != CellType.ERROR) {
      return cell.getFormula() == null ? "" : "=" + cell.getFormula();
    }
    String text =
        cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
    return Text.tidy(text).strip();
  }
}
