package dev.crest.job.read.arrays;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A vector, matrix or table, before it is known what it holds. A unit is a part of a name.
 *
 * @param header the names of the columns, or none
 * @param lines one or more, except for loose lines of cells or words
 */
public record NamedArray(
    @Nullable String name, List<String> header, List<Line> lines, Storage storage) {
  public NamedArray(@Nullable String name, List<Line> lines, Storage storage) {
    this(name, List.of(), lines, storage);
  }

  /** How it was kept, which tells how much its shape says. */
  public enum Storage {
    /** Lines of delimited cells, among which titles and headers are still to be found. */
    CELLS,
    /** The same between spaces, so that any sentence has several cells. */
    WORDS,
    ROWS,
    /** A table of objects with the same keys, which may be mere settings. */
    RECORDS,
    /** With a shape, and no sign of which way it runs. */
    STORED,
    /** The same from MATLAB, whose users keep sequences in columns as often as in rows. */
    MATLAB,
    /** A table whose columns are known to run along the sequences. */
    COLUMNS
  }

  /** So many lines, whose cells are made as they are needed. */
  public static List<Line> lines(@Nullable String name, int count, IntFunction<List<Cell>> cells) {
    String prefix = name == null ? "row " : Ledger.quote(name) + ", row ";
    return view(count, row -> new Line(prefix + (row + 1), cells.apply(row)));
  }

  /** Without its axes of length 1. The cells are numbered by rows, or else by columns. */
  static NamedArray shaped(
      @Nullable String name, Storage storage, int[] shape, boolean down, IntFunction<Cell> cells) {
    int[] sizes = Arrays.stream(shape).filter(size -> size != 1).toArray();
    if (sizes.length > 2 || size(shape) < 1) {
      return unread(name, "it is empty, or has more than two dimensions. Reshape it");
    }
    int rows = sizes.length == 2 ? sizes[0] : 1;
    int width = (int) size(shape) / rows;
    IntFunction<List<Cell>> line =
        row -> view(width, k -> cells.apply(down ? k * rows + row : row * width + k));
    return new NamedArray(name, lines(name, rows, line), storage);
  }

  static NamedArray unread(@Nullable String name, String why) {
    Cell cell = new Cell.Unread(why + (name == null ? "" : ", or name the others with --select"));
    return new NamedArray(name, lines(name, 1, row -> List.of(cell)), Storage.STORED);
  }

  /** How many cells a shape has. It may be more than any file holds. */
  static double size(int[] shape) {
    return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  public static <T> List<T> view(int size, IntFunction<T> items) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return items.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** The name, or else nothing. */
  public String label() {
    return name == null ? "" : name;
  }

  public int height() {
    return lines.size();
  }

  public int width() {
    return lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
  }

  public Line first() {
    return lines.get(0);
  }

  public List<Cell> column(int column) {
    return view(lines.size(), row -> lines.get(row).cell(column));
  }

  /** Those of a vector, whichever way it lies, or of a matrix's first row. */
  public List<Cell> values() {
    return first().cells().size() == 1 ? column(0) : first().cells();
  }

  public String place() {
    return first().place();
  }
}
