package dev.crest.job.read.arrays;

import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What stands between two delimiters. */
public sealed interface Cell {
  String text();

  /** How a number was typed or stored. The symbols of one file may not mix rival styles. */
  enum Notation {
    PLAIN,
    WHOLE,
    POINT,
    COMMA,
    SIGN,
    UINT8,
    UINT16,
    UINT32;

    /** That of a stored number with a type such as uint16 or double. */
    static Notation ofType(String type) {
      return Stream.of(UINT8, UINT16, UINT32)
          .filter(style -> style.name().equalsIgnoreCase(type))
          .findFirst()
          .orElse(PLAIN);
    }

    /** The middle of an unsigned type's range, and 0 for any other style. */
    public double middle() {
      return this == UINT8 ? 0x1p7 : this == UINT16 ? 0x1p15 : this == UINT32 ? 0x1p31 : 0;
    }
  }

  /**
   * A finite complex number.
   *
   * @param typed null where the text would only take up room
   */
  record Value(double re, double im, Notation style, @Nullable String typed) implements Cell {
    @Override
    public String text() {
      return typed != null ? typed : Sequence.of(1, i -> re, i -> im).symbol(0).replace("+0j", "");
    }
  }

  /** A whole sequence in one cell, such as {@code ++-+} or {@code 00020020}. */
  record Run(String text, List<Cell> symbols) implements Cell {}

  /** Text that may be a title, a header or a label. */
  record Label(String text) implements Cell {
    public static final Cell EMPTY = new Label("");
  }

  /** What was meant as a number and is none, such as NaN or {@code 1x}. */
  record Bad(String text) implements Cell {
    /** Whether it is a hexadecimal word that was left as it stood. */
    public boolean isHexadecimal() {
      return Hex.isWord(text);
    }
  }

  /** Stands for an array that cannot be read, and says why. That counts only if it is wanted. */
  record Unread(String text) implements Cell {}

  /** A number from a binary file. */
  static Cell of(double re, double im) {
    return of(re, im, Notation.PLAIN);
  }

  static Cell of(double re, double im, Notation style) {
    double worst = Double.isFinite(re) ? im : re;
    return Double.isFinite(worst) ? new Value(re, im, style, null) : new Bad("" + worst);
  }

  /** Whether these are two or more real numbers, each above the one before. */
  static boolean rise(List<Cell> cells) {
    IntStream later = IntStream.range(1, cells.size());
    return cells.size() > 1 && later.allMatch(k -> cells.get(k).real() > cells.get(k - 1).real());
  }

  /** Whether there are some, and all are numbers that pass. A complex one is tested as NaN. */
  static boolean all(List<Cell> cells, DoublePredicate test) {
    return !cells.isEmpty()
        && cells.stream().allMatch(c -> c instanceof Value && test.test(c.real()));
  }

  /** Whether they go up by ones from this start. */
  static boolean count(List<Cell> cells, double start) {
    return IntStream.range(0, cells.size()).allMatch(k -> cells.get(k).real() == start + k);
  }

  /** The symbols of a run, or else this alone. */
  default List<Cell> items() {
    return this instanceof Run run ? run.symbols : List.of(this);
  }

  default boolean isEmpty() {
    return this instanceof Label word && word.text.isEmpty();
  }

  default boolean isWord() {
    return this instanceof Label && !isEmpty();
  }

  /** An i, a j or an i0, which is a name among names and a number among numbers. */
  default boolean isLetter() {
    return this instanceof Value z && z.re == 0 && z.typed != null && z.typed.matches("[ijI]\\d*");
  }

  /** The value of a real number, or else NaN. */
  default double real() {
    return this instanceof Value value && value.im == 0 ? value.re : Double.NaN;
  }
}
