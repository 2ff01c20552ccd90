package dev.crest.job.samples;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Encoding;
import dev.crest.job.read.arrays.Ledger;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Set;
import java.util.TreeMap;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** A WAV file, whose header Java's sound library reads. */
final class Wav {
  /** A program that writes into a pipe cannot know the size, and states one of these. */
  private static final Set<Long> UNKNOWN = Set.of(0x7FFFF000L, 0x7FFFFFFFL, 0xFFFFFFFFL);

  /** Tags may follow the samples, but not this many bytes of them. */
  private static final int LONGEST_TAGS = 1 << 20;

  private Wav() {}

  static boolean is(String start) {
    return start.matches("(?s)(RIFF|RIFX|RF64|BW64)....WAVE");
  }

  static Dataset open(InputStream in, Ledger ledger) throws IOException {
    AudioInputStream audio;
    try {
      audio = AudioSystem.getAudioInputStream(in);
    } catch (UnsupportedAudioFileException | RuntimeException e) {
      throw unsupported(ledger);
    }
    AudioFormat format = audio.getFormat();
    int bytes = format.getFrameSize() / Math.max(1, format.getChannels());
    char kind =
        switch (format.getEncoding().toString()) {
          case "PCM_SIGNED" -> 'i';
          case "PCM_UNSIGNED" -> 'u';
          case "PCM_FLOAT" -> 'f';
          default -> throw unsupported(ledger);
        };
    if (bytes < 1
        || (kind == 'f' ? bytes != 4 && bytes != 8 : bytes > 4)
        || bytes * format.getChannels() != format.getFrameSize()) {
      throw unsupported(ledger);
    }
    boolean piped =
        UNKNOWN.stream().anyMatch(size -> size / format.getFrameSize() == audio.getFrameLength());
    Dataset.Ending end =
        () -> {
          if (in.readNBytes(LONGEST_TAGS).length == LONGEST_TAGS) {
            throw ledger.damaged("the header states fewer samples than follow");
          }
        };
    // The library has left the stream at the first sample.
    Encoding type = new Encoding(false, kind, bytes, ByteOrder.LITTLE_ENDIAN);
    return new Dataset(
        in,
        0,
        type,
        format.getChannels(),
        piped ? -1 : audio.getFrameLength(),
        new TreeMap<>(),
        end);
  }

  private static InputException unsupported(Ledger ledger) {
    return ledger.refuse(
        "",
        "is a WAV file that is compressed, damaged, RF64 or RIFX. Convert it to plain PCM or"
            + " floats, or to raw samples for --raw");
  }
}
