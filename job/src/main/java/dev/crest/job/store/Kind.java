package dev.crest.job.store;

import java.util.Arrays;
import java.util.Locale;

/** The kinds of result, each with the names of the files that Crest writes for it. */
public enum Kind {
  RUN("summary|ccdf|quantiles|offsets", Kind.DRAWINGS),
  EXPORT("members|cosets", "members\\.(csv|npy|mat)|cosets\\.csv"),
  SEARCH("offsets|families|frontier|rivals|tradeoff", Kind.DRAWINGS + "|found\\.conf"),
  SIMULATE("errors", Kind.ERROR_DRAWINGS),
  REPORT("", Kind.DRAWINGS + "|" + Kind.ERROR_DRAWINGS),
  AUDIT("audit", "audit\\.json");

  /** The file in which a search defines its family. */
  public static final String DEFINITION = "found.conf";

  private static final String DRAWINGS =
      "report\\.html|tables\\.tex|plots/(ccdf|ccdf-db|ccdf-low|gap|rate|frontier|distance)(-[0-9]+)?\\.(svg|png|pdf)";

  private static final String ERROR_DRAWINGS =
      "report\\.html|tables\\.tex|plots/(wer|ber)(-peak)?(-[0-9]+)?\\.(svg|png|pdf)";

  /** Patterns for the folders of its tables, and for its other files. */
  private final String tables;

  private final String others;

  Kind(String tables, String others) {
    this.tables = tables;
    this.others = others;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is always made again, in place of any other of its kind. */
  public boolean isCheap() {
    return this == REPORT || this == AUDIT;
  }

  /** Whether any kind uses a subfolder of this name. */
  static boolean isFolder(String name) {
    return name.equals("plots")
        || Arrays.stream(values()).anyMatch(kind -> name.matches(kind.tables));
  }

  boolean writes(String name) {
    return name.equals(Manifest.NAME)
        || name.matches(others)
        || (isInTable(name) && name.matches(".*/part-[0-9]{5,}\\.parquet"));
  }

  /**
   * Whether a file would be overwritten, or be read as part of a table, or is where a folder goes.
   */
  boolean needs(String name) {
    return writes(name)
        || (isInTable(name) && name.endsWith(".parquet"))
        || name.matches(tables)
        || (name.equals("plots") && others.contains("plots/"));
  }

  boolean isInTable(String name) {
    return name.matches("(" + tables + ")/.*");
  }
}
