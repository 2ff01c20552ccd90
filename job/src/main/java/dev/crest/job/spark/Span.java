package dev.crest.job.spark;

import java.io.Serializable;

/** The numbers from {@code from} up to {@code to}. */
public record Span(long from, long to) implements Serializable {
  public long size() {
    return to - from;
  }

  /** One of some nearly equal parts. */
  public Span part(int number, int parts) {
    return new Span(edge(number, parts), edge(number + 1, parts));
  }

  private long edge(int number, int parts) {
    return from + size() / parts * number + Math.min(number, size() % parts);
  }
}
