package dev.crest.job.read.sequences;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.job.analyze.Analysis;
import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Containers;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.samples.TimeDomain;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Short ways to call the reader, and to show what it found. */
final class Reads {
  private Reads() {}

  static Options options(Layout layout, int phases) {
    return new Options(
        layout, null, phases, false, false, false, 0, List.of(), IntegerCoding.UNSTATED);
  }

  static SequenceFile file(byte[] bytes, String name, Options options) {
    Ledger ledger = new Ledger(name);
    SequenceFile file =
        SequenceFile.of(Containers.read(bytes, name, options.syntax(), ledger), options, ledger);
    return checked(options.timeDomain() ? TimeDomain.symbols(file, ledger) : file);
  }

  /** As analyze takes it. */
  static SequenceFile checked(SequenceFile file) {
    file.inputs().forEach(Analysis::require);
    return file;
  }

  static SequenceFile text(String text) {
    return file(text.getBytes(UTF_8), "f", options(null, 0));
  }

  /** Such as {@code 1 -1 0+1j / 1 1}, to four decimals. */
  static String shown(SequenceFile file) {
    return file.inputs().stream()
        .map(Input::symbols)
        .map(
            a ->
                IntStream.range(0, a.length())
                    .mapToObj(i -> Cell.of(rounded(a.re(i)), rounded(a.im(i))).text())
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" / "));
  }

  private static double rounded(double x) {
    return Math.rint(1e4 * x) / 1e4;
  }
}
