package dev.crest.search;

import java.util.function.Function;

/** Hears what a search does between the passes of its sieves, so that a user can be told. */
public interface SearchObserver {
  /** Hears nothing. */
  SearchObserver NONE =
      new SearchObserver() {
        @Override
        public void note(String line) {}

        @Override
        public <T> T follow(String name, String things, long total, Function<Runnable, T> work) {
          return work.apply(() -> {});
        }
      };

  void note(String line);

  /**
   * Does some work that goes through so many things, and returns its result.
   *
   * @param work is given what to call after each thing, from any thread
   */
  <T> T follow(String name, String things, long total, Function<Runnable, T> work);
}
