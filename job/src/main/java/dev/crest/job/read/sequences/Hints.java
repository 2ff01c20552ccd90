package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.roles.Role;
import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** Notes on input that was read as it stands, but looks as if a flag were missing. */
final class Hints {
  private Hints() {}

  static void onHeader(NamedArray array, Options options, Ledger ledger) {
    if (!options.timeDomain()
        && array.header().stream()
            .anyMatch(name -> Role.plain(name).matches("(t|time|sample)(\\W.*|_.*)?"))) {
      ledger.note("has a column of times. For the samples of one OFDM symbol, give --time-domain");
    }
  }

  static void onSymbols(List<Input> inputs, Options options, Ledger ledger) {
    if (!options.isPlain()) {
      return;
    }
    if (all(inputs, x -> x >= 0 && x % 1 == 0) && !all(inputs, x -> x == 1)) {
      int order = IntStream.of(2, 4, 8).filter(h -> all(inputs, x -> x < h)).findFirst().orElse(0);
      ledger.note(
          "these numbers were taken for amplitudes, but look like "
              + (order == 2 ? "bits" : "phases")
              + ". If they are, give --phases "
              + (order == 0 ? "H" : order));
    } else if (all(inputs, x -> Math.abs(x) == 1 || Math.abs(x) == 3)
        && !all(inputs, x -> Math.abs(x) == 1)) {
      ledger.note(
          "these numbers were taken for amplitudes. If they are multiples of pi/4, give --phases"
              + " 8");
    }
    if (isInFftOrder(inputs.get(0).symbols())) {
      ledger.note(
          "the zeros lie at the start and in the middle. If DC comes first, give --fft-order");
    }
  }

  private static boolean all(List<Input> inputs, DoublePredicate test) {
    return inputs.stream()
        .map(Input::symbols)
        .allMatch(
            a -> IntStream.range(0, a.length()).allMatch(i -> a.im(i) == 0 && test.test(a.re(i))));
  }

  private static boolean isInFftOrder(Sequence a) {
    int n = a.length();
    return n >= 16
        && IntStream.of(0, n / 2 - 1, n / 2, n / 2 + 1).allMatch(i -> a.re(i) == 0 && a.im(i) == 0)
        && IntStream.of(1, n - 1).noneMatch(i -> a.re(i) == 0 && a.im(i) == 0);
  }
}
