package dev.crest.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Manifest;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Table;
import dev.crest.job.tables.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the tests read from a result folder. */
public final class Results {
  private static final String LATER_COLUMNS =
      "tones|fft_size|blocks|words_file|slm|pts.*|spread|clip.*|side_bits|evm|channel|taps|spacing|receiver|max_out_of_band|tail";

  private Results() {}

  /**
   * Every row of the three tables, without timings and the columns that the stored results of
   * format 1 lack. The folder must be finished.
   */
  public static List<Row> tables(Object place) throws IOException {
    Folder folder = Folder.at(place.toString());
    Manifest.require(folder, Kind.RUN);
    List<Row> rows = new ArrayList<>();
    for (Table table : List.of(Tables.SUMMARY, Tables.CCDF, Tables.OFFSETS)) {
      table.read(
          folder, row -> rows.add(without(row, "seconds|proved_bound|every_m|" + LATER_COLUMNS)));
    }
    return rows;
  }

  /**
   * The table of a finished simulation, without timings and the columns that the stored ones lack.
   */
  public static List<Row> errors(Path path) throws IOException {
    Manifest.require(Folder.at(path.toString()), Kind.SIMULATE);
    return read(Tables.ERRORS, path).stream()
        .map(row -> without(row, "seconds|" + LATER_COLUMNS))
        .toList();
  }

  /** A table must agree with a stored one in every column that that has, but the timings. */
  public static void assertAsStored(Table table, Path path, Path fixture) throws IOException {
    List<Row> stored = read(table, fixture);
    List<Row> rows = read(table, path);
    assertThat(rows).hasSameSizeAs(stored);
    IntStream.range(0, rows.size())
        .forEach(
            k -> assertThat(rows.get(k)).containsAllEntriesOf(without(stored.get(k), "seconds")));
  }

  private static Row without(Row row, String columns) {
    Row kept = new Row();
    row.keySet().stream()
        .filter(column -> !column.matches(columns))
        .forEach(column -> kept.with(column, row.get(column)));
    return kept;
  }

  public static List<Row> read(Table table, Path path) throws IOException {
    return table.read(Folder.at(path.toString()));
  }

  public static String kernel(Object place) throws IOException {
    return Manifest.require(Folder.at(place.toString()), Kind.RUN)
        .json()
        .get("kernel")
        .getAsString();
  }

  /** Copies the files below a folder, and returns the copy. */
  public static Path copy(Path from, Path to) throws IOException {
    for (String name : files(from)) {
      Files.createDirectories(to.resolve(name).getParent());
      Files.copy(from.resolve(name), to.resolve(name));
    }
    return to;
  }

  /** The names of the files below a folder. */
  public static List<String> files(Path path) throws IOException {
    try (Stream<Path> all = Files.walk(path)) {
      return all.filter(Files::isRegularFile)
          .map(file -> path.relativize(file).toString())
          .sorted()
          .toList();
    }
  }
}
