package dev.crest.job.store;

import dev.crest.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a place that the user must change from a store that may work at the next try. */
final class Refusals {
  /** By name, since these come from connectors that may be absent, or from the server's side. */
  private static final Pattern OUTAGE =
      Pattern.compile(
          "(Connect|NoRouteToHost|UnknownHost|Socket|Timeout|EOF|SafeMode|Standby|Retriable"
              + "|NoResponse|Status500|Throttled)Exception");

  private Refusals() {}

  /**
   * Bad input or a failure, in one line: a server's exception has its stack trace as its message.
   *
   * @param complaint such as "cannot be read"
   */
  static RuntimeException of(String place, String complaint, Exception e) {
    String text = complaint + ": " + String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    if (e.getCause() instanceof ClassNotFoundException) {
      text += ". Add this store's connector to Spark, for instance with --packages";
    }
    boolean outage =
        Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
            .anyMatch(cause -> OUTAGE.matcher(cause.toString()).find());
    RuntimeException refusal =
        outage
            ? new UncheckedIOException(new IOException(place + ": " + text))
            : new InputException(text).at(place);
    refusal.addSuppressed(e);
    return refusal;
  }
}
