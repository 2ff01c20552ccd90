package dev.crest.job.tables;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What the members of a curve are: those of a family, the sequences in a user's file, or the OFDM
 * symbols of a recording. All three share the table {@code summary}, whose columns were made for
 * families, so the other two say here what stands in those columns for them.
 */
public sealed interface Population {
  /** The members of a family. The sizes are decimal digits, of which there may be a million. */
  record OfFamily(
      String family,
      String constellation,
      @Nullable String permutations,
      boolean distinct,
      String size,
      @Nullable String claimedSize,
      double rate)
      implements Population {
    /** The label of a family whose duplicates could not be ruled out. */
    static final String CHOICES = "parameter choices";

    public static String label(boolean distinct) {
      return distinct ? "distinct members" : CHOICES;
    }

    @Override
    public String label() {
      return label(distinct);
    }

    @Override
    public OptionalDouble codeRate() {
      return OptionalDouble.of(rate);
    }
  }

  /** The sequences in a file. Their size and rate count equal ones once. */
  record OfFile(String size, double rate) implements Population {
    static final String LABEL = "sequences of a file";

    @Override
    public String label() {
      return LABEL;
    }

    @Override
    public OptionalDouble codeRate() {
      return OptionalDouble.of(rate);
    }
  }

  /**
   * The symbols of a recording. They are not compared with each other, so they have no code rate.
   */
  record OfRecording(String size) implements Population {
    static final String LABEL = "symbols of a recording";

    @Override
    public String label() {
      return LABEL;
    }

    @Override
    public OptionalDouble codeRate() {
      return OptionalDouble.empty();
    }
  }

  /** The column {@code population}, which tells the three apart. */
  String label();

  String size();

  OptionalDouble codeRate();

  default String family() {
    return "file";
  }

  default String constellation() {
    return "any";
  }

  default @Nullable String permutations() {
    return null;
  }

  /** The size that a paper prints, if there is one. */
  default @Nullable String claimedSize() {
    return null;
  }
}
