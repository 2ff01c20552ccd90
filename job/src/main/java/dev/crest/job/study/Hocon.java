package dev.crest.job.study;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import dev.crest.InputException;
import java.io.File;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * A value in a HOCON file, which knows its place for messages. A file stands alone: it reads no
 * other file, URL or environment variable, so that it means the same on every machine.
 */
record Hocon(String file, String key, ConfigValue value) {
  /** Each substitution can double the size of a value. */
  private static final int MAX_SUBSTITUTIONS = 24;

  static Hocon parse(String text, String file) {
    if (text.split("\\$\\{", -1).length > MAX_SUBSTITUTIONS + 1) {
      throw new InputException("may have at most " + MAX_SUBSTITUTIONS + " substitutions").at(file);
    }
    try {
      ConfigParseOptions options =
          ConfigParseOptions.defaults()
              .setOriginDescription(file)
              .setIncluder(new NoIncludes(file));
      return new Hocon(
          file,
          "",
          ConfigFactory.parseString(text, options).resolve(ConfigResolveOptions.noSystem()).root());
    } catch (ConfigException e) {
      String message = String.valueOf(e.getMessage());
      int line = e.origin() == null ? -1 : e.origin().lineNumber();
      String complaint =
          e.origin() == null ? message : message.replace(e.origin().description() + ": ", "");
      throw new InputException(
              complaint + ". A value with commas, brackets or signs needs double quotes")
          .at(line < 0 ? file : file + ":" + line);
    } catch (StackOverflowError e) {
      throw new InputException("is nested too deeply").at(file);
    }
  }

  /** The file and the line. */
  String line() {
    int line = value.origin().lineNumber();
    return line < 0 ? file : file + ":" + line;
  }

  InputException error(String complaint) {
    return new InputException(key.isEmpty() ? complaint : key + " " + complaint).at(line());
  }

  /** The entries of an object, in the order of their keys. Those set to null are left out. */
  Map<String, Hocon> entries() {
    if (!(value instanceof ConfigObject object)) {
      throw error("must be a block in { }");
    }
    Map<String, Hocon> entries = new TreeMap<>();
    object.forEach(
        (name, entry) -> {
          if (entry.valueType() != ConfigValueType.NULL) {
            entries.put(name, new Hocon(file, name, entry));
          }
        });
    return entries;
  }

  /** The entries under known keys, which may be typed in capitals and with _ for -. */
  Map<String, Hocon> entries(List<String> known) {
    Map<String, Hocon> entries = new TreeMap<>();
    entries()
        .forEach(
            (typed, entry) -> {
              String name = typed.toLowerCase(Locale.ROOT).replace('_', '-');
              if (!known.contains(name)) {
                throw InputException.unknown("key", typed, known).at(entry.line());
              }
              if (entries.put(name, entry) != null) {
                throw entry.error("is given twice");
              }
            });
    return entries;
  }

  /** The items of a list. A single value counts as a list of one. */
  List<Hocon> items() {
    return value instanceof ConfigList list
        ? list.stream().map(item -> new Hocon(file, key, item)).toList()
        : List.of(this);
  }

  /** A single value, as it was typed. */
  Setting setting() {
    if (value instanceof ConfigObject
        || value instanceof ConfigList
        || value.valueType() == ConfigValueType.NULL) {
      throw error("must be a single value");
    }
    return new Setting(value.atKey("value").getString("value"), line() + ": " + key);
  }

  private record NoIncludes(String file)
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    private InputException refusal(Object what) {
      return new InputException(
              "include is not allowed (" + what + "). Pass a file of families with --define")
          .at(file);
    }

    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String what) {
      throw refusal(what);
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File what) {
      throw refusal(what);
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL what) {
      throw refusal(what);
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String what) {
      throw refusal(what);
    }
  }
}
