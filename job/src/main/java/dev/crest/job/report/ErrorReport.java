package dev.crest.job.report;

import com.google.gson.JsonObject;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The page and figures of a simulation, from its table. A curve is the rows of its points. */
public final class ErrorReport {
  private final String title;
  private final List<List<Row>> curves;

  private ErrorReport(String title, List<List<Row>> curves) {
    this.title = title;
    this.curves = curves;
  }

  public static ErrorReport of(Folder tables, JsonObject study) throws IOException {
    return new ErrorReport(Curves.title(study, "Error rates"), read(tables));
  }

  private static List<List<Row>> read(Folder tables) throws IOException {
    Map<String, List<Row>> curves = new LinkedHashMap<>();
    Tables.ERRORS.read(
        tables,
        row -> curves.computeIfAbsent(row.text("curve"), name -> new ArrayList<>()).add(row));
    return List.copyOf(curves.values());
  }

  /** The curves of several simulations in one figure. */
  public static ErrorReport comparing(List<Folder> folders) throws IOException {
    return new ErrorReport(
        "Comparison of " + folders.size() + " simulations",
        Curves.join(folders, Kind.SIMULATE, (folder, study) -> read(folder), curve -> curve));
  }

  /** A line for each point, for the terminal and the page alike. */
  public List<Row> points() {
    return curves.stream().flatMap(List::stream).map(ErrorReport::point).toList();
  }

  private static Row point(Row row) {
    return new Row()
        .with("curve", row.get("curve"))
        .with("Eb/N0", Sequence.text(row.number("ebn0_db")))
        .with("peak Eb/N0", SummaryText.decimals(row, "peak_ebn0_db", 2))
        .with("words", SummaryText.count(row, "words"))
        .with("word errors", SummaryText.count(row, "word_errors"))
        .with("WER", rate(row, "wer"))
        .with("95% interval", rate(row, "wer_low") + " to " + rate(row, "wer_high"))
        .with("BER", rate(row, "ber"));
  }

  private static String rate(Row row, String column) {
    return row.number(column) == 0 ? "0" : String.format(Locale.ROOT, "%.2e", row.number(column));
  }

  private static Row facts(Row row) {
    return new Row()
        .with("curve", row.get("curve"))
        .with("bits", row.get("bits"))
        .with("symbols", row.get("n"))
        .with(
            "largest PMEPR",
            isBracket(row) ? bracket(row) : SummaryText.decimals(row, "pmepr_high", 4))
        .with("input back-off (dB)", SummaryText.decimals(row, "backoff_db", 2))
        .with("output back-off (dB)", SummaryText.decimals(row, "output_backoff_db", 2))
        .with("out of band (dB)", SummaryText.decimals(row, "out_of_band_db", 1));
  }

  private static boolean isBracket(Row row) {
    return row.number("pmepr_low") < row.number("pmepr_high");
  }

  private static String bracket(Row row) {
    return String.format(
        Locale.ROOT,
        "%.4f to %.4f",
        Math.floor(1e4 * row.number("pmepr_low")) / 1e4,
        Math.ceil(1e4 * row.number("pmepr_high") - 1e-6) / 1e4);
  }

  /** Which peak Eb/N0 rest on a bound or on a sample. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    for (List<Row> curve : curves) {
      Row row = curve.get(0);
      if (isBracket(row)) {
        remarks.add(
            "%s: the code's largest PMEPR is from %s. Its peak Eb/N0 takes the upper end, a proved bound."
                .formatted(row.text("curve"), bracket(row)));
      }
    }
    curves.stream()
        .map(curve -> curve.get(0))
        .filter(row -> row.get("amplifier_sample") != null)
        .min(Comparator.comparingLong(row -> row.whole("bits")))
        .map(
            row ->
                "For codes of %d bits or more, the amplifier's mean output is that of a sample of %s words."
                    .formatted(row.whole("bits"), SummaryText.count(row, "amplifier_sample")))
        .ifPresent(remarks::add);
    return remarks;
  }

  /** Writes {@code report.html}, {@code tables.tex} and {@code plots/}. */
  public void write(Folder folder) throws IOException {
    Page page = new Page(title);
    page.table("Codes", curves.stream().map(curve -> facts(curve.get(0))).toList());
    remarks().forEach(page::paragraph);
    page.figures(
        Curves.sections(curves, curve -> curve.get(0), title, "Error rates", ErrorCharts::of),
        folder);
    page.table("Points", points());
    page.write(folder);
  }
}
