package dev.crest.job.samples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.crest.job.read.arrays.Containers;
import dev.crest.job.read.arrays.Encoding;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.sequences.Layout;
import dev.crest.job.read.sequences.Options;
import dev.crest.job.study.Setting;
import dev.crest.sequence.Sequence;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One signal of a SigMF, WAV or raw file, read as a stream. */
final class Recording implements Signal, Closeable {
  /** Enough to go back over the chunks in front of a WAV file's samples. */
  private static final int BUFFER = 1 << 20;

  private final Dataset data;
  private final Ledger ledger;
  private final int frameSize;

  /** Where the two parts lie in a frame; −1 for none. */
  private final int real;

  private final int imaginary;

  private long position;
  private boolean ended;

  private Recording(Dataset data, Options options, Ledger ledger) {
    this.data = data;
    this.ledger = ledger;
    Encoding type = data.type();
    frameSize = data.channels() * type.size();
    if (options.turn() > 0
        || options.fftOrder()
        || options.delimiter() != null
        || (options.layout() != null && options.layout() != Layout.RE_IM)) {
      throw ledger.refuse(
          "",
          "is a recording. Leave out --phases, --fft-order, --delimiter and any --layout but"
              + " re-im");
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
    real = channels[0] * type.size();
    imaginary = paired ? channels[1] * type.size() : type.complex() ? real + type.bytes() : -1;
    if (imaginary < 0) {
      ledger.note("is real, so these are the peaks of the waveform, and not of its envelope");
    }
    if (type.kind() == 'u') {
      ledger.note("is unsigned, and " + (long) zero() + " was taken for zero");
    }
  }

  private int channel(String name) {
    return (int)
            new Setting(name, "--select")
                .whole(1, data.channels(), "a channel from 1 to " + data.channels())
        - 1;
  }

  /** A stream on which {@link #open} can look at the first bytes. */
  static InputStream buffered(InputStream in) {
    return new BufferedInputStream(in, BUFFER);
  }

  /**
   * Nothing unless the file is a recording. The stream is then where it was.
   *
   * @param raw the type that the user has named
   * @param cut whether it is to be cut into symbols, without which a .cfile holds subcarriers
   */
  static Optional<Recording> open(
      String name,
      InputStream in,
      @Nullable Encoding raw,
      boolean cut,
      Options options,
      Ledger ledger)
      throws IOException {
    in.mark(12);
    String start = new String(in.readNBytes(12), ISO_8859_1);
    in.reset();
    String suffix = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    Optional<Encoding> named =
        SampleType.find(suffix)
            .filter(type -> name.contains(".") && (cut || !name.matches(Containers.COMPLEX64)));
    Optional<Dataset> data;
    if (raw != null) {
      data = Optional.of(Dataset.raw(in, new File(name).length(), raw));
    } else if (Sigmf.is(name)) {
      data = Optional.of(new Sigmf(ledger).open(name));
    } else if (Wav.is(start)) {
      data = Optional.of(Wav.open(in, ledger));
    } else {
      data = named.map(type -> Dataset.raw(in, new File(name).length(), type));
    }
    return data.map(found -> new Recording(found, options, ledger));
  }

  @Override
  public @Nullable Sequence take(int count) throws IOException {
    double[] re = new double[count];
    double[] im = new double[count];
    int done = 0;
    while (done < count && !ended) {
      ByteBuffer bytes = ByteBuffer.wrap(frames(Math.min(count - done, BUFFER / frameSize)));
      double zero = zero();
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
    return data.frames() >= 0 ? data.frames() : data.size() / frameSize;
  }

  private double zero() {
    return data.type().kind() == 'u' ? Math.scalb(1.0, 8 * data.type().bytes() - 1) : 0;
  }

  /** The bytes of at most so many frames, up to the next header. */
  private byte[] frames(int most) throws IOException {
    for (long skip = data.headers().getOrDefault(position, 0L); skip > 0; skip -= BUFFER) {
      data.in().readNBytes((int) Math.min(skip, BUFFER));
    }
    long stop = Objects.requireNonNullElse(data.headers().higherKey(position), Long.MAX_VALUE);
    stop = data.frames() < 0 ? stop : Math.min(stop, data.frames());
    int wanted = (int) Math.min(most, stop - position) * frameSize;
    byte[] bytes = data.in().readNBytes(wanted);
    if (bytes.length % frameSize != 0 || (bytes.length < wanted && data.frames() >= 0)) {
      throw ledger.refuse(
          "",
          "is cut short after "
              + (position + bytes.length / frameSize)
              + " whole samples, or these are of another type");
    }
    ended = bytes.length < wanted || wanted == 0;
    if (ended) {
      data.end().check();
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    data.in().close();
  }
}
