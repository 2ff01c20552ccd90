package dev.crest.job.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.apache.spark.broadcast.Broadcast;

/**
 * A value that each executor fetches once, when it needs it. Inside a task it would travel again
 * with every round, and a list of words may be hundreds of megabytes. It goes as bytes, which any
 * of Spark's serializers can carry.
 */
public final class Shared<T extends Serializable> implements Serializable {
  private final Broadcast<byte[]> bytes;

  public Shared(Cluster cluster, T value) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bytes = cluster.context().broadcast(buffer.toByteArray());
  }

  /** A new copy of the value. */
  @SuppressWarnings("unchecked") // the constructor wrote a T
  public T get() {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.value()))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
