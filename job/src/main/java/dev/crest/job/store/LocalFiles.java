package dev.crest.job.store;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.jspecify.annotations.Nullable;

/**
 * Local files as any program writes them. Hadoop's own class would put a checksum file beside each,
 * and start {@code chmod} for each.
 */
public final class LocalFiles extends RawLocalFileSystem {
  @Override
  public void setPermission(Path path, FsPermission permission) {
    // The user's umask has set it.
  }

  /**
   * Hadoop's own stream turns a full disk into an Error, which passes all that handles a failed
   * write.
   */
  @Override
  protected OutputStream createOutputStreamWithMode(
      Path path, boolean append, @Nullable FsPermission permission) throws IOException {
    return new FileOutputStream(pathToFile(path), append);
  }
}
