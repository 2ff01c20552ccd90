package dev.crest.job.samples;

import dev.crest.job.read.arrays.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The bytes of a recording, and how its samples lie in them.
 *
 * @param size of the file, or 0 if it is not known
 * @param slot the bytes that a sample takes up, of which the last may be padding
 * @param channels how many take turns; one sample of each makes a frame
 * @param frames how many the file states, or −1 if they go on to its end
 * @param headers how many bytes to skip before the frames with these numbers
 * @param end looks at what follows the last frame
 */
record Dataset(
    InputStream in,
    long size,
    Encoding type,
    int slot,
    int channels,
    long frames,
    NavigableMap<Long, Long> headers,
    Ending end) {
  interface Ending {
    /** Checks the rest of the file, and tells whether it holds more samples than were stated. */
    boolean goesOn() throws IOException;
  }

  /** Nothing but the samples of one channel. */
  static Dataset raw(InputStream in, long size, Encoding type) {
    return new Dataset(in, size, type, type.size(), 1, -1, new TreeMap<>(), () -> false);
  }
}
