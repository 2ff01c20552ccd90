package dev.crest.job.store;

import dev.crest.InputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.ParentNotDirectoryException;
import org.apache.hadoop.fs.PathIOException;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.AccessControlException;

/** Tells a place that the user must change from a store that may work at the next try. */
final class Refusals {
  private Refusals() {}

  /**
   * Bad input or a failure, in one line: a server's exception has its stack trace as its message.
   *
   * @param complaint such as "cannot be read"
   */
  static RuntimeException of(String place, String complaint, Exception e) {
    Throwable cause = e instanceof IOException || e.getCause() == null ? e : e.getCause();
    String text = complaint + ": " + String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    if (cause instanceof ClassNotFoundException) {
      text += ". Add this store's connector to Spark, for instance with --packages";
    }
    boolean local = !place.matches(Folder.URI) || place.startsWith("file:");
    RuntimeException refusal =
        local || !(cause instanceof IOException) || isTheUsers(cause)
            ? new InputException(text).at(place)
            : new UncheckedIOException(new IOException(place + ": " + text));
    refusal.addSuppressed(e);
    return refusal;
  }

  private static boolean isTheUsers(Throwable cause) {
    return Stream.of(
            AccessControlException.class,
            AccessDeniedException.class,
            FileAlreadyExistsException.class,
            FileNotFoundException.class,
            ParentNotDirectoryException.class,
            PathIOException.class,
            UnsupportedFileSystemException.class)
        .anyMatch(kind -> kind.isInstance(cause));
  }
}
