package dev.crest.code;

import dev.crest.InputException;

/** A search that was given up for the time that it takes. If it is forced, it goes on. */
public final class TooLong extends InputException {
  public TooLong(String reason) {
    super(reason);
  }
}
