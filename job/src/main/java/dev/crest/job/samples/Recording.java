package dev.crest.job.samples;

import dev.crest.job.read.arrays.Encoding;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.sequences.Layout;
import dev.crest.job.read.sequences.Options;
import dev.crest.job.study.Setting;
import dev.crest.sequence.Sequence;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One signal of a SigMF, WAV or raw file, read as a stream. */
final class Recording implements Signal, Closeable {
  /** So many bytes are read at a time, and a format may look as far ahead. */
  static final int BUFFER = 1 << 20;

  private final Dataset data;
  private final Ledger ledger;
  private final int frameSize;
  private final double zero;

  /** Where the two parts lie in a frame; −1 for none. */
  private final int real;

  private final int imaginary;

  /** How many there are, or −1 if they go on to the end of the file. */
  private long frames;

  private long position;
  private boolean ended;

  Recording(Dataset data, Options options, Ledger ledger) {
    this.data = data;
    this.ledger = ledger;
    Encoding type = data.type();
    frameSize = data.channels() * data.slot();
    frames = data.frames();
    if (options.turn() > 0
        || options.fftOrder()
        || options.integers().signedBits() > 0
        || options.delimiter() != null
        || (options.layout() != null && options.layout() != Layout.RE_IM)) {
      throw ledger.refuse(
          "",
          "is a recording. Leave out --phases, --fft-order, --signed, --delimiter and any"
              + " --layout but re-im");
    }
    int[] channels =
        options.select().isEmpty()
            ? IntStream.range(0, data.channels()).toArray()
            : options.select().stream().mapToInt(this::channel).toArray();
    boolean paired = options.layout() == Layout.RE_IM && !type.complex();
    if (channels.length != (paired ? 2 : 1)) {
      throw ledger.refuse(
          "",
          "has "
              + data.channels()
              + " channels. For one of them give --select 1"
              + (type.complex() ? "" : ", and for two that are I and Q, --layout re-im"));
    }
    real = channels[0] * data.slot();
    imaginary = paired ? channels[1] * data.slot() : type.complex() ? real + type.bytes() : -1;
    if (imaginary < 0) {
      ledger.note("is real, so these are the peaks of the waveform, and not of its envelope");
    }
    double middle = type.kind() == 'u' ? Math.scalb(1.0, 8 * type.bytes() - 1) : 0;
    zero = options.integers().zero().orElse(middle);
    if (zero != 0) {
      ledger.note(
          (middle > 0 ? "is unsigned, and " : "") + Sequence.text(zero) + " was taken for zero");
    }
  }

  private int channel(String name) {
    return (int)
            new Setting(name, "--select")
                .whole(1, data.channels(), "a channel from 1 to " + data.channels())
        - 1;
  }

  /** A stream on which a format can look ahead. */
  static InputStream buffered(InputStream in) {
    return new BufferedInputStream(in, BUFFER);
  }

  @Override
  public @Nullable Sequence take(int count) throws IOException {
    double[] re = new double[count];
    double[] im = new double[count];
    int done = 0;
    while (done < count && !ended) {
      ByteBuffer bytes = ByteBuffer.wrap(readFrames(Math.min(count - done, BUFFER / frameSize)));
      for (int at = 0; at < bytes.limit(); at += frameSize, done++, position++) {
        re[done] = data.type().part(bytes, at + real) - zero;
        im[done] = imaginary < 0 ? 0 : data.type().part(bytes, at + imaginary) - zero;
        if (!(Math.abs(re[done]) + Math.abs(im[done]) < 1e40)) {
          throw ledger.refuse(
              "sample " + (position + 1),
              "is not a number below 1e40. Check the type of the samples");
        }
      }
    }
    return done == 0 ? null : Sequence.of(done, i -> re[i], i -> im[i]);
  }

  /** About how many samples there are, or 0 if nothing tells. */
  long expected() {
    return frames >= 0 ? frames : data.size() / frameSize;
  }

  /** The bytes of at most so many frames, up to the next header. */
  private byte[] readFrames(int most) throws IOException {
    for (long skip = data.headers().getOrDefault(position, 0L); skip > 0; skip -= BUFFER) {
      data.in().readNBytes((int) Math.min(skip, BUFFER));
    }
    long stop = Objects.requireNonNullElse(data.headers().higherKey(position), Long.MAX_VALUE);
    stop = frames < 0 ? stop : Math.min(stop, frames);
    int wanted = (int) Math.min(most, stop - position) * frameSize;
    byte[] bytes = data.in().readNBytes(wanted);
    if (bytes.length % frameSize != 0 || (bytes.length < wanted && frames >= 0)) {
      throw ledger.refuse(
          "",
          "is cut short after "
              + (position + bytes.length / frameSize)
              + " whole samples, or these are of another type");
    }
    ended = bytes.length < wanted || wanted == 0;
    if (ended && data.end().goesOn()) {
      frames = -1;
      ended = false;
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    data.in().close();
  }
}
