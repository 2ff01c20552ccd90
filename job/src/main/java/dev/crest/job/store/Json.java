package dev.crest.job.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.util.Map;

/** JSON as Crest writes it. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();

  private Json() {}

  /** Maps, lists, numbers and text, indented. */
  public static String text(Object value) {
    return GSON.toJson(value);
  }

  public static JsonObject object(Map<String, ?> entries) {
    return GSON.toJsonTree(entries).getAsJsonObject();
  }
}
