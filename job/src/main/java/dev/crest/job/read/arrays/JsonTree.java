package dev.crest.job.read.arrays;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.crest.job.read.arrays.NamedArray.Storage;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** JSON with objects, also one on each line. Bare lists are read as those of any language. */
record JsonTree(JsonReader in, Cells cells) {
  /** Null unless the text is such JSON. */
  static @Nullable List<NamedArray> read(String text, Syntax syntax, Ledger ledger) {
    if (!text.matches("(?s)[\\s\\[]*+\\{\\s*+\".*")) {
      return null;
    }
    String all = "[" + text.replaceAll("\\}\\s*\n\\{", "},{") + "]";
    all =
        all.replaceAll("(?<=[:,\\[ ])(NaN|-?Infinity)(?=[,\\]}\n])", "\"$1\""); // as Python writes
    try (JsonReader in = new JsonReader(new StringReader(all))) {
      Node top = new JsonTree(in, new Cells(text, syntax.base())).node(null, 0);
      NamedArray frame = top.children().size() == 1 ? split(top.children().get(0)) : null;
      if (in.peek() != JsonToken.END_DOCUMENT) {
        return null;
      }
      return frame != null ? List.of(frame) : top.arrays(ledger);
    } catch (IOException e) {
      return null;
    }
  }

  private Node node(@Nullable String name, int depth) throws IOException {
    String place = Ledger.quote(in.getPath().replaceFirst("^\\$\\[0\\]", "\\$"));
    Node node = new Node(name, new ArrayList<>(), new ArrayList<>());
    List<Cell> items = new ArrayList<>();
    boolean object = in.peek() == JsonToken.BEGIN_OBJECT;
    token();
    while (in.hasNext() && depth < Node.DEEPEST) {
      String key = object ? in.nextName() : null;
      if (in.peek() == JsonToken.BEGIN_OBJECT || in.peek() == JsonToken.BEGIN_ARRAY) {
        node.children().add(node(key, depth + 1));
      } else if (object) {
        node.rows().add(new Line(place, key, List.of(cells.of(token()))));
      } else {
        items.add(cells.of(token()));
      }
    }
    if (in.hasNext() || (!items.isEmpty() && !node.children().isEmpty())) {
      throw new IOException("the reader of lists says what is wrong with this");
    }
    token();
    node.rows().addAll(ListRows.runs(List.of(new Line(place, items))));
    return node;
  }

  /** Takes a value or a bracket. */
  private String token() throws IOException {
    switch (in.peek()) {
      case BEGIN_OBJECT -> in.beginObject();
      case BEGIN_ARRAY -> in.beginArray();
      case END_OBJECT -> in.endObject();
      case END_ARRAY -> in.endArray();
      case NULL -> in.nextNull();
      default -> {
        return in.peek() == JsonToken.BOOLEAN ? "" + in.nextBoolean() : in.nextString();
      }
    }
    return "null";
  }

  /** The table that pandas writes with orient="split", or null for anything else. */
  private static @Nullable NamedArray split(Node frame) {
    List<Node> parts = frame.children();
    String names = String.join(" ", parts.stream().map(Node::label).toList());
    if (!names.matches("columns (index )?data") || !frame.rows().isEmpty()) {
      return null;
    }
    List<String> header = new ArrayList<>(List.of(""));
    parts.get(0).rows().forEach(columns -> header.addAll(columns.texts()));
    List<Line> index = parts.get(1).rows();
    List<Line> lines = new ArrayList<>();
    for (Node data : parts.get(parts.size() - 1).children()) {
      for (Line row : data.rows()) {
        Cell at = index.isEmpty() ? Cell.Label.EMPTY : index.get(0).cell(lines.size());
        lines.add(
            new Line(row.place(), Stream.concat(Stream.of(at), row.cells().stream()).toList()));
      }
    }
    return lines.isEmpty() ? null : new NamedArray(null, header, lines, Storage.RECORDS);
  }
}
