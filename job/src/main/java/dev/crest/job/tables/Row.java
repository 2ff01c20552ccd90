package dev.crest.job.tables;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Named values in a fixed order: a row of a table, or an object of JSON. As a map it can only be
 * read.
 */
public final class Row extends AbstractMap<String, @Nullable Object> {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  public Row with(String column, @Nullable Object value) {
    values.put(column, value);
    return this;
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    return Collections.unmodifiableMap(values).entrySet();
  }

  @Override
  public @Nullable Object get(Object column) {
    return values.get(column);
  }

  @Override
  public void forEach(BiConsumer<? super String, ? super @Nullable Object> action) {
    values.forEach(action);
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
