package dev.crest.job.report;

import com.google.gson.JsonObject;
import dev.crest.channel.Amplifier;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.tables.ChannelColumns;
import dev.crest.job.tables.ErrorCurve;
import dev.crest.job.tables.ErrorCurve.Amplified;
import dev.crest.job.tables.ErrorCurve.LargestPmepr;
import dev.crest.job.tables.ErrorCurve.Point;
import dev.crest.job.tables.ErrorCurve.Rate;
import dev.crest.job.tables.ErrorRows;
import dev.crest.job.tables.Row;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The page and figures of a simulation, from its table. */
public final class ErrorReport {
  private final String title;
  private final List<ErrorCurve> curves;

  private ErrorReport(String title, List<ErrorCurve> curves) {
    this.title = title;
    this.curves = curves;
  }

  public static ErrorReport of(Folder tables, JsonObject study) throws IOException {
    return new ErrorReport(Curves.title(study, "Error rates"), ErrorRows.read(tables));
  }

  /** The curves of several simulations in one figure. */
  public static ErrorReport comparing(List<Folder> folders) throws IOException {
    return new ErrorReport(
        "Comparison of " + folders.size() + " simulations",
        Curves.join(
            folders,
            Kind.SIMULATE,
            (folder, study) -> ErrorRows.read(folder),
            ErrorCurve::name,
            ErrorCurve::renamed));
  }

  /** A line for each point, for the terminal and the page alike. */
  public List<Row> points() {
    boolean fading = curves.stream().anyMatch(curve -> curve.channel().fades());
    List<Row> rows = new ArrayList<>();
    for (ErrorCurve curve : curves) {
      for (Point point : curve.points()) {
        Row line = line(curve, point);
        rows.add(fading ? line.with("receiver", curve.channel().receiver()) : line);
      }
    }
    return rows;
  }

  private static Row line(ErrorCurve curve, Point point) {
    Rate words = point.wordRate();
    return new Row()
        .with("curve", curve.name())
        .with("Eb/N0", Sequence.text(point.ebn0()))
        .with(
            "peak Eb/N0",
            (isOpen(curve) ? "at least " : "") + SummaryText.decimals(point.peakEbn0(), 2))
        .with("words", SummaryText.count(point.words()))
        .with("word errors", SummaryText.count(words.errors()))
        .with("WER", share(words.value()))
        .with("95% interval", share(words.low()) + " to " + share(words.high()))
        .with("BER", share(point.bitRate().value()));
  }

  /** Whether its largest PMEPR is only that of a sample. */
  static boolean isOpen(ErrorCurve curve) {
    return curve.peak() instanceof LargestPmepr pmepr && Double.isInfinite(pmepr.high());
  }

  private static String share(double value) {
    return value == 0 ? "0" : String.format(Locale.ROOT, "%.2e", value);
  }

  private static Row facts(ErrorCurve curve) {
    Optional<Amplified> amplified =
        curve.peak() instanceof Amplified levels ? Optional.of(levels) : Optional.empty();
    return new Row()
        .with("curve", curve.name())
        .with("bits", curve.code().bits())
        .with("symbols", curve.code().n())
        .with("channel", channel(curve.channel()))
        .with("receiver", curve.channel().receiver())
        .with("largest PMEPR", curve.peak() instanceof LargestPmepr pmepr ? text(pmepr) : null)
        .with(
            "input back-off (dB)",
            SummaryText.decimals(amplified.map(Amplified::backoff).orElse(null), 2))
        .with(
            "output back-off (dB)",
            SummaryText.decimals(amplified.map(Amplified::outputBackoff).orElse(null), 2))
        .with(
            "out of band (dB)",
            SummaryText.decimals(amplified.map(Amplified::outOfBand).orElse(null), 1))
        .with("EVM", SummaryText.decimals(curve.distortion().evm(), 4));
  }

  private static String channel(ChannelColumns channel) {
    Double spacing = channel.spacing();
    return channel.channel()
        + (channel.taps() == null ? "" : ", taps " + channel.taps())
        + (spacing == null ? "" : ", " + Sequence.text(spacing) + " kHz");
  }

  /** The back-off that was found for a curve, and its receiver if that is not exact. */
  private static Stream<String> choices(ErrorCurve curve) {
    Stream.Builder<String> lines = Stream.builder();
    if (curve.peak() instanceof Amplified amplified && amplified.limit() != null) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%s: a back-off of %.2f dB gives %.2f dB out of the band, and %s.",
              curve.name(),
              amplified.backoff(),
              amplified.outOfBand(),
              amplified.backoff() > Amplifier.LEAST_BACKOFF
                  ? "0.01 dB less misses the limit"
                  : "Crest takes none that is lower"));
    }
    if (!curve.channel().exact()) {
      lines.add(
          curve.name()
              + ": the exact receiver is out of reach for so large a code, spread and in fading."
              + " This one is linear (mmse), and an exact one may do better.");
    }
    return lines.build();
  }

  /** One number if it is known, and else a range that is rounded outwards. */
  private static String text(LargestPmepr pmepr) {
    if (Double.isInfinite(pmepr.high())) {
      return String.format(Locale.ROOT, "at least %.4f", Math.floor(1e4 * pmepr.low()) / 1e4);
    }
    return pmepr.low() < pmepr.high()
        ? String.format(
            Locale.ROOT,
            "%.4f to %.4f",
            Math.floor(1e4 * pmepr.low()) / 1e4,
            Math.ceil(1e4 * pmepr.high() - 1e-6) / 1e4)
        : String.format(Locale.ROOT, "%.4f", pmepr.high());
  }

  /** Which stages the curves had, and which figures rest on a bound or on a sample. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    Map<String, List<String>> bySample = new LinkedHashMap<>();
    for (ErrorCurve curve : curves) {
      StageText.remark(curve.name(), curve.stages()).ifPresent(remarks::add);
      choices(curve).forEach(remarks::add);
      if (isOpen(curve)) {
        remarks.add(
            curve.name()
                + ": no bound is proved, and the code has too many words to measure. Its peak Eb/N0"
                + " takes the largest PMEPR of a sample, and is a lower limit.");
      } else if (curve.peak() instanceof LargestPmepr pmepr && pmepr.low() < pmepr.high()) {
        remarks.add(
            "%s: the code's largest PMEPR is from %s. Its peak Eb/N0 takes the upper end, a proved bound."
                .formatted(curve.name(), text(pmepr)));
      }
      Integer sample = curve.distortion().sample();
      if (sample != null) {
        String means =
            curve.peak() instanceof Amplified
                ? "The amplifier's mean output"
                : "The mean power after clipping";
        bySample
            .computeIfAbsent(
                means + " is that of a sample of " + SummaryText.count(sample) + " words for ",
                text -> new ArrayList<>())
            .add(curve.name());
      }
    }
    bySample.forEach((text, names) -> remarks.add(text + String.join("; ", names) + "."));
    return remarks;
  }

  /**
   * Writes {@code report.html}, {@code tables.tex} and {@code plots/}, and returns any warnings.
   */
  public List<String> write(Folder folder) throws IOException {
    Page page = new Page(title);
    page.table("Codes", curves.stream().map(ErrorReport::facts).toList());
    remarks().forEach(page::paragraph);
    page.figures(
        Curves.sections(curves, ErrorCurve::figure, title, "Error rates", ErrorCharts::of), folder);
    page.table("Points", points());
    return page.write(folder);
  }
}
