package dev.crest.job.analyze;

import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of numbers from a file, before it is known which way the sequences run.
 *
 * @param header the names of the columns, or none
 */
record Sheet(String file, List<String> header, List<Line> lines) {
  /**
   * One row.
   *
   * @param place where it is in the file
   * @param firstColumn the column of its first value, from 1
   */
  record Line(String place, @Nullable String label, int firstColumn, Sequence values) {
    String at(int value) {
      return place + ", column " + (firstColumn + value);
    }
  }

  int width() {
    return lines.stream().mapToInt(line -> line.values.length()).max().orElse(0);
  }

  boolean isReal() {
    return lines.stream()
        .allMatch(
            line -> IntStream.range(0, line.values.length()).allMatch(i -> line.values.im(i) == 0));
  }
}
