package dev.crest.job.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.job.Results;
import dev.crest.job.console.Console;
import dev.crest.job.publish.Publisher;
import dev.crest.job.store.Folder;
import dev.crest.job.tables.CcdfRows;
import dev.crest.job.tables.CurveSummary;
import dev.crest.job.tables.CurveSummary.PmeprBounds;
import dev.crest.job.tables.FamilyFigures;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.SearchResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");

  /** The text of a PDF, once its size, its fonts and its lack of images are checked. */
  private static String printed(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(document.getNumberOfPages()).isEqualTo(1);
      assertThat(document.getPage(0).getMediaBox().getWidth()).isEqualTo(3.5f * 72);
      assertThat(document.getDocument().getObjectsByType(COSName.XOBJECT))
          .allMatch(
              object ->
                  ((COSDictionary) object.getObject())
                      .getCOSName(COSName.SUBTYPE)
                      .equals(COSName.FORM));
      StringBuilder text = new StringBuilder();
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition glyph) {
          Matrix at = glyph.getTextMatrix();
          assertThat(Math.hypot(at.getScaleX(), at.getShearY())).isGreaterThan(7.999);
          assertThat(at.getTranslateX()).isBetween(0f, 3.5f * 72);
          assertThat(glyph.getFont().isEmbedded()).isTrue();
          assertThat(glyph.getFont().getSubType()).isEqualTo("Type0");
          text.append(glyph.getUnicode());
        }
      }.getText(document);
      return text.toString();
    }
  }

  /** The labels of each figure's two axes. */
  private static final Map<String, List<String>> AXES =
      Map.of(
          "ccdf", List.of("PMEPR threshold", "CCDF: Pr{PMEPR > threshold}"),
          "ccdf-db", List.of("PMEPR threshold (dB)", "CCDF: Pr{PMEPR > threshold}"),
          "gap", List.of("Bound \u2212 PMEPR threshold", "CCDF: Pr{PMEPR > threshold}"),
          "rate", List.of("Largest PMEPR counted or sampled", "Code rate (bits per symbol)"),
          "frontier", List.of("Proved bound on the PMEPR", "Code rate (bits per symbol)"),
          "distance", List.of("Least distance d\u00b2/Es", "Code rate (bits per symbol)"),
          "wer", List.of("Eb/N0 (dB)", "Word error rate"),
          "wer-peak", List.of("Peak Eb/N0 (dB)", "Word error rate"),
          "ber", List.of("Eb/N0 (dB)", "Bit error rate"),
          "ber-peak", List.of("Peak Eb/N0 (dB)", "Bit error rate"));

  @ParameterizedTest
  @CsvSource({
    "run-finished, ccdf ccdf-db rate, chong-16qam jiang-64qam uncoded roessing-tarokh-b mine",
    "search-with-distance-finished, frontier distance, jiang-16qam chong-16qam-2.0",
    "simulation-finished, wer wer-peak ber ber-peak, mine davis-jedwab"
  })
  void everyFigureIsAPdfForOneColumn(String result, String figures, String names, @TempDir Path dir)
      throws Exception {
    Console console = new Console(new PrintWriter(new StringWriter()), note -> {});
    new Publisher(Folder.at(dir.toString()), false, console)
        .report(List.of(Folder.at(STORED.resolve(result).toString())));
    List<String> expected = List.of(figures.split(" ", -1));
    assertThat(Results.files(dir))
        .filteredOn(name -> name.endsWith(".pdf"))
        .hasSameElementsAs(expected.stream().map(figure -> "plots/" + figure + ".pdf").toList());
    for (String figure : expected) {
      String text = printed(Files.readAllBytes(dir.resolve("plots/" + figure + ".pdf")));
      assertThat(text).as(figure).contains(AXES.get(figure)).contains(names.split(" ", -1));
      assertThat(text.contains("Peak Eb/N0")).as(figure).isEqualTo(figure.endsWith("-peak"));
      assertThat(text.contains("threshold (dB)")).as(figure).isEqualTo(figure.endsWith("-db"));
    }
    assertThat(dir.resolve("tables.tex")).content().contains("\\begin{tabular}");
  }

  /** Half of its members are at 2, and half at the top. */
  private static Trace trace(String name, String mode, double top) {
    return trace(name, mode, top, PmeprBounds.NONE);
  }

  private static Trace trace(String name, String mode, double top, PmeprBounds bounds) {
    CurveSummary summary =
        Summaries.of(name, Summaries.measuring(mode, "exact", 0.01), 2, top, bounds);
    return new Trace(
        summary,
        List.of(new CcdfRows.Step(2, 0.5, 0.5, 0.5, 1), new CcdfRows.Step(top, 0, 0, 0, 1)),
        List.of());
  }

  @Test
  void equalThingsAreDrawnOnceAndSharedOptionsSaidOnce() throws IOException {
    List<Trace> traces =
        List.of(
            trace("a m=4", "exhaustive", 3),
            trace("mine", "exhaustive", 4),
            trace("b m=4", "exhaustive", 3));
    for (Figure figure : List.of(CcdfCharts.linear(traces), RateChart.of(traces))) {
      assertThat(printed(figure.draw().pdf())).contains("a, b", "mine").containsOnlyOnce("m=4");
    }
  }

  @Test
  void aSampleDoesNotLookLikeABound() throws IOException {
    List<Trace> traces = List.of(trace("counted", "exhaustive", 3), trace("drawn", "sampled", 4));
    XYPlot plot = CcdfCharts.linear(traces).chart().getXYPlot();
    XYDataset lines = plot.getDataset(plot.getDatasetCount() - 1);
    assertThat(lines.getYValue(0, lines.getItemCount(0) - 1))
        .isLessThan(plot.getRangeAxis().getLowerBound());
    assertThat(lines.getYValue(1, lines.getItemCount(1) - 1)).isEqualTo(0.5);
    List<Trace> proved =
        List.of(
            traces.get(0), trace("drawn", "sampled", 4, new PmeprBounds(null, null, 4.0, false)));
    lines = CcdfCharts.linear(proved).chart().getXYPlot().getDataset(plot.getDatasetCount() - 1);
    assertThat(lines.getYValue(1, lines.getItemCount(1) - 1)).isLessThan(0.1);
    assertThat(printed(RateChart.of(traces).draw().pdf()))
        .contains("counted or sampled", "no bound");
  }

  @Test
  void theFrontierFillsItsFigure() {
    Figure figure =
        RateChart.frontier(
            List.of(
                new SearchResult.Step(2, BigInteger.ONE, 1),
                new SearchResult.Step(3, BigInteger.TWO, 1.5)),
            List.of(new FamilyFigures("far", BigInteger.TEN, 1.8, 16, 7.2, false, null)),
            3);
    XYPlot plot = figure.chart().getXYPlot();
    assertThat(plot.getDomainAxis().getUpperBound()).isCloseTo(3, within(0.1));
    assertThat(plot.getRangeAxis().getLowerBound()).isCloseTo(1, within(0.1));
    assertThat(figure.caption()).contains("Beyond the right edge: far.");
  }

  @Test
  void anyNameCanBeDrawn() throws IOException {
    List<Trace> traces =
        List.of(
            trace("\u5e8f\u5217 \ud83d\ude00", "sampled", 3),
            trace("x".repeat(200), "exhaustive", 4));
    assertThat(printed(CcdfCharts.linear(traces).draw().pdf())).contains("xxx\u2026");
  }

  @Test
  void latexIsAscii() {
    assertThat(LatexText.of("π/4 code ≤ 2, Rößing d² x₁ 序"))
        .isEqualTo("$\\pi$/4 code $\\le$ 2, R\\\"{o}\\ss{}ing d$^{2}$ x$_{1}$ {}[U+5E8F]");
    String all =
        IntStream.range(0, 0x2400).mapToObj(Character::toString).collect(Collectors.joining());
    assertThat(LatexText.of(all)).matches("[ -~]*");
  }

  @Test
  void aTableThatIsTooLargeIsCutIntoParts() {
    Row row = new Row().with("curve", "a long name ".repeat(10));
    IntStream.range(0, 10).forEach(k -> row.with("c" + k, "1,000,000,00" + k));
    String table = Latex.table("Wide", List.of(row));
    assertThat(table).contains("{lrrrrr}", "Wide (continued)", "\\parbox[t]{150pt}");
    IntStream.range(0, 10).forEach(k -> assertThat(table).containsOnlyOnce("1,000,000,00" + k));
    assertThat(Latex.table("Long", Collections.nCopies(60, new Row().with("a", 1).with("b", 2))))
        .containsOnlyOnce("Long (continued)");
  }

  @Test
  void aCharacterThatCannotBeShownIsPointedOut(@TempDir Path dir) throws IOException {
    Page page = new Page("");
    page.table("", List.of(new Row().with("curve", "π ≤ é").with("m", 4)));
    assertThat(page.write(Folder.at(dir.toString()))).isEmpty();
    // No character has this number.
    page.table("", List.of(new Row().with("curve", "a\u0378").with("m", 4)));
    assertThat(page.write(Folder.at(dir.toString())))
        .satisfiesExactly(
            font -> assertThat(font).contains("no font", "U+0378"),
            latex -> assertThat(latex).contains("LaTeX lacks U+0378"));
  }

  @Test
  void aPngIsAsWideAsItsPdf() {
    byte[] png = CcdfCharts.linear(List.of(trace("a", "exhaustive", 3))).draw().png();
    int size = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4;
    ByteBuffer bytes = ByteBuffer.wrap(png);
    assertThat(bytes.getInt(16) / 0.0254 / bytes.getInt(size)).isCloseTo(3.5, within(0.001));
  }

  @Test
  void aPrintedBoundIsRoundedUp() throws IOException {
    double bound = 2 + 2 / Math.sqrt(5);
    Trace trace = trace("a", "exhaustive", 2.8, new PmeprBounds(null, bound, bound, true));
    assertThat(SummaryText.brief(trace.summary()).get("proved bound")).hasToString("2.894428");
    assertThat(SummaryText.facts(trace.summary()).get("star bound")).hasToString("2.894428");
    assertThat(printed(CcdfCharts.linear(List.of(trace)).draw().pdf())).doesNotContain("2.89");
    assertThat(Rounding.up(2.400000000001, 6)).hasToString("2.400000");
  }

  @Test
  void usersTextStaysTextInLatex() {
    Row row =
        new Row()
            .with("curve", "[a]_1 & 50% \\input{x} --$")
            .with("dB", "-3.5")
            .with("bound", null);
    assertThat(Latex.table("#1", List.of(row)))
        .contains("\\caption{\\#1}", "\\begin{tabular}{lrr}")
        .contains("{}[a]\\_1 \\& 50\\% \\textbackslash{}input\\{x\\} -{}-\\$ & $-$3.5 & -- \\\\");
  }
}
