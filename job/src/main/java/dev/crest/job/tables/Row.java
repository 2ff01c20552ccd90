package dev.crest.job.tables;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Named values in a fixed order: a row of a table, or an object of JSON. */
public final class Row extends LinkedHashMap<String, @Nullable Object> {
  public Row with(String column, @Nullable Object value) {
    put(column, value);
    return this;
  }

  public String text(String column) {
    return String.valueOf(get(column));
  }

  public long whole(String column) {
    return ((Number) requireNonNull(get(column), column)).longValue();
  }

  /** NaN for a null. */
  public double number(String column) {
    return get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** The numbers of a list; none for a null. */
  public double[] numbers(String column) {
    return get(column) instanceof List<?> list
        ? list.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray()
        : new double[0];
  }
}
