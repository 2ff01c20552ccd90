package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.store.Folder;
import dev.crest.job.tables.MemberRows;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Table;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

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
    List<Line> lines = new ArrayList<>();
    List<String> header = List.of("index", "pmepr", "star", "scale", "symbols");
    List<String> files = folder.list(folder.exists("members") ? "members" : "");
    for (String file : folder.isFile("") ? List.of("") : files) {
      try {
        if (file.isEmpty() || file.endsWith(".parquet")) {
          Table.readFile(
              folder,
              file,
              row -> lines.add(new Line("row " + (lines.size() + 1), null, member(row))));
        }
      } catch (RuntimeException e) {
        throw ledger.refuse("", "cannot be read as Parquet: " + e.getMessage());
      }
    }
    if (lines.isEmpty()) {
      throw ledger.refuse("", "holds no exported members");
    }
    return List.of(new NamedArray(null, header, lines, Storage.ROWS));
  }

  private static List<Cell> member(Row row) {
    Sequence a = MemberRows.symbols(row);
    return List.of(
        new Cell.Label(row.text("index")),
        Cell.Label.EMPTY,
        Cell.Label.EMPTY,
        Cell.of(row.number("scale"), 0),
        new Cell.Run("", NamedArray.view(a.length(), i -> Cell.of(a.re(i), a.im(i)))));
  }
}
