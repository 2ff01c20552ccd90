package dev.crest.job.store;

import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Local files as any program writes them. Hadoop's own class would put a checksum file beside each,
 * and start {@code chmod} for each.
 */
public final class LocalFiles extends RawLocalFileSystem {
  @Override
  public void setPermission(Path path, FsPermission permission) {
    // The user's umask has set it.
  }
}
