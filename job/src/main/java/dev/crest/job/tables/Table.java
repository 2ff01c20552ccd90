package dev.crest.job.tables;

import dev.crest.job.store.Folder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.parquet.schema.PrimitiveStringifier;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * A folder of Parquet files with one schema. It uses the Parquet library that Spark ships, without
 * Spark SQL, whose writer takes seconds to start and commits by renaming folders.
 */
public final class Table {
  private static final long ROW_GROUP_BYTES = 32L << 20;

  /** Takes rows, and may fail to. */
  public interface Sink {
    void accept(Row row) throws IOException;
  }

  /** Gives rows to a sink. */
  public interface Rows {
    void into(Sink sink) throws IOException;
  }

  private final String name;
  private final MessageType schema;

  /**
   * The columns are such as {@code "curve:text m:int32 star:double? re:list"}, where ? allows
   * nulls.
   */
  Table(String name, String columns) {
    this.name = name;
    schema =
        MessageTypeParser.parseMessageType(
            Arrays.stream(columns.strip().split("\\s+", -1))
                .map(Table::field)
                .collect(Collectors.joining(" ", "message " + name + " {", "}")));
  }

  private static String field(String column) {
    String[] parts = column.replace("?", "").split(":", -1);
    return (column.endsWith("?") ? "optional " : "required ")
        + switch (parts[1]) {
          case "text" -> "binary " + parts[0] + " (STRING);";
          case "list" ->
              "group " + parts[0] + " (LIST) { repeated group list { required int32 element; } }";
          case "doubles" ->
              "group " + parts[0] + " (LIST) { repeated group list { required double element; } }";
          default -> parts[1] + " " + parts[0] + ";";
        };
  }

  /** The name of one of its files. */
  public String part(int number) {
    return String.format(Locale.ROOT, "%s/part-%05d.parquet", name, number);
  }

  public void write(Folder folder, List<Row> rows) throws IOException {
    write(
        folder,
        sink -> {
          for (Row row : rows) {
            sink.accept(row);
          }
        });
  }

  /** Writes the table as one file. */
  public void write(Folder folder, Rows rows) throws IOException {
    write(folder, part(0), rows);
  }

  public void write(Folder folder, String file, Rows rows) throws IOException {
    try (ParquetWriter<Row> writer =
        new RowWriter(HadoopOutputFile.fromPath(folder.path(file), folder.configuration()), schema)
            .withConf(folder.configuration())
            .withRowGroupSize(ROW_GROUP_BYTES)
            .withMinRowCountForPageSizeCheck(1)
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .build()) {
      rows.into(writer::write);
    }
  }

  public List<Row> read(Folder folder) throws IOException {
    List<Row> rows = new ArrayList<>();
    read(folder, rows::add);
    return rows;
  }

  /** Reads the files in the order of their names. */
  public void read(Folder folder, Sink sink) throws IOException {
    readFiles(
        folder, folder.list(name).stream().filter(f -> f.endsWith(".parquet")).toList(), sink);
  }

  static void readFiles(Folder folder, Collection<String> files, Sink sink) throws IOException {
    for (String file : files) {
      readFile(folder, file, sink);
    }
  }

  /** A number of an unsigned type of up to 32 bits. Only users' files have those. */
  public record Unsigned(long value, int bits) {}

  /** Reads any Parquet file with columns like those of Crest's tables. */
  public static void readFile(Folder folder, String file, Sink sink) throws IOException {
    try (ParquetReader<Group> reader =
        ParquetReader.builder(new GroupReadSupport(), folder.path(file))
            .withConf(folder.configuration())
            .build()) {
      for (Group group = reader.read(); group != null; group = reader.read()) {
        sink.accept(fields(group, "", new Row()));
      }
    }
  }

  /** The fields of a struct count as columns, with its name and a dot in front. */
  private static Row fields(Group group, String prefix, Row row) {
    for (int k = 0; k < group.getType().getFieldCount(); k++) {
      Type type = group.getType().getType(k);
      if (!type.isPrimitive() && type.getLogicalTypeAnnotation() == null) {
        fields(group.getGroup(k, 0), prefix + type.getName() + ".", row);
      } else {
        row.with(prefix + type.getName(), value(group, k));
      }
    }
    return row;
  }

  private static @Nullable Object value(Group group, int field) {
    Type type = group.getType().getType(field);
    if (group.getFieldRepetitionCount(field) == 0) {
      return null;
    }
    if (!type.isPrimitive()) {
      Group list = group.getGroup(field, 0);
      return IntStream.range(0, list.getFieldRepetitionCount(0))
          .mapToObj(k -> value(list.getGroup(0, k), 0))
          .toList();
    }
    if (type.getLogicalTypeAnnotation() instanceof IntLogicalTypeAnnotation whole
        && !whole.isSigned()
        && whole.getBitWidth() <= Integer.SIZE) {
      return new Unsigned(Integer.toUnsignedLong(group.getInteger(field, 0)), whole.getBitWidth());
    }
    // Only the text of a decimal, a date or a long unsigned number has its true value.
    boolean plain = type.getLogicalTypeAnnotation() == null;
    PrimitiveStringifier text = type.asPrimitiveType().stringifier();
    return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
      case INT32 -> plain ? group.getInteger(field, 0) : text.stringify(group.getInteger(field, 0));
      case INT64 -> plain ? group.getLong(field, 0) : text.stringify(group.getLong(field, 0));
      case FLOAT -> group.getFloat(field, 0);
      case DOUBLE -> group.getDouble(field, 0);
      case BOOLEAN -> group.getBoolean(field, 0);
      case INT96 -> group.getValueToString(field, 0);
      default -> text.stringify(group.getBinary(field, 0));
    };
  }
}
