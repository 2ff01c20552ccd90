package dev.crest.job.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The worksheets of an {@code .xlsx} file, each like a CSV file of its values. */
final class Workbook {
  /** Empty cells take no room in the file, and count here. */
  private static final int MAX_CELLS = Zip.MAX_BYTES / 8;

  private final Ledger ledger;
  private final int phases;
  private long cells;

  private Workbook(Ledger ledger, int phases) {
    this.ledger = ledger;
    this.phases = phases;
  }

  static List<Sheet> read(byte[] bytes, Ledger ledger, Options options) throws IOException {
    Workbook reader = new Workbook(ledger, options.phases());
    List<Sheet> sheets = new ArrayList<>();
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      for (var worksheet : book.getSheets().toList()) {
        if (worksheet.getVisibility() != SheetVisibility.VISIBLE) {
          ledger.skip(
              "hidden worksheets", "number " + (worksheet.getIndex() + 1), worksheet.getName());
          continue;
        }
        try (Stream<Row> rows = worksheet.openStream()) {
          sheets.addAll(reader.sheets(worksheet.getName(), rows.iterator()));
        }
      }
    }
    return sheets;
  }

  private record Texts(int number, List<String> cells) {}

  private List<Sheet> sheets(String name, Iterator<Row> rows) {
    List<Texts> all = new ArrayList<>();
    StringBuilder signs = new StringBuilder();
    rows.forEachRemaining(
        row -> {
          cells += row.getCellCount();
          if (cells > MAX_CELLS) {
            throw Zip.tooLarge(ledger);
          }
          List<String> texts = new ArrayList<>(row.stream().map(Workbook::text).toList());
          while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
          }
          texts.stream()
              .filter(text -> text.contains("+"))
              .forEach(text -> signs.append(text).append('\n'));
          all.add(new Texts(row.getRowNum(), texts));
        });
    Cells parser = new Cells(signs, phases);
    Sections sections = new Sections(ledger, false, phases);
    int previous = 0;
    for (Texts row : all) {
      String place = Ledger.quote(name) + ", row " + row.number;
      if (row.number > previous + 1) {
        sections.add(new Line(place, null, List.of()));
      }
      sections.add(new Line(place, null, parser.of(row.cells)));
      previous = row.number;
    }
    return sections.finish();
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
