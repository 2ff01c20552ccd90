package dev.crest.job.python;

import static java.util.Objects.requireNonNull;

import dev.crest.InputException;
import dev.crest.job.cli.ResultText;
import dev.crest.job.spark.BorrowedCluster;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Manifest;
import dev.crest.job.tables.CurrentTables;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * The Java half of {@code crest.open}. It checks a finished result, and gives Python its tables as
 * local Parquet files.
 */
public final class PythonResult {
  private final Folder folder;
  private final Folder scratch;
  private final Manifest manifest;
  private final String text;
  private final Map<String, List<String>> stored;

  /** The files on the scratch folder, by their table. They take the place of the stored ones. */
  private final Map<String, String> mended = new TreeMap<>();

  /**
   * Replies with the result in a folder, which must be whole.
   *
   * @param spark a session whose settings reach the folder, if there is one
   * @param scratch an empty local folder
   */
  public static Reply of(String place, @Nullable SparkSession spark, String scratch) {
    return Reply.of(() -> new PythonResult(place, spark, scratch));
  }

  private PythonResult(String place, @Nullable SparkSession spark, String scratch)
      throws IOException {
    folder =
        spark == null
            ? Folder.at(place)
            : Folder.at(place, new BorrowedCluster(spark).hadoopSettings());
    this.scratch = Folder.at(scratch);
    manifest = Manifest.require(folder);
    stored = manifest.tableFiles();
    text = String.join("\n", ResultText.of(folder));
    CurrentTables.copy(folder, manifest, this.scratch)
        .forEach(file -> mended.put(file.substring(0, file.indexOf('/')), file));
  }

  /** As JSON. */
  public String manifest() {
    return manifest.json().toString();
  }

  /** What the command line prints of it. */
  public String text() {
    return text;
  }

  public List<String> tables() {
    return Stream.concat(stored.keySet().stream(), mended.keySet().stream())
        .distinct()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The local paths of a table's files. Those on another file system are fetched first. */
  public Reply files(String table) {
    return Reply.of(() -> paths(table));
  }

  private List<String> paths(String table) throws IOException {
    List<String> paths = new ArrayList<>();
    if (mended.containsKey(table)) {
      paths.add(localPath(scratch, mended.get(table)));
      return paths;
    } else if (!Manifest.require(folder).equals(manifest)) {
      throw new InputException("has changed since it was opened. Open it again")
          .at(folder.toString());
    }
    for (String file : requireNonNull(stored.get(table))) {
      paths.add(folder.uri().startsWith("file:") ? localPath(folder, file) : fetch(file));
    }
    return paths;
  }

  private String fetch(String file) throws IOException {
    try (InputStream in = folder.open(file);
        OutputStream out = scratch.create(file)) {
      in.transferTo(out);
    }
    return localPath(scratch, file);
  }

  private static String localPath(Folder local, String file) {
    return new File(local.path(file).toUri()).getPath();
  }
}
