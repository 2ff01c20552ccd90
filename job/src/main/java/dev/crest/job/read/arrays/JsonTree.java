package dev.crest.job.read.arrays;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.crest.job.read.arrays.NamedArray.Storage;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** JSON with objects, also one on each line. Bare lists are read as those of any language. */
record JsonTree(JsonReader in, Cells cells) {
  /** Nothing unless the text is such JSON. */
  static Optional<List<NamedArray>> read(String text, Syntax syntax, Ledger ledger) {
    if (!text.matches("(?s)[\\s\\[]*+\\{\\s*+\".*")) {
      return Optional.empty();
    }
    String all = "[" + text.replaceAll("\\}\\s*\n\\{", "},{") + "]";
    try (JsonReader in = new JsonReader(new StringReader(all))) {
      List<NamedArray> arrays = new ArrayList<>();
      Node top = new JsonTree(in, new Cells(text, syntax.base())).node(null, 0);
      split(top.children().get(0), arrays);
      if (arrays.isEmpty()) {
        top.collect(null, arrays, ledger);
      }
      return in.peek() == JsonToken.END_DOCUMENT ? Optional.of(arrays) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private Node node(@Nullable String name, int depth) throws IOException {
    boolean object = in.peek() == JsonToken.BEGIN_OBJECT;
    String place = Ledger.quote(in.getPath().replaceFirst("^\\$(\\[0\\])?", "\\$"));
    Node node = new Node(name, new ArrayList<>(), new ArrayList<>());
    List<Cell> items = new ArrayList<>();
    if (object) {
      in.beginObject();
    } else {
      in.beginArray();
    }
    while (in.hasNext()) {
      String key = object ? in.nextName() : null;
      if (depth <= Node.DEEPEST
          && (in.peek() == JsonToken.BEGIN_OBJECT || in.peek() == JsonToken.BEGIN_ARRAY)) {
        node.children().add(node(key, depth + 1));
      } else if (object) {
        node.rows().add(new Line(place, key, List.of(cell())));
      } else {
        items.add(cell());
      }
    }
    if (object) {
      in.endObject();
    } else {
      in.endArray();
    }
    if (!items.isEmpty() && !node.children().isEmpty()) {
      throw new IOException("values stand beside lists");
    }
    node.rows()
        .addAll(items.isEmpty() ? List.of() : ListRows.runs(List.of(new Line(place, null, items))));
    return node;
  }

  private Cell cell() throws IOException {
    if (in.peek() == JsonToken.NUMBER || in.peek() == JsonToken.STRING) {
      return cells.of(in.nextString());
    }
    String token = in.peek() == JsonToken.BOOLEAN ? "" + in.nextBoolean() : "null";
    if (token.equals("null")) {
      in.skipValue();
    }
    return cells.of(token);
  }

  /** The table that pandas writes with orient="split". */
  private static void split(Node frame, List<NamedArray> arrays) {
    List<Node> parts = frame.children();
    String names =
        parts.stream().map(Node::name).map(String::valueOf).collect(Collectors.joining(" "));
    if (!frame.rows().isEmpty() || !names.matches("columns (index )?data")) {
      return;
    }
    List<String> header =
        Stream.concat(Stream.of(""), line(parts.get(0)).texts().stream()).toList();
    Line index = line(parts.get(1));
    List<Node> data = parts.get(parts.size() - 1).children();
    if (!data.isEmpty()
        && data.stream().allMatch(row -> line(row).cells().size() == header.size() - 1)) {
      arrays.add(
          NamedArray.table(
              null,
              header,
              Storage.RECORDS,
              data.size(),
              (row, k) -> k == 0 ? index.cell(row) : line(data.get(row)).cell(k - 1)));
    }
  }

  private static Line line(Node list) {
    return list.rows().isEmpty() ? new Line("", null, List.of()) : list.rows().get(0);
  }
}
