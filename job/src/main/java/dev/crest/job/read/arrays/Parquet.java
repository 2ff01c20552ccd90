package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.store.Folder;
import dev.crest.job.tables.MemberRows;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Table;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Parquet table. Only this container needs Spark's libraries. */
public final class Parquet {
  private Parquet() {}

  /** Whether a URI names a folder or a Parquet file. */
  static boolean isAt(String uri) {
    Folder place = Folder.at(uri);
    try {
      return place.exists("") && (uri.endsWith(".parquet") || !place.isFile(""));
    } catch (IOException e) {
      throw place.refusal("cannot be read", e);
    }
  }

  /** Reads a file, a folder of them, or an export's folder. */
  public static List<NamedArray> read(String place, Ledger ledger) throws IOException {
    Folder folder = Folder.at(place);
    Map<String, List<Cell>> columns = new LinkedHashMap<>();
    Cells cells = new Cells("", 0);
    List<String> files = folder.list(folder.exists("members") ? "members" : "");
    for (String file :
        folder.isFile("")
            ? List.of("")
            : files.stream().filter(name -> name.endsWith(".parquet")).toList()) {
      try {
        Table.readFile(
            folder,
            file,
            row ->
                member(row)
                    .forEach(
                        (key, value) ->
                            columns
                                .computeIfAbsent(key, absent -> new ArrayList<>())
                                .add(cell(value, cells))));
      } catch (IOException | RuntimeException e) {
        throw ledger.refuse("", "cannot be read as Parquet: " + e.getMessage());
      }
    }
    List<String> names = List.copyOf(columns.keySet());
    List<List<Cell>> values = List.copyOf(columns.values());
    if (values.stream().map(List::size).distinct().count() != 1) {
      throw ledger.refuse("", "holds no exported members, nor the rows of one Parquet table");
    }
    return List.of(
        NamedArray.table(
            null,
            names,
            Storage.RECORDS,
            values.get(0).size(),
            (row, k) -> values.get(k).get(row)));
  }

  /** A row of an export as its CSV file has it, and any other as it is. */
  private static Row member(Row row) {
    if (!row.keySet().containsAll(List.of("index", "re", "im", "scale", "phase_order"))) {
      return row;
    }
    Row member = new Row();
    Stream.of("index", "pmepr", "star", "scale").forEach(key -> member.with(key, row.get(key)));
    return member.with("symbols", MemberRows.symbols(row));
  }

  private static Cell cell(@Nullable Object value, Cells cells) {
    if (value instanceof Sequence a) {
      return new Cell.Run("[...]", NamedArray.view(a.length(), i -> Cell.of(a.re(i), a.im(i))));
    }
    if (value instanceof List<?> list && !list.isEmpty()) {
      return new Cell.Run("[...]", list.stream().map(item -> cell(item, cells)).toList());
    }
    return value instanceof Number number
        ? Cell.of(number.doubleValue(), 0)
        : cells.of(Objects.toString(value, ""));
  }
}
