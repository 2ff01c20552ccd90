package dev.crest.job.samples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.crest.job.read.arrays.Encoding;
import dev.crest.job.read.arrays.Ledger;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The samples of a WAV file. Recorders write headers that cannot be taken at their word, so this
 * looks ahead to see how a sample lies in its bytes, and whether the samples end where stated.
 */
final class Wav {
  /**
   * A program that writes into a pipe cannot know the size, and states one of these or a little
   * less: GStreamer, SoX, ALSA's arecord and FFmpeg, in this order.
   */
  private static final List<Long> PLACEHOLDERS =
      List.of(0x7FFF0000L, 0x7FFFF000L, 0x80000000L, 0xFFFFFFFFL);

  /** A placeholder may be cut to whole frames, or be less the size of the header. */
  private static final int PLACEHOLDER_SLACK = 128;

  /** The bytes of a padded sample. */
  private static final int PADDED = 4;

  /**
   * An ID3 tag, or the name and the size of a chunk under 16 MB. It may follow a byte of padding.
   */
  private static final Pattern TAGS =
      Pattern.compile(
          "(?s).??(ID3[\2-\4]\0|TAG.{125}\\z|(?<name>[A-Za-z_][\\w ]{3})(\0...|...\0))");

  private final InputStream in;
  private final WavHeader header;
  private final Ledger ledger;
  private boolean stated;

  private Wav(InputStream in, Ledger ledger) throws IOException {
    this.in = in;
    this.ledger = ledger;
    header = WavHeader.read(in, ledger);
  }

  static Dataset open(InputStream in, Ledger ledger) throws IOException {
    return new Wav(in, ledger).dataset();
  }

  private Dataset dataset() throws IOException {
    int needed = header.sampleBytes();
    boolean roomy =
        needed > 1 && needed < PADDED && header.frameBytes() == PADDED * header.channels();
    int used = roomy ? usedOfFour() : 0;
    int slot = used > 0 ? PADDED : needed;
    char kind = header.floats() ? 'f' : needed == 1 ? 'u' : 'i';
    Encoding type = new Encoding(false, kind, used > 0 ? used : needed, header.order());
    int frame = slot * header.channels();
    stated =
        PLACEHOLDERS.stream()
            .map(size -> size - header.dataBytes())
            .noneMatch(less -> less >= 0 && less < frame + PLACEHOLDER_SLACK);
    if (!stated) {
      ledger.note("does not state its size, so it was read to its end");
    }
    long frames = stated ? header.dataBytes() / frame : -1;
    return new Dataset(
        in, 0, type, slot, header.channels(), frames, new TreeMap<>(), () -> goesOn(frame));
  }

  /**
   * How many of a sample's four bytes make its number, or 0 if the samples are not padded after
   * all. The standard pads the low end with zeros. ALSA pads the high end, with the sign or with
   * zeros, and only those zeros must be left out.
   */
  private int usedOfFour() throws IOException {
    byte[] bytes =
        ahead(
            (int)
                Math.min(
                    Recording.BUFFER,
                    header.dataBytes() > 0 ? header.dataBytes() : Recording.BUFFER));
    IntBuffer words = ByteBuffer.wrap(bytes).order(header.order()).asIntBuffer();
    int padding = 8 * (PADDED - header.sampleBytes());
    Predicate<IntPredicate> all =
        test -> IntStream.range(0, words.limit()).map(words::get).allMatch(test);
    boolean low = header.order().equals(ByteOrder.LITTLE_ENDIAN);
    if (all.test(word -> (word << padding) >> padding == word)) {
      return PADDED;
    } else if (low && all.test(word -> (word << padding) >>> padding == word)) {
      return header.sampleBytes();
    } else if (all.test(word -> (word >> padding) << padding == word)) {
      return PADDED;
    } else if (header.sampleBytes() == 2) {
      return 0;
    }
    throw ledger.refuse(
        "",
        "states "
            + header.bits()
            + " bits in 4 bytes, but no byte is padding. Convert it to plain PCM or floats");
  }

  /** A recorder that was stopped early has left a size that is too small, often 0. */
  private boolean goesOn(int frame) throws IOException {
    byte[] rest = stated ? ahead(Recording.BUFFER) : new byte[0];
    stated = false;
    if (rest.length <= 1 || areTags(rest, (int) (header.dataBytes() % frame))) {
      return false;
    }
    boolean whole = rest.length == Recording.BUFFER || rest.length % frame == 0;
    boolean blank = rest.length < Recording.BUFFER && Arrays.equals(rest, new byte[rest.length]);
    boolean samples = whole && !blank;
    ledger.note(
        "states "
            + header.dataBytes() / frame
            + " samples, but more bytes follow. "
            + (samples
                ? "They were read as samples too"
                : "Those " + rest.length + " were skipped, as they are zeros or no whole samples"));
    return samples;
  }

  /** Samples may look like the start of a chunk, but hardly like one that fits into the file. */
  private boolean areTags(byte[] rest, int from) {
    Matcher tags =
        TAGS.matcher(new String(rest, ISO_8859_1)).region(Math.min(from, rest.length), rest.length);
    if (!tags.lookingAt()) {
      return false;
    } else if (tags.group("name") == null) {
      return true;
    }
    long size =
        Integer.toUnsignedLong(
            ByteBuffer.wrap(rest).order(header.order()).getInt(tags.end("name")));
    return size <= (rest.length < Recording.BUFFER ? rest.length - tags.end() : 1 << 24);
  }

  private byte[] ahead(int count) throws IOException {
    in.mark(count);
    byte[] bytes = in.readNBytes(count);
    in.reset();
    return bytes;
  }
}
