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
 * Named values in a fixed order, on their way into or out of a table: one of Parquet, one that is
 * printed, or an object of JSON. Results themselves are records, such as {@link CurveSummary}.
 *
 * <p>The typed getters refuse a column that the row lacks, and only the optional ones take a null.
 * As a map it can only be read.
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

  private @Nullable Object value(String column) {
    if (!values.containsKey(column)) {
      throw new IllegalArgumentException(
          "there is no column '" + column + "' among " + values.keySet());
    }
    return values.get(column);
  }

  private Object required(String column) {
    return requireNonNull(value(column), () -> "the column '" + column + "' is null");
  }

  public String text(String column) {
    return required(column).toString();
  }

  public long whole(String column) {
    return ((Number) required(column)).longValue();
  }

  public double number(String column) {
    return ((Number) required(column)).doubleValue();
  }

  public boolean flag(String column) {
    return (Boolean) required(column);
  }

  /** The numbers of a list. */
  public double[] numbers(String column) {
    return ((List<?>) required(column))
        .stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray();
  }

  public @Nullable String optionalText(String column) {
    return value(column) == null ? null : text(column);
  }

  public @Nullable Double optionalNumber(String column) {
    return value(column) == null ? null : number(column);
  }

  public @Nullable Boolean optionalFlag(String column) {
    return (Boolean) value(column);
  }
}
