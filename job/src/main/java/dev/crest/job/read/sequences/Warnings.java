package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Role;
import dev.crest.job.read.roles.Roles;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a file's own words and rising vectors say against the way it was read. One such sign is a
 * doubt, and gets a note. The file is refused only where the numbers bear it out.
 */
record Warnings(List<Input> inputs, Options options, Ledger ledger) {
  private static final Pattern INTERLEAVED =
      Pattern.compile(
          "(?i)(?<!not |non-|de-|de)interleaved.{0,20}\\b(i ?\\W? ?q|i and q|re|real)\\b"
              + "|\\b(iq|q|im)\\W+interleaved|\\bi0?\\W+q0?\\W+i1?\\W+q");
  private static final Pattern RADIANS = Pattern.compile("(?i)(in |[(\\[:] ?)(radians|rad)\\b");
  private static final Pattern DEGREES = Pattern.compile("(?i)(in |[(\\[:] ?)(degrees|deg)\\b");

  void give(List<NamedArray> arrays) {
    if (options.layout() != null || options.turn() > 0) {
      return;
    }
    for (NamedArray array : arrays) {
      rising(array.label(), array.values(), array, false);
      boolean unplaced = new Columns(array).position() < 0 && !options.timeDomain();
      // In front of a row of numbered symbols, a number is the row's label.
      boolean beside = unplaced && Roles.series(array.header()).size() < 3;
      for (int k = 0; k < Math.min(4, array.header().size()); k++) {
        rising(array.header().get(k), array.column(k), array, k == 0 && beside);
      }
    }
    if (Input.allReal(inputs, x -> true)) {
      words();
    }
  }

  private void words() {
    boolean signs = Input.allReal(inputs, x -> x == 0 || Math.abs(x) == 1);
    boolean even = inputs.stream().allMatch(input -> input.symbols().length() % 2 == 0);
    if (ledger.mentions(INTERLEAVED) && even) {
      warn(
          !signs,
          "",
          "speaks of interleaving. If these numbers are I and Q in turn, give --layout re-im-rows");
    }
    if (signs || options.timeDomain()) {
      return;
    }
    boolean whole = Input.allReal(inputs, x -> x % 1 == 0);
    if (ledger.mentions(RADIANS)) {
      boolean fit = !whole && isLargestWithin(2, 2 * Math.PI + 0.01);
      warn(fit, "", "speaks of angles. If these numbers are those, give --phases rad");
    } else if (ledger.mentions(DEGREES)) {
      warn(
          isLargestWithin(44, 360),
          "",
          "speaks of angles. If these numbers are those, give --phases deg");
    }
  }

  private boolean isLargestWithin(double above, double most) {
    return !Input.allReal(inputs, x -> Math.abs(x) <= above)
        && Input.allReal(inputs, x -> Math.abs(x) <= most);
  }

  /** A rising column or vector as long as the sequences may say when or where their symbols are. */
  private void rising(String name, List<Cell> cells, NamedArray array, boolean first) {
    Stream<Input> all = Cell.rise(cells) ? inputs.stream() : Stream.empty();
    List<Input> like = all.filter(input -> input.symbols().length() == cells.size()).toList();
    long read = like.stream().filter(input -> name.equals(input.label())).count();
    boolean counts = cells.size() <= 3 || Cell.count(cells, cells.get(0).real());
    if (!like.isEmpty() && Role.of(name) == Role.TIME && !options.timeDomain()) {
      String how = "For the samples of one OFDM symbol, give --time-domain";
      warn(
          false,
          array.place(),
          Ledger.quote(name) + " holds times, but the numbers were taken for subcarriers. " + how);
    } else if (like.size() > read && (read > 0 ? !counts || cells.size() > 5 : !counts && first)) {
      // Whole numbers with gaps of several sizes are like subcarriers, and unlike a ramp.
      DoubleStream steps =
          IntStream.range(1, cells.size())
              .mapToDouble(k -> cells.get(k).real() - cells.get(k - 1).real());
      boolean fit = Cell.all(cells, x -> x % 1 == 0) && steps.distinct().count() > 1;
      warn(
          fit,
          array.place(),
          Ledger.quote(name)
              + " rises, and may place the other symbols. If so, call it subcarriers or freqs");
    }
  }

  private void warn(boolean borneOut, String place, String doubt) {
    if (borneOut) {
      throw ledger.refuse(place, doubt + ". If not, give --select or --layout");
    }
    ledger.note(place.isEmpty() ? doubt : place + ": " + doubt);
  }
}
