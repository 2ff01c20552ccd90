package dev.crest.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.job.store.Folder;
import dev.crest.job.tables.Row;
import java.io.IOException;
import java.util.Base64;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** One HTML page that needs no other file and runs no script. All text is escaped on its way in. */
final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
            content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <style>
        body { font: 15px/1.45 system-ui, sans-serif; color: #222; background: #fff;
               max-width: 1320px; margin: 2em auto; padding: 0 1em; }
        h2 { font-size: 1.15em; margin-top: 2em; }
        .wide { overflow-x: auto; }
        table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
        th, td { padding: .25em .7em; border-bottom: 1px solid #ddd; text-align: right;
                 white-space: nowrap; }
        th:first-child, td:first-child { text-align: left; white-space: normal; min-width: 14em; }
        .warning { border-left: 4px solid #d55e00; padding-left: .7em; overflow-wrap: anywhere; }
        figure { display: inline-block; vertical-align: top; margin: 0 0 1em; max-width: 504px; }
        img { max-width: 100%; }
        figcaption { font-size: .87em; color: #555; padding: 0 1em; }
      </style>
      """;

  record Section(String heading, List<Figure> figures) {}

  private final StringBuilder html = new StringBuilder(HEAD);
  private final StringJoiner latex = new StringJoiner("\n");

  /** The names in the tables, which the figures have too. */
  private final Set<String> names = new LinkedHashSet<>();

  Page(String title) {
    element("title", title);
    element("h1", title);
  }

  void table(String heading, List<Row> rows) {
    element("h2", heading);
    latex.add(Latex.table(heading, rows));
    rows.forEach(row -> names.add(String.valueOf(row.values().iterator().next())));
    html.append("<div class=\"wide\"><table>\n<tr>");
    rows.get(0).keySet().forEach(column -> element("th", column));
    for (Row row : rows) {
      html.append("<tr>");
      row.values().forEach(cell -> element("td", cell == null ? "\u2013" : cell.toString()));
    }
    html.append("</table></div>\n");
  }

  void paragraph(String text) {
    element("p", text);
  }

  void warning(String text) {
    html.append("<p class=\"warning\">")
        .append(StringEscapeUtils.escapeHtml4(text))
        .append("</p>\n");
  }

  /** Draws the figures in parallel, shows them, and writes their files. */
  void figures(List<Section> sections, Folder folder) throws IOException {
    Iterator<Figure.Drawn> drawn =
        sections.stream().flatMap(section -> section.figures.stream()).toList().parallelStream()
            .map(Figure::draw)
            .toList()
            .iterator();
    for (Section section : sections) {
      element("h2", section.heading);
      for (Figure figure : section.figures) {
        Figure.Drawn files = drawn.next();
        html.append("<figure><img alt=\"")
            .append(StringEscapeUtils.escapeHtml4(section.heading))
            .append("\" src=\"data:image/svg+xml;base64,")
            .append(Base64.getEncoder().encodeToString(files.svg()))
            .append("\">");
        element("figcaption", figure.write(files, folder));
        html.append("</figure>\n");
      }
    }
  }

  private void element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(StringEscapeUtils.escapeHtml4(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  /**
   * Writes the page, and its tables again as LaTeX. Returns warnings of characters that cannot be
   * shown.
   */
  List<String> write(Folder folder) throws IOException {
    folder.write("report.html", (html + "</html>\n").getBytes(UTF_8));
    folder.write("tables.tex", latex.toString().getBytes(UTF_8));
    return Stream.concat(
            lacking(Fonts::lacking)
                .map(
                    list ->
                        "Warning: no font on this machine has "
                            + list
                            + ", so the figures show an empty box. Change the name, or install a"
                            + " font and draw them again with 'report'.")
                .stream(),
            lacking(LatexText::lacking)
                .map(
                    list ->
                        "Warning: plain LaTeX lacks "
                            + list
                            + ", so tables.tex has such a number in its place.")
                .stream())
        .toList();
  }

  private Optional<String> lacking(Function<String, IntStream> characters) {
    List<String> found =
        names.stream().flatMapToInt(characters).distinct().mapToObj(LatexText::number).toList();
    return found.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", found));
  }
}
