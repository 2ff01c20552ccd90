package dev.crest.job.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crest.InputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.util.stream.Stream;
import org.apache.hadoop.hdfs.protocol.DSQuotaExceededException;
import org.apache.hadoop.ipc.RemoteException;
import org.apache.hadoop.security.AccessControlException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
  /** That of a connector which Crest has never heard of. */
  private static final class BusyStore extends IOException {
    BusyStore(String message) {
      super(message);
    }
  }

  static Stream<Exception> users() {
    return Stream.of(
        new FileNotFoundException("no such bucket"),
        new AccessDeniedException("403"),
        new IOException("wrapped", new AccessControlException("Permission denied")),
        new RemoteException(AccessControlException.class.getName(), "denied\n\tat a server"),
        new DSQuotaExceededException("full"),
        new RuntimeException(new ClassNotFoundException("S3AFileSystem")),
        new IOException("Mkdirs failed to create /proc/out"));
  }

  static Stream<Exception> outages() {
    return Stream.of(
        new BusyStore("Operation failed: 503 The server is busy"),
        new IOException("429 Too Many Requests"),
        new IOException("Error accessing the bucket", new BusyStore("403 rateLimitExceeded")),
        new IOException("500 Internal Server Error: java.io.FileNotFoundException in the log"),
        new IOException(),
        new IllegalStateException("the pool is shut down"),
        new RemoteException("org.apache.hadoop.ipc.RetriableException", "later"),
        new IllegalArgumentException(new UnknownHostException("namenode")),
        (Exception) new AccessDeniedException("no credentials").initCause(new ConnectException()));
  }

  @ParameterizedTest
  @MethodSource
  void users(Exception e) {
    assertThat(Refusals.of("place", "cannot be read", e))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("place: cannot be read: .*");
  }

  @ParameterizedTest
  @MethodSource
  void outages(Exception e) {
    assertThat(Refusals.of("place", "cannot be read", e)).isInstanceOf(UncheckedIOException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nostore://bucket/out",
        "s3a://bucket/out",
        "hdfs:///out",
        "file://elsewhere/out",
        "hdfs://"
      })
  void aUriWithoutAConnectorOrAHostIsBadInput(String uri) {
    assertThatThrownBy(() -> Folder.at(uri)).isInstanceOf(InputException.class);
  }
}
