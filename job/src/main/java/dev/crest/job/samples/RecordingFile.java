package dev.crest.job.samples;

import dev.crest.job.read.arrays.Containers;
import dev.crest.job.read.arrays.Encoding;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Signature;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a user's file is a recording, and in which format.
 *
 * @param raw the type that the user has named, if any
 */
record RecordingFile(String name, @Nullable Encoding raw, Ledger ledger) {
  /**
   * Nothing unless it is one. The stream is then where it was.
   *
   * @param timing how it is to be cut into symbols, without which a .cfile holds subcarriers
   */
  Optional<Dataset> open(InputStream in, Cutter.@Nullable Timing timing) throws IOException {
    Signature signature = Signature.of(in);
    if (raw != null) {
      signature.requireBare(timing == null ? 0 : (double) timing.skip() * raw.size(), ledger);
      return Optional.of(Dataset.raw(in, new File(name).length(), raw));
    } else if (Sigmf.is(name)) {
      return Optional.of(new Sigmf(ledger).open(name));
    } else if (signature == Signature.WAV) {
      return Optional.of(Wav.open(in, ledger));
    }
    boolean subcarriers = timing == null && name.matches(Containers.COMPLEX64);
    if (signature != Signature.NONE || subcarriers || !name.contains(".")) {
      return Optional.empty();
    }
    String suffix = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return SampleType.find(suffix).map(type -> Dataset.raw(in, new File(name).length(), type));
  }
}
