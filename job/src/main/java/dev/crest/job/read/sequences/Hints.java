package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Containers;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Role;
import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Notes on numbers that were read as they stand, but look as if a flag were missing. */
record Hints(List<Input> inputs, Options options, Ledger ledger) {
  /** The words of converters have at least so many bits. */
  private static final int LEAST_BITS = 8;

  /** So many symbols of a sequence are looked at for their sizes. */
  private static final int SAMPLED = 256;

  /** The arrays are those that the sequences were taken from. */
  void give(List<NamedArray> arrays) {
    if (options.turn() > 0) {
      return;
    }
    unsigned();
    // The words of a code have checks of their own, and in noise they look like anything.
    boolean open =
        options.wordLength() == 0
            && inputs.get(0).scale() == 0
            && arrays.stream().noneMatch(Hints::namesTones);
    if (open && options.layout() == null && arrays.stream().noneMatch(Hints::namesParts)) {
      partsInTurn();
    }
    if (!options.fftOrder() && !options.timeDomain()) {
      phases();
      fftOrder();
      if (open) {
        samples(arrays);
      }
    }
  }

  private static boolean namesTones(NamedArray array) {
    Columns columns = new Columns(array);
    return Stream.of(Role.CARRIER, Role.FREQUENCY, Role.MAGNITUDE, Role.PHASE)
        .anyMatch(role -> columns.count(role) > 0);
  }

  private static boolean namesParts(NamedArray array) {
    return new Columns(array).count(Role.REAL) > 0;
  }

  /**
   * In both codings of {@link IntegerCoding} some word has its top bit set, which shows the width.
   */
  private void unsigned() {
    Stream<Sequence> all = inputs.stream().map(Input::symbols);
    DoubleStream parts =
        all.flatMapToDouble(
            a ->
                IntStream.range(0, 2 * a.length())
                    .mapToDouble(k -> k % 2 == 0 ? a.re(k / 2) : a.im(k / 2)));
    double largest = parts.map(x -> x >= 0 && x % 1 == 0 ? x : Double.NaN).reduce(0, Math::max);
    int bits = Math.getExponent(largest) + 1;
    if (bits >= LEAST_BITS
        && bits <= Integer.SIZE
        && options.integers().equals(IntegerCoding.UNSTATED)) {
      String offset =
          ". If they are samples about the middle of their range, give --zero "
              + (1L << (bits - 1));
      ledger.note(
          "these numbers are whole, and none is negative. If they are signed words that were"
              + " printed unsigned, give --signed "
              + bits
              + (options.timeDomain() ? offset : ""));
    }
  }

  /** Of real numbers in an even count, only signs and small digits are beyond suspicion. */
  private void partsInTurn() {
    Sequence a = inputs.get(0).symbols();
    boolean even = inputs.stream().allMatch(input -> input.symbols().length() % 2 == 0);
    boolean onAxes =
        IntStream.range(0, a.length() / 2)
            .allMatch(i -> (a.re(2 * i) == 0) != (a.re(2 * i + 1) == 0));
    boolean signs = all(x -> x == 0 || Math.abs(x) == 1) && !onAxes;
    if (even
        && a.length() > 2
        && all(x -> true)
        && !signs
        && !all(x -> x >= 0 && x < 8 && x % 1 == 0)) {
      ledger.note(
          "took these numbers for real ones. If they are I and Q in turn, give --layout"
              + " re-im-rows");
    }
  }

  private void phases() {
    String taken = "these numbers were taken for amplitudes";
    if (all(x -> x >= 0 && x % 1 == 0) && !all(x -> x == 1)) {
      String order = all(x -> x < 2) ? "2" : all(x -> x < 4) ? "4" : all(x -> x < 8) ? "8" : "H";
      String look = order.equals("2") ? "bits" : "phases";
      ledger.note(taken + ", but look like " + look + ". If they are, give --phases " + order);
    } else if (all(x -> Math.abs(x) == 1 || Math.abs(x) == 3) && !all(x -> Math.abs(x) == 1)) {
      ledger.note(taken + ". If they are multiples of pi/4, give --phases 8");
    }
  }

  private void fftOrder() {
    Sequence a = inputs.get(0).symbols();
    int n = a.length();
    IntPredicate zero = i -> a.re(i) == 0 && a.im(i) == 0;
    boolean guarded = n >= 16 && IntStream.of(0, n / 2 - 1, n / 2, n / 2 + 1).allMatch(zero);
    if (guarded && IntStream.of(1, n - 1).noneMatch(zero)) {
      ledger.note("has zeros at the start and in the middle. If DC is first, give --fft-order");
    }
  }

  /**
   * Radios save samples as I and Q, or as bare floats. Symbols have few sizes, and samples many.
   */
  private void samples(List<NamedArray> arrays) {
    Sequence a = inputs.get(0).symbols();
    int count = Math.min(a.length(), SAMPLED);
    double step = 1e-3 * Math.sqrt(a.energy() / a.length());
    long sizes =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.rint(Math.hypot(a.re(i), a.im(i)) / step))
            .distinct()
            .count();
    Stream<String> names = arrays.stream().flatMap(array -> array.header().stream().limit(SAMPLED));
    if (sizes > Math.max(10, count / 4)
        || ledger.at("").matches(Containers.COMPLEX64)
        || names.anyMatch(
            name -> Role.plain(name).matches("(.*[^a-z])?(i?q|quadrature)([^a-z0-9].*)?"))) {
      ledger.note(
          "took these numbers for subcarriers. If they are samples in time, give --time-domain, or"
              + " --symbol N for several OFDM symbols");
    }
  }

  private boolean all(DoublePredicate test) {
    return Input.allReal(inputs, test);
  }
}
