package dev.crest.job.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Manifest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What reports do with curves of any kind, each of which has a name and may name its figure. */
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
      List<Folder> folders,
      Kind kind,
      CurveReader<C> source,
      Function<C, String> nameOf,
      BiFunction<C, String, C> renamed)
      throws IOException {
    Map<Folder, List<C>> results = new LinkedHashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Folder folder : folders) {
      List<C> curves = source.read(folder, Manifest.require(folder, kind).study());
      curves.forEach(curve -> uses.merge(nameOf.apply(curve), 1, Integer::sum));
      results.put(folder, curves);
    }
    List<C> all = new ArrayList<>();
    results.forEach(
        (folder, curves) -> {
          for (C curve : curves) {
            String name = nameOf.apply(curve);
            String shown = uses.getOrDefault(name, 0) > 1 ? folder + ": " + name : name;
            all.add(renamed.apply(curve, shown));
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
      Function<C, @Nullable String> figureOf,
      String title,
      String usual,
      Function<List<C>, List<Figure>> figures) {
    Map<String, List<C>> groups = new LinkedHashMap<>();
    for (C curve : curves) {
      String figure = figureOf.apply(curve);
      groups.computeIfAbsent(figure == null ? title : figure, key -> new ArrayList<>()).add(curve);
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
