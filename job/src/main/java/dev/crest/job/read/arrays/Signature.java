package dev.crest.job.read.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The marks at the start of a file by which its container is known. They choose a file's reader,
 * and they keep a header from being taken for bare samples. The first that fits counts.
 */
public enum Signature {
  WAV("a WAV file", "(RIFF|RIFX|RF64|BW64)....WAVE", 44, Remedy.READ),
  NPY("a .npy file", "\u0093NUMPY", 64, Remedy.READ),
  MAT("a .mat file", "MATLAB 5.0 MAT-file|[^\0].{123}(\0.|.\0)(IM|MI)", 128, Remedy.READ),
  ZIP("a zip archive", "PK\u0003\u0004", 0, Remedy.UNPACK),
  TAR("a tar archive", ".{257}ustar {0,2}\0", 512, Remedy.UNPACK),
  GZIP("packed with gzip", "\u001f\u008b\u0008[\0-\u001f]", 0, Remedy.UNPACK),
  XZ("packed with xz", "\u00fd7zXZ\0", 0, Remedy.UNPACK),
  BZIP2("packed with bzip2", "BZh[1-9]1AY&SY", 0, Remedy.UNPACK),
  ZSTANDARD("packed with zstd", "\\(\u00b5/\u00fd", 0, Remedy.UNPACK),
  SEVEN_ZIP("a 7z archive", "7z\u00bc\u00af'\u001c", 0, Remedy.UNPACK),
  PARQUET("a Parquet file", "PAR1\u0015", 0, Remedy.CONVERT),
  HDF5("an HDF5 file", "\u0089HDF", 96, Remedy.CONVERT),
  OLD_OFFICE("an .xls file or the like", "\u00d0\u00cf\u0011\u00e0", 0, Remedy.CONVERT),
  PLAIN_AUDIO(
      "an AIFF, AU, CAF or Wave64 file",
      "FORM....AIF[FC]|\\.snd\0\0|caff\0\u0001|riff\\.\u0091",
      24,
      Remedy.CONVERT),
  PACKED_AUDIO("a FLAC or Ogg file", "fLaC[\0\u0080]|OggS\0", 0, Remedy.CONVERT),
  BLUE("a Midas BLUE file", "BLUE(EEEI|IEEE)", 512, Remedy.CONVERT),
  WAVEFORM("a signal generator's .wv file", "\\{TYPE: ?\\w++-WV", 16, Remedy.CONVERT),
  SIGMF_METADATA(
      "SigMF's metadata", "\\s*+\\{\\s*+\"(global|captures|annotations)\"", 0, Remedy.READ),
  /** Lines of printable characters, or a row of numbers. */
  TEXT("a text", "(?=.*\n)[\t\r\n -~]{64,}+\\z|([-+0-9.eE]++, ?){16}", 512, Remedy.READ),
  NONE("", "", 0, Remedy.READ);

  /** What the user can do with such a file. */
  private enum Remedy {
    READ("Crest reads it without --raw"),
    UNPACK(
        "Unpack it. Without --raw, Crest also reads files named .npz, .xlsx, .sigmf, .sigmf.gz,"
            + " .sigmf.xz and .sigmf.zip"),
    CONVERT("Save it as CSV, .xlsx, .npy, .mat or WAV, or as Parquet in a file named .parquet");

    private final String words;

    Remedy(String words) {
      this.words = words;
    }
  }

  private static final int LONGEST = 512;

  private final String description;
  private final Pattern mark;
  private final int shortestHeader;
  private final Remedy remedy;

  /** The header is in bytes, and 0 where no bare samples follow it. */
  Signature(String description, String mark, int shortestHeader, Remedy remedy) {
    this.description = description;
    this.mark = Pattern.compile(mark, Pattern.DOTALL);
    this.shortestHeader = shortestHeader;
    this.remedy = remedy;
  }

  static Signature of(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, LONGEST), ISO_8859_1);
    return Stream.of(values())
        .filter(kind -> kind.mark.matcher(start).lookingAt())
        .findFirst()
        .orElse(NONE);
  }

  /** That of a buffered stream, which is left where it was. */
  public static Signature of(InputStream in) throws IOException {
    in.mark(LONGEST);
    byte[] start = in.readNBytes(LONGEST);
    in.reset();
    return of(start);
  }

  /** Refuses to take such a file for bare samples, unless enough bytes are skipped for a header. */
  public void requireBare(double skippedBytes, Ledger ledger) {
    if (shortestHeader > 0 && skippedBytes >= shortestHeader) {
      ledger.note("is " + description + ". With --raw, --skip must cover its header too");
    } else if (this != NONE) {
      throw ledger.refuse("", "is " + description + ", and no bare samples. " + remedy.words);
    }
  }

  /** For a file that no reader has taken, and that would next be tried as a text. */
  void refuseUnread(Ledger ledger) {
    if (remedy != Remedy.READ) {
      throw ledger.refuse("", "is " + description + ", which Crest does not read. " + remedy.words);
    }
  }
}
