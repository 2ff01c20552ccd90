package dev.crest.job.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Manifest;
import dev.crest.job.tables.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What reports do with curves of any kind, whose rows name their curve and their figure. */
final class Curves {
  interface CurveReader<C> {
    List<C> read(Folder tables, JsonObject study) throws IOException;
  }

  private Curves() {}

  static String title(JsonObject study, String usual) {
    JsonElement title = study.get("title");
    return title.isJsonNull() ? usual : title.getAsString();
  }

  /** Those of several results, for one figure. A name that recurs gets its folder's in front. */
  static <C> List<C> join(
      List<Folder> folders, Kind kind, CurveReader<C> source, Function<C, List<Row>> rows)
      throws IOException {
    Map<Folder, List<C>> results = new LinkedHashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Folder folder : folders) {
      List<C> curves = source.read(folder, Manifest.require(folder, kind).study());
      curves.forEach(curve -> uses.merge(rows.apply(curve).get(0).text("curve"), 1, Integer::sum));
      results.put(folder, curves);
    }
    List<C> all = new ArrayList<>();
    results.forEach(
        (folder, curves) -> {
          for (C curve : curves) {
            String name = rows.apply(curve).get(0).text("curve");
            String shown = uses.getOrDefault(name, 0) > 1 ? folder + ": " + name : name;
            rows.apply(curve).forEach(row -> row.with("curve", shown).with("figure", null));
            all.add(curve);
          }
        });
    return all;
  }

  /**
   * A section for each figure that the curves name, and one for the rest. If there are several,
   * their files are numbered.
   *
   * @param usual the heading if the curves name no figure
   */
  static <C> List<Page.Section> sections(
      List<C> curves,
      Function<C, Row> row,
      String title,
      String usual,
      Function<List<C>, List<Figure>> figures) {
    Map<String, List<C>> groups = new LinkedHashMap<>();
    for (C curve : curves) {
      Object figure = row.apply(curve).get("figure");
      groups
          .computeIfAbsent(figure == null ? title : figure.toString(), key -> new ArrayList<>())
          .add(curve);
    }
    List<Page.Section> sections = new ArrayList<>();
    groups.forEach(
        (heading, group) -> {
          String suffix = groups.size() == 1 ? "" : "-" + (sections.size() + 1);
          sections.add(
              new Page.Section(
                  groups.size() == 1 && heading.equals(title) ? usual : heading,
                  figures.apply(group).stream()
                      .map(figure -> figure.named(figure.name() + suffix))
                      .toList()));
        });
    return sections;
  }
}
