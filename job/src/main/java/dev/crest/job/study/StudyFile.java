package dev.crest.job.study;

import dev.crest.job.store.Folder;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parsed study file: a title, defaults, curves and families, any of which may be missing. */
public final class StudyFile {
  private static final int MAX_BYTES = 64 << 20;

  private final Hocon root;
  private final Map<String, Hocon> keys;

  public StudyFile(String text, String name) {
    root = Hocon.parse(text, name);
    keys =
        root.entries(
            Stream.concat(Stream.of("title", "curves", "families"), CurveOptions.KEYS.stream())
                .toList());
  }

  /** The text of the study file with a name. */
  public static String text(String name) {
    return TextFile.decode(TextFile.bytes(name, MAX_BYTES), name);
  }

  @Nullable String title() {
    Hocon title = keys.get("title");
    return title == null ? null : title.setting().label();
  }

  Map<String, Hocon> families() {
    Hocon families = keys.get("families");
    return families == null ? Map.of() : families.entries();
  }

  /** The options of each entry of {@code curves}, or just the defaults if there is no such list. */
  List<CurveOptions> curves() {
    CurveOptions defaults = options(keys, root.file());
    Hocon curves = keys.get("curves");
    if (curves == null) {
      return List.of(defaults);
    }
    if (curves.items().isEmpty()) {
      throw curves.error("is empty");
    }
    return curves.items().stream()
        .map(curve -> defaults.under(options(curve.entries(CurveOptions.KEYS), curve.line())))
        .toList();
  }

  private static CurveOptions options(Map<String, Hocon> entries, String place) {
    Map<String, Setting> settings = new HashMap<>();
    entries.forEach(
        (key, entry) -> {
          if (List.of("m", "n", "tones", "ebn0").contains(key)) {
            String list =
                entry.items().stream()
                    .map(item -> item.setting().text())
                    .collect(Collectors.joining(","));
            settings.put(key, new Setting(list, entry.line() + ": " + key));
          } else if (key.equals("words")) {
            settings.put(key, beside(entry.file(), entry.setting()));
          } else if (CurveOptions.KEYS.contains(key)) {
            settings.put(key, entry.setting());
          }
        });
    return new CurveOptions(settings, place);
  }

  /**
   * A relative name means a file beside the study if there is one, and else one in the working
   * folder.
   */
  private static Setting beside(String study, Setting name) {
    String sibling = study.substring(0, study.lastIndexOf('/') + 1) + name.text();
    boolean relative = !name.text().startsWith("/") && !name.text().matches(Folder.URI);
    return relative && (study.matches(Folder.URI) || new File(sibling).exists())
        ? new Setting(sibling, name.place())
        : name;
  }
}
