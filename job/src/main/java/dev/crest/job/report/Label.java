package dev.crest.job.report;

import dev.crest.family.Lengths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The name of something in a figure, with what it may share with the other names there.
 *
 * @param family the name of its family, if its own name may repeat that
 * @param options those that it has even if its name leaves them out, such as {@code m=4}
 */
record Label(String name, @Nullable String family, List<String> options) {
  static Label ofCurve(String name, String family, int n) {
    return new Label(name, family, List.of(Lengths.label(n)));
  }
}
