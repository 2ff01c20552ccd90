package dev.crest.job.compute;

import dev.crest.job.spark.Cluster;
import dev.crest.job.spark.Shared;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Something costly, such as a plan, on its way to the executors. Only its recipe travels: each JVM
 * builds it once, and keeps the latest.
 */
public final class Handle<T> implements Serializable {
  interface Maker<T> extends Supplier<T>, Serializable {}

  private static final Map<UUID, Object> LATEST = new HashMap<>();

  private final UUID id = UUID.randomUUID();
  private final Shared<Maker<T>> recipe;

  /** The driver has it already. */
  Handle(Cluster cluster, T built, Maker<T> recipe) {
    this.recipe = new Shared<>(cluster, recipe);
    keep(() -> built);
  }

  public T get() {
    return keep(() -> recipe.get().get());
  }

  @SuppressWarnings("unchecked") // an id belongs to one handle
  private T keep(Supplier<T> build) {
    synchronized (LATEST) {
      LATEST.keySet().retainAll(Set.of(id));
      return (T) LATEST.computeIfAbsent(id, key -> build.get());
    }
  }
}
