package dev.crest.code;

import dev.crest.InputException;

/**
 * Says that a search was given up for the time that it takes. It is a refusal of its own kind, so
 * that a command can offer {@code --force}, and an estimate can do without the answer.
 */
public final class TooLong extends InputException {
  public TooLong(String reason) {
    super(reason);
  }
}
