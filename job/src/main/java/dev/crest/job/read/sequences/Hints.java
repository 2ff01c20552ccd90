package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Role;
import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Signs that the numbers are no plain symbols: strong ones are refusals, and weak ones notes. */
record Hints(List<Input> inputs, Options options, Ledger ledger) {
  private static final Pattern INTERLEAVED =
      Pattern.compile(
          "(?i)interleaved.{0,20}\\b(i ?\\W? ?q|i and q|re|real)\\b|\\b(iq|q|im)\\W+interleaved"
              + "|\\bi0?\\W+q0?\\W+i1?\\W+q");
  private static final Pattern ANGLES =
      Pattern.compile("(?i)(in |[(\\[:] ?)(radians|rad|degrees|deg)\\b");

  void give(List<NamedArray> arrays) {
    if (options.layout() == null && options.turn() == 0) {
      for (NamedArray array : arrays) {
        refuseRising(array.label(), array.values(), array, false);
        boolean unplaced = new Columns(array).position() < 0 && !options.timeDomain();
        for (int k = 0; k < Math.min(4, array.header().size()); k++) {
          refuseRising(array.header().get(k), array.column(k), array, k == 0 && unplaced);
        }
      }
      boolean signs = all(x -> x == 0 || Math.abs(x) == 1);
      String otherwise = " if these numbers are those, or else --layout rows";
      if (ledger.mentions(INTERLEAVED) && all(x -> true)) {
        throw ledger.refuse("", "speaks of interleaving. Give --layout re-im-rows" + otherwise);
      } else if (ledger.mentions(ANGLES) && all(x -> true) && !signs && !options.timeDomain()) {
        throw ledger.refuse("", "speaks of angles. Give --phases rad or deg" + otherwise);
      }
    }
    if (options.turn() > 0 || options.fftOrder() || options.timeDomain()) {
      return;
    }
    String taken = "these numbers were taken for amplitudes";
    if (all(x -> x >= 0 && x % 1 == 0) && !all(x -> x == 1)) {
      String order = all(x -> x < 2) ? "2" : all(x -> x < 4) ? "4" : all(x -> x < 8) ? "8" : "H";
      String look = order.equals("2") ? "bits" : "phases";
      ledger.note(taken + ", but look like " + look + ". If they are, give --phases " + order);
    } else if (all(x -> Math.abs(x) == 1 || Math.abs(x) == 3) && !all(x -> Math.abs(x) == 1)) {
      ledger.note(taken + ". If they are multiples of pi/4, give --phases 8");
    }
    Sequence a = inputs.get(0).symbols();
    int n = a.length();
    IntPredicate zero = i -> a.re(i) == 0 && a.im(i) == 0;
    boolean guarded = n >= 16 && IntStream.of(0, n / 2 - 1, n / 2, n / 2 + 1).allMatch(zero);
    if (guarded && IntStream.of(1, n - 1).noneMatch(zero)) {
      ledger.note("has zeros at the start and in the middle. If DC is first, give --fft-order");
    }
  }

  /** A rising column or vector as long as the sequences may say when or where their symbols are. */
  private void refuseRising(String name, List<Cell> cells, NamedArray array, boolean first) {
    Stream<Input> all = Cell.rise(cells) ? inputs.stream() : Stream.empty();
    List<Input> like = all.filter(input -> input.symbols().length() == cells.size()).toList();
    long read = like.stream().filter(input -> name.equals(input.label())).count();
    boolean uneven = cells.size() > 3 && !Cell.count(cells, cells.get(0).real());
    if (!like.isEmpty() && Role.of(name) == Role.TIME && !options.timeDomain()) {
      throw ledger.refuse(array.place(), name, "holds times. Give --time-domain, or else --layout");
    } else if (like.size() > read && (read > 0 ? uneven || cells.size() > 5 : uneven && first)) {
      String how = "If so, call it subcarriers or freqs. If not, give --select or --layout";
      throw ledger.refuse(array.place(), name, "rises, and may place the other symbols. " + how);
    }
  }

  private boolean all(DoublePredicate test) {
    Stream<Sequence> all = inputs.stream().map(Input::symbols);
    return all.allMatch(
        a -> IntStream.range(0, a.length()).allMatch(i -> a.im(i) == 0 && test.test(a.re(i))));
  }
}
