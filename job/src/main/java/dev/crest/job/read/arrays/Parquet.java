package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.store.Folder;
import dev.crest.job.tables.MemberRows;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Table;
import dev.crest.sequence.Sequence;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A Parquet table. Only this container needs Spark's libraries. */
public final class Parquet {
  private Parquet() {}

  /** Whether a place is a Parquet file, or a folder, which is taken to hold some. */
  public static boolean isAt(String name) throws IOException {
    if (!name.matches(Folder.URI)) {
      return new File(name).isDirectory() || (new File(name).isFile() && name.endsWith(".parquet"));
    }
    Folder place = Folder.at(name);
    return place.exists("") && (name.endsWith(".parquet") || !place.isFile(""));
  }

  /** Reads a file, a folder of them, or an export's folder. */
  public static List<NamedArray> read(String place, Ledger ledger) throws IOException {
    Folder folder = Folder.at(place);
    List<String> files = new ArrayList<>(folder.list(folder.exists("members") ? "members" : ""));
    files.removeIf(name -> !name.endsWith(".parquet"));
    Set<List<String>> headers = new HashSet<>();
    List<List<Cell>> rows = new ArrayList<>();
    Cells cells = new Cells("", 0);
    Table.Sink sink =
        stored -> {
          Row row = MemberRows.brief(stored);
          headers.add(List.copyOf(row.keySet()));
          rows.add(row.values().stream().map(value -> cell(value, cells)).toList());
        };
    try {
      for (String file : folder.isFile("") ? List.of("") : files) {
        Table.readFile(folder, file, sink);
      }
    } catch (RuntimeException e) {
      throw ledger.refuse("", "cannot be read as Parquet: " + e.getMessage());
    }
    if (headers.size() != 1) {
      throw ledger.refuse("", "holds no exported members, nor the rows of one Parquet table");
    }
    List<Line> lines = NamedArray.lines(null, rows.size(), rows::get);
    return List.of(new NamedArray(null, headers.iterator().next(), lines, Storage.RECORDS));
  }

  private static Cell cell(@Nullable Object value, Cells cells) {
    if (value instanceof Sequence a) {
      return new Cell.Run("[...]", NamedArray.view(a.length(), i -> Cell.of(a.re(i), a.im(i))));
    } else if (value instanceof Table.Unsigned number) {
      return Cell.of((double) number.value(), 0, Cell.Notation.ofType("uint" + number.bits()));
    } else if (value instanceof List<?> list && !list.isEmpty()) {
      return new Cell.Run("[...]", list.stream().map(item -> cell(item, cells)).toList());
    }
    return cells.of(value == null ? "" : value.toString());
  }
}
