package dev.crest.offset;

/** An offset is so symmetric, or m so large, that the duplicates cannot be found in good time. */
public final class OutOfReach extends RuntimeException {}
