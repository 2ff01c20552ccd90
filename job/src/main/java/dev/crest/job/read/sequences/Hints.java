package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.roles.Role;
import dev.crest.job.read.roles.Variables;
import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Signs that the numbers are not plain symbols. A strong one is a refusal, and a weak one a note.
 */
record Hints(List<Input> inputs, Options options, Ledger ledger) {
  private static final Pattern INTERLEAVED =
      Pattern.compile(
          "(?i)interleaved.{0,20}\\b(i ?\\W? ?q|i and"
              + " q|re|real)\\b|\\b(iq|i/q|q|im)\\W+interleaved|\\bi0?\\W+q0?\\W+i1?\\W+q");
  private static final Pattern ANGLES =
      Pattern.compile("(?i)(in |[(\\[\"] ?)(radians|rad|degrees|deg)\\b");

  void give(List<NamedArray> arrays) {
    if (options.layout() == null && options.turn() == 0) {
      arrays.forEach(this::refuseTimesAndPlaces);
      String skipped =
          String.join(
              " ",
              ledger.report().stream()
                  .filter(note -> note.contains(": skipped ") && !note.contains("skipped columns"))
                  .toList());
      if (all(x -> true) && INTERLEAVED.matcher(skipped).find()) {
        throw ledger.refuse(
            "",
            "speaks of interleaved parts. Give --layout re-im-rows if these numbers are those, or"
                + " else --layout rows");
      }
      if (all(x -> true)
          && !all(x -> x == 0 || Math.abs(x) == 1)
          && !options.timeDomain()
          && ANGLES.matcher(skipped).find()) {
        throw ledger.refuse(
            "",
            "speaks of angles. Give --phases rad or deg if these numbers are those, or else"
                + " --layout rows");
      }
    }
    if (!options.isPlain()) {
      return;
    }
    if (all(x -> x >= 0 && x % 1 == 0) && !all(x -> x == 1)) {
      String order = all(x -> x < 2) ? "2" : all(x -> x < 4) ? "4" : all(x -> x < 8) ? "8" : "H";
      String look = order.equals("2") ? "bits" : "phases";
      ledger.note(
          "these numbers were taken for amplitudes, but look like "
              + look
              + ". If they are, give --phases "
              + order);
    } else if (all(x -> Math.abs(x) == 1 || Math.abs(x) == 3) && !all(x -> Math.abs(x) == 1)) {
      ledger.note(
          "these numbers were taken for amplitudes. If they are multiples of pi/4, give --phases"
              + " 8");
    }
    Sequence a = inputs.get(0).symbols();
    int n = a.length();
    IntPredicate zero = i -> a.re(i) == 0 && a.im(i) == 0;
    if (n >= 16
        && IntStream.of(0, n / 2 - 1, n / 2, n / 2 + 1).allMatch(zero)
        && IntStream.of(1, n - 1).noneMatch(zero)) {
      ledger.note(
          "the zeros lie at the start and in the middle. If DC comes first, give --fft-order");
    }
  }

  /** A rising column or vector as long as the sequences may say when or where their symbols are. */
  private void refuseTimesAndPlaces(NamedArray array) {
    List<String> header = array.header();
    for (int k = header.isEmpty() ? -1 : 0; k < Math.min(header.size(), 4); k++) {
      String name = k < 0 ? "" + array.name() : header.get(k);
      List<Cell> cells = k < 0 ? Variables.values(array) : array.column(k);
      long like = inputs.stream().filter(input -> input.symbols().length() == cells.size()).count();
      if (like > 0 && Role.of(name) == Role.TIME && !options.timeDomain() && Cell.rise(cells)) {
        throw ledger.refuse(
            array.place(),
            Ledger.quote(name)
                + " holds times. Give --time-domain for samples, or --layout for symbols");
      }
      if (like > 1
          && cells.size() >= Doubts.RISING
          && Cell.rise(cells)
          && inputs.stream().anyMatch(input -> name.equals(input.label()))) {
        throw ledger.refuse(
            array.place(),
            Ledger.quote(name)
                + " rises, and may place the other symbols. If so, call it subcarriers or freqs. If"
                + " not, give --select or --layout");
      }
    }
  }

  private boolean all(DoublePredicate test) {
    return inputs.stream()
        .map(Input::symbols)
        .allMatch(
            a -> IntStream.range(0, a.length()).allMatch(i -> a.im(i) == 0 && test.test(a.re(i))));
  }
}
