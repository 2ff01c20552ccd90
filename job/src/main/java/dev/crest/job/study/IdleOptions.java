package dev.crest.job.study;

import dev.crest.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Refuses options that would do nothing in any curve of a study, since their user expects something
 * of them.
 */
final class IdleOptions {
  private IdleOptions() {}

  /** Refuses a key that some curve has, unless one of the curves uses it. */
  static void refuse(
      List<CurveOptions> curves, String key, Predicate<CurveOptions> uses, String reason) {
    Optional<CurveOptions> given = curves.stream().filter(options -> options.has(key)).findFirst();
    if (given.isPresent() && curves.stream().noneMatch(uses)) {
      throw new InputException(reason).at(given.get().required(key).place());
    }
  }
}
