package dev.crest.job.read.roles;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.NamedArray.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Treats named vectors as a header treats columns: {@code re} and {@code im} are one sequence. */
public record Variables(Ledger ledger) {
  private static final List<String> EXPORTED =
      List.of("members", "index", "pmepr", "star", "scale");

  private record Vector(String name, String place, List<Cell> cells) {}

  /** Without single numbers such as N = 8, and without figures such as papr. */
  public List<NamedArray> withoutFigures(List<NamedArray> arrays) {
    List<String> names = arrays.stream().map(array -> String.valueOf(array.name())).toList();
    if (names.size() == EXPORTED.size() && names.containsAll(EXPORTED)) {
      return List.of(
          export(EXPORTED.stream().map(name -> arrays.get(names.indexOf(name))).toList()));
    }
    List<NamedArray> kept = new ArrayList<>();
    for (NamedArray array : arrays) {
      String name = array.name();
      List<Cell> first = array.first().cells();
      boolean single =
          array.height() == 1 && first.size() == 1 && first.get(0) instanceof Cell.Value;
      boolean figure =
          name != null
              && Role.of(name) == Role.OTHER
              && (array.height() == 1 || first.size() == 1)
              && !Columns.areSigned(first.size() == 1 ? array.column(0) : first);
      if (name != null && arrays.size() > 1 && (single || figure)) {
        ledger.skip("variables", array.place(), name + ": " + texts(array));
      } else {
        kept.add(array);
      }
    }
    return kept;
  }

  /** An export's variables as one table, like its CSV file. */
  private static NamedArray export(List<NamedArray> arrays) {
    List<Line> members = arrays.get(0).lines();
    return NamedArray.table(
        null,
        EXPORTED,
        Storage.ROWS,
        members.size(),
        (row, k) ->
            k == 0
                ? new Cell.Run("[...]", members.get(row).cells())
                : arrays.get(k).first().cell(row));
  }

  private static String texts(NamedArray array) {
    return String.join(" ", array.lines().stream().limit(20).map(Line::text).toList());
  }

  /** One table with the vectors as its columns, if their names belong together. */
  public List<NamedArray> joined(List<NamedArray> arrays) {
    List<Vector> vectors = new ArrayList<>();
    for (NamedArray array : arrays) {
      Optional<List<Vector>> more = vectors(array);
      if (more.isEmpty()) {
        return arrays;
      }
      vectors.addAll(more.get());
    }
    List<String> names = vectors.stream().map(Vector::name).toList();
    List<Role> roles = Role.of(names);
    boolean parts = roles.contains(Role.REAL);
    boolean polar = roles.contains(Role.PHASE) && roles.contains(Role.MAGNITUDE);
    boolean placed =
        vectors.size() > 1
            && IntStream.range(0, roles.size())
                .anyMatch(
                    k ->
                        roles.get(k).isPosition()
                            && (names.get(k).length() > 3 || Cell.rise(vectors.get(k).cells)));
    if (!parts && !polar && !placed) {
      return arrays;
    }
    Vector first = vectors.get(0);
    for (int k = 0; k < vectors.size(); k++) {
      Vector vector = vectors.get(k);
      if (vector.cells.size() != first.cells.size()
          || ((parts || polar) && roles.get(k) == Role.SYMBOL)) {
        throw ledger.refuse(
            vector.place,
            Ledger.quote(vector.name)
                + " does not fit the parts or subcarriers beside it. Keep one kind of vector in a"
                + " file, or give --layout rows");
      }
    }
    ledger.note("took " + Ledger.quote(String.join(", ", names)) + " for the columns of one table");
    List<Line> lines =
        NamedArray.view(
            first.cells.size(),
            i ->
                new Line(
                    "item " + (i + 1),
                    null,
                    NamedArray.view(vectors.size(), k -> vectors.get(k).cells.get(i))));
    return List.of(new NamedArray(null, names, lines, Storage.COLUMNS));
  }

  /** Nothing unless the array consists of named vectors. */
  private static Optional<List<Vector>> vectors(NamedArray array) {
    List<Line> lines = array.lines();
    boolean column = lines.size() > 1 && lines.get(0).cells().size() == 1 && array.width() == 1;
    String own = column && array.header().size() == 1 ? array.header().get(0) : array.name();
    if (column) {
      return Optional.ofNullable(own)
          .map(name -> List.of(new Vector(name, array.place(), array.column(0))));
    }
    if (Role.of(array.header()).contains(Role.REAL)) {
      return Optional.empty();
    }
    List<Vector> vectors = new ArrayList<>();
    for (Line line : lines) {
      boolean labelled = line.cell(0).isWord() || (line.cell(0).isLetter() && lines.size() > 1);
      String name =
          line.name() != null
              ? line.name()
              : labelled ? line.cell(0).text() : lines.size() == 1 ? own : null;
      List<Cell> cells =
          line.cells().subList(labelled && line.name() == null ? 1 : 0, line.cells().size());
      if (name == null || vectors.size() > 1000) {
        return Optional.empty();
      }
      vectors.add(new Vector(name, line.place(), cells));
    }
    return Optional.of(vectors);
  }
}
