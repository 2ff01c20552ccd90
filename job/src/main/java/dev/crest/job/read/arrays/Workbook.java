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
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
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
      for (Sheet sheet : book.getSheets().toList()) {
        if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
          ledger.skip("hidden worksheets", "number " + (sheet.getIndex() + 1), sheet.getName());
          continue;
        }
        Map<Integer, List<String>> rows = new LinkedHashMap<>();
        try (Stream<Row> stream = sheet.openStream()) {
          for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
            Row row = each.next();
            count += row.getCellCount();
            if (count > MAX_CELLS) {
              throw ledger.tooLarge();
            }
            rows.put(row.getRowNum(), Delimiter.trimmed(row.stream().map(Workbook::text).toList()));
          }
        }
        arrays.add(
            array(sheet.getName(), rows, new Cells(rows.values().toString(), syntax.base())));
      }
    }
    return arrays;
  }

  private static NamedArray array(String name, Map<Integer, List<String>> rows, Cells cells) {
    List<Line> lines = new ArrayList<>();
    for (Map.Entry<Integer, List<String>> row : rows.entrySet()) {
      Line line = new Line(Ledger.quote(name) + ", row " + row.getKey(), cells.of(row.getValue()));
      lines.add(rows.containsKey(row.getKey() - 1) ? line : line.after(Line.Gap.BLANK));
    }
    return new NamedArray(name, lines, Storage.CELLS);
  }

  /** A formula that was never calculated stays a formula, which is no number. */
  private static String text(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() == null && cell.getType() != CellType.ERROR) {
      return cell.getFormula() == null ? "" : "=" + cell.getFormula();
    }
    String text = cell.getType() == CellType.ERROR ? "" + cell.getRawValue() : cell.getText();
    return Text.tidy(text).strip();
  }
}
