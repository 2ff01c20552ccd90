package dev.crest.job;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.function.Predicate;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.util.Progressable;

/**
 * The local disk as {@code faulty://}. It renames no folder, like an object store, and it can fail
 * or stand still at a chosen change, such as {@code create /a/b}.
 */
public final class FaultyFileSystem extends RawLocalFileSystem {
  public static final String SETTING = "spark.hadoop.fs.faulty.impl";

  /** The changes that fail. A failed creation leaves a torn file, as a full disk does. */
  public static volatile Predicate<String> fails = change -> false;

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  private boolean isFailing(String operation, Path path) throws IOException {
    String change = operation + " " + path.toUri().getPath();
    if (change.matches(getConf().get("fs.faulty.stall", ""))) {
      Files.writeString(new File(getConf().get("fs.faulty.signal")).toPath(), change);
      try {
        Thread.sleep(120_000);
      } catch (InterruptedException e) {
        throw new IOException(e);
      }
    }
    return fails.test(change);
  }

  private void change(String operation, Path path) throws IOException {
    if (isFailing(operation, path)) {
      throw new IOException("No space left on device");
    }
  }

  @Override
  public FSDataOutputStream create(
      Path path,
      boolean overwrite,
      int buffer,
      short replication,
      long block,
      Progressable progress)
      throws IOException {
    FSDataOutputStream out = super.create(path, overwrite, buffer, replication, block, progress);
    if (isFailing("create", path)) {
      out.write(new byte[] {0, 0, 0, 1, 0});
      out.close();
      throw new IOException("No space left on device");
    }
    return out;
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (pathToFile(from).isDirectory()) {
      throw new AssertionError("a folder is renamed: " + from);
    }
    change("rename", to);
    return super.rename(from, to);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    change("delete", path);
    return super.delete(path, recursive);
  }
}
