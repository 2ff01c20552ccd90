package dev.crest.job.store;

import dev.crest.InputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.ipc.RemoteException;

/**
 * Tells a place that the user must change from a store that may work at the next try. YARN never
 * repeats bad input, so an error is that only if it is known to be.
 */
final class Refusals {
  /**
   * The exceptions for what is missing, denied, full or no proper name, and for a store without a
   * connector. They go by name, since a connector may be absent, and a server sends only that.
   */
  private static final Pattern USERS =
      Pattern.compile(
          "[\\w.]*\\.(FileNotFound|NoSuchFile|PathNotFound|UnknownStore"
              + "|AccessDenied|AccessControl|PathAccessDenied|PathPermission|NoAuthWithAWS"
              + "|\\w*QuotaExceeded|ParentNotDirectory|NotDirectory|PathIsNotDirectory|PathIsDirectory"
              + "|InvalidPath|URISyntax|UnsupportedFileSystem|ClassNotFound)Exception");

  /** Those that come as a plain IOException. */
  private static final Pattern USERS_MESSAGES =
      Pattern.compile(
          "Mkdirs failed to create|Incomplete HDFS URI|Permission denied|No space left on device"
              + "|Disk quota exceeded|Read-only file system");

  private Refusals() {}

  /**
   * Bad input or a failure, in one line: a server's exception has its stack trace as its message.
   *
   * @param complaint such as "cannot be read"
   */
  static RuntimeException of(String place, String complaint, Exception e) {
    String text = complaint + ": " + firstLine(e);
    if (e.getCause() instanceof ClassNotFoundException) {
      text += ". Add this store's connector to Spark, for instance with --packages";
    }
    List<Throwable> causes =
        Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause).toList();
    // Hadoop refuses a malformed URI with the first of these.
    boolean users =
        e instanceof IllegalArgumentException || causes.stream().anyMatch(Refusals::isUsers);
    RuntimeException refusal =
        users && causes.stream().noneMatch(Refusals::isNetworks)
            ? new InputException(text).at(place)
            : new UncheckedIOException(new IOException(place + ": " + text));
    refusal.addSuppressed(e);
    return refusal;
  }

  private static boolean isUsers(Throwable e) {
    if (e instanceof RemoteException remote) {
      return USERS.matcher(remote.getClassName()).matches();
    }
    return Stream.<Class<?>>iterate(e.getClass(), Objects::nonNull, Class::getSuperclass)
            .anyMatch(type -> USERS.matcher(type.getName()).matches())
        || (e.getClass() == IOException.class && USERS_MESSAGES.matcher(firstLine(e)).lookingAt());
  }

  /** Access is also denied when the service that gives the credentials does not answer. */
  private static boolean isNetworks(Throwable e) {
    return e instanceof SocketException
        || e instanceof InterruptedIOException
        || e instanceof UnknownHostException;
  }

  private static String firstLine(Throwable e) {
    return String.valueOf(e.getMessage()).lines().findFirst().orElse("");
  }
}
