package dev.crest.job.study;

import dev.crest.family.Family;

/**
 * Reads the file that the option {@code words} names. A study knows nothing of the formats of
 * sequences.
 */
public interface WordFiles {
  /** For where no such option can occur. */
  WordFiles NONE =
      name -> {
        throw name.refuse("no file of words");
      };

  /** The words as a family, and the SHA-256 by which a later run knows the file again. */
  record WordFile(Family family, String sha256) {}

  WordFile read(Setting name);
}
