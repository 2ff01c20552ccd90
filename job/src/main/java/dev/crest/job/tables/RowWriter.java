package dev.crest.job.tables;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Builds a Parquet writer that takes rows as they are, with no record objects in between. */
final class RowWriter extends ParquetWriter.Builder<Row, RowWriter> {
  private final MessageType schema;

  RowWriter(OutputFile file, MessageType schema) {
    super(file);
    this.schema = schema;
  }

  @Override
  protected RowWriter self() {
    return this;
  }

  @Override
  @SuppressWarnings("deprecation") // its successor is missing from Spark 3.5
  protected WriteSupport<Row> getWriteSupport(Configuration conf) {
    return new WriteSupport<>() {
      private @Nullable RecordConsumer out;

      @Override
      public WriteContext init(Configuration configuration) {
        return new WriteContext(schema, Map.of());
      }

      @Override
      public void prepareForWrite(RecordConsumer consumer) {
        out = consumer;
      }

      @Override
      public void write(Row row) {
        writeRow(row, requireNonNull(out));
      }
    };
  }

  private void writeRow(Row row, RecordConsumer out) {
    out.startMessage();
    row.forEach(
        (column, value) -> {
          int field = schema.getFieldIndex(column);
          if (value != null) {
            out.startField(column, field);
            writeValue(value, out);
            out.endField(column, field);
          }
        });
    out.endMessage();
  }

  private static void writeValue(Object value, RecordConsumer out) {
    if (value instanceof int[] items) {
      writeList(items.length, k -> out.addInteger(items[k]), out);
    } else if (value instanceof double[] items) {
      writeList(items.length, k -> out.addDouble(items[k]), out);
    } else if (value instanceof List<?> items) {
      writeList(items.size(), k -> out.addInteger((Integer) items.get(k)), out);
    } else if (value instanceof Integer number) {
      out.addInteger(number);
    } else if (value instanceof Long number) {
      out.addLong(number);
    } else if (value instanceof Double number) {
      out.addDouble(number);
    } else if (value instanceof Boolean flag) {
      out.addBoolean(flag);
    } else {
      out.addBinary(Binary.fromString(value.toString()));
    }
  }

  /** No list in a table is empty, which Parquet would refuse here. */
  private static void writeList(int size, IntConsumer addItem, RecordConsumer out) {
    out.startGroup();
    out.startField("list", 0);
    for (int k = 0; k < size; k++) {
      out.startGroup();
      out.startField("element", 0);
      addItem.accept(k);
      out.endField("element", 0);
      out.endGroup();
    }
    out.endField("list", 0);
    out.endGroup();
  }
}
