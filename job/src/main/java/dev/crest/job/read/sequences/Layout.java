package dev.crest.job.read.sequences;

/** Which way the sequences run through an array. */
public enum Layout {
  /** One sequence in each row. */
  ROWS,
  /** One in each column. */
  COLUMNS,
  /** One in each pair of columns: the real and the imaginary parts. */
  RE_IM,
  /** One in each row, with real and imaginary parts in turn. */
  RE_IM_ROWS
}
