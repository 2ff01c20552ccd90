package dev.crest.job.store;

import static java.util.Objects.requireNonNull;

import dev.crest.InputException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.deploy.SparkHadoopUtil;

/** A folder on any Hadoop file system. Names within it are relative, with / between their parts. */
public final class Folder {
  /** A place that starts with a scheme. */
  public static final String URI = "[A-Za-z][A-Za-z0-9+.-]*:/.*";

  private final String label;
  private final Path root;
  private final FileSystem fs;
  private final Configuration conf;

  private Folder(String label, Path root, FileSystem fs, Configuration conf) {
    this.label = label;
    this.root = root;
    this.fs = fs;
    this.conf = conf;
  }

  /** Hadoop's settings as Spark makes them: from the site files, its own, and the environment. */
  public static Configuration settings() {
    // A caller's session may have settings that spark-submit was never given.
    SparkEnv running = SparkEnv.get();
    return SparkHadoopUtil.get()
        .newConfiguration(running == null ? new SparkConf() : running.conf());
  }

  /** A Hadoop URI or a local path. */
  public static Folder at(String place) {
    return at(place, settings());
  }

  public static Folder at(String place, Configuration settings) {
    if (place.isBlank()) {
      throw new InputException("the name of a folder is empty");
    }
    try {
      Path path =
          place.matches(URI)
              ? new Path(place)
              : new Path(new File(place).getAbsoluteFile().toURI());
      Configuration conf = new Configuration(settings);
      // Only there: other stores buffer on the local disk, and need Hadoop's own class for it.
      if ("file".equals(path.toUri().getScheme())) {
        conf.set("fs.file.impl", LocalFiles.class.getName());
        conf.setBoolean("fs.file.impl.disable.cache", true);
      }
      FileSystem fs = path.getFileSystem(conf);
      return new Folder(place, fs.makeQualified(path), fs, conf);
    } catch (IOException | RuntimeException e) {
      throw Refusals.of(place, "cannot be opened", e);
    }
  }

  /** What to throw when this place gave an error: bad input, or else a failure. */
  public RuntimeException refusal(String complaint, IOException e) {
    return Refusals.of(label, complaint, e);
  }

  public Folder child(String name) {
    return new Folder(label + "/" + name, path(name), fs, conf);
  }

  /** The full address, which {@link #at} takes on any machine. */
  public String uri() {
    return root.toString();
  }

  public Configuration configuration() {
    return conf;
  }

  public Path path(String name) {
    return name.isEmpty() ? root : new Path(root, new Path(null, null, "./" + name));
  }

  Optional<FileStatus> status(String name) throws IOException {
    try {
      return Optional.of(fs.getFileStatus(path(name)));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  public boolean exists(String name) throws IOException {
    return status(name).isPresent();
  }

  public boolean isFile(String name) throws IOException {
    return status(name).filter(FileStatus::isFile).isPresent();
  }

  /** The sorted names in a subfolder, each with that in front; none if it is missing. */
  public List<String> list(String folder) throws IOException {
    if (status(folder).filter(FileStatus::isDirectory).isEmpty()) {
      return List.of();
    }
    String prefix = folder.isEmpty() ? "" : folder + "/";
    return Arrays.stream(fs.listStatus(path(folder)))
        .map(status -> prefix + status.getPath().getName())
        .sorted()
        .toList();
  }

  /** The sizes in bytes of those files that exist, from one listing of each subfolder. */
  public Map<String, Long> sizes(Collection<String> names) throws IOException {
    Map<String, Long> sizes = new TreeMap<>();
    for (String folder : parents(names)) {
      if (exists(folder)) {
        for (FileStatus file : fs.listStatus(path(folder))) {
          sizes.put(folder + file.getPath().getName(), file.getLen());
        }
      }
    }
    sizes.keySet().retainAll(Set.copyOf(names));
    return sizes;
  }

  /** The subfolders that some files lie in, each with a / at its end unless it is this folder. */
  static List<String> parents(Collection<String> names) {
    return names.stream().map(name -> name.replaceFirst("[^/]*$", "")).distinct().toList();
  }

  public InputStream open(String name) throws IOException {
    return fs.open(path(name));
  }

  public byte[] read(String name) throws IOException {
    try (InputStream in = open(name)) {
      return in.readAllBytes();
    }
  }

  public OutputStream create(String name) throws IOException {
    return fs.create(path(name), true);
  }

  public void write(String name, byte[] bytes) throws IOException {
    try (OutputStream out = create(name)) {
      out.write(bytes);
    }
  }

  /**
   * Moves files here, to names that are free. Every file system shows each whole or not at all.
   *
   * @param sources their names in the other folder, by their new ones
   * @param moved is told of each, by any thread
   */
  void take(Folder from, Map<String, String> sources, Runnable moved) throws IOException {
    for (String folder : parents(sources.keySet())) {
      fs.mkdirs(path(folder));
    }
    Bulk.each(
        sources.keySet(),
        name -> {
          Path source = from.path(requireNonNull(sources.get(name)));
          if (!fs.rename(source, path(name))) {
            throw new IOException("cannot move " + source + " to " + path(name));
          }
          moved.run();
        });
  }

  /** Deletes a file, or a folder with all that is in it. */
  public void delete(String name) throws IOException {
    if (!fs.delete(path(name), true) && exists(name)) {
      throw new IOException("cannot delete " + path(name));
    }
  }

  void deleteIfEmpty(String folder) throws IOException {
    if (!isFile(folder) && list(folder).isEmpty()) {
      fs.delete(path(folder), false);
    }
  }

  /** As the user named it. */
  @Override
  public String toString() {
    return label;
  }
}
