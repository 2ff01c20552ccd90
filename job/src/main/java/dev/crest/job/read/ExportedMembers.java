package dev.crest.job.read;

import dev.crest.InputException;
import dev.crest.job.store.Folder;
import dev.crest.job.tables.MemberRows;
import dev.crest.job.tables.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The Parquet table of an export. Apart from the other readers, since it needs Spark's libraries.
 */
final class ExportedMembers {
  private ExportedMembers() {}

  /** Whether a URI names a folder or a Parquet file. */
  static boolean isAt(String uri) {
    Folder place = Folder.at(uri);
    try {
      return place.exists("") && (uri.endsWith(".parquet") || !place.isFile(""));
    } catch (IOException e) {
      throw place.refusal("cannot be read", e);
    }
  }

  /** Reads an export's folder, its {@code members} folder, or one file of that. */
  static List<Input> read(String place) throws IOException {
    Folder folder = Folder.at(place);
    List<Input> inputs = new ArrayList<>();
    List<String> files =
        folder.isFile("")
            ? List.of("")
            : folder.list(folder.exists("members") ? "members" : "").stream()
                .filter(name -> name.endsWith(".parquet"))
                .toList();
    for (String file : files) {
      try {
        Table.readFile(
            folder,
            file,
            row -> {
              if (!row.keySet().containsAll(List.of("index", "re", "im", "scale"))) {
                throw new InputException("is a Parquet table that 'export' did not write")
                    .at(place);
              }
              inputs.add(
                  Input.of(
                          MemberRows.symbols(row),
                          row.text("index"),
                          place + ": row " + (inputs.size() + 1))
                      .scaled(row.number("scale")));
            });
      } catch (InputException e) {
        throw e;
      } catch (RuntimeException e) {
        throw new InputException("cannot be read as Parquet: " + e.getMessage()).at(place);
      }
    }
    if (inputs.isEmpty()) {
      throw new InputException("holds no exported members").at(place);
    }
    return inputs;
  }
}
