package dev.crest.job.store;

import dev.crest.InputException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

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

  /** A Hadoop URI or a local path, with the {@code spark.hadoop.*} settings of this JVM. */
  public static Folder at(String place) {
    Configuration conf = new Configuration();
    String prefix = "spark.hadoop.";
    for (String key : System.getProperties().stringPropertyNames()) {
      if (key.startsWith(prefix)) {
        conf.set(key.substring(prefix.length()), System.getProperty(key));
      }
    }
    conf.set("fs.file.impl", LocalFiles.class.getName());
    conf.setBoolean("fs.file.impl.disable.cache", true);
    return at(place, conf);
  }

  public static Folder at(String place, Configuration conf) {
    if (place.isBlank()) {
      throw new InputException("the name of a folder is empty");
    }
    try {
      Path path =
          place.matches(URI)
              ? new Path(place)
              : new Path(new File(place).getAbsoluteFile().toURI());
      FileSystem fs = path.getFileSystem(conf);
      return new Folder(place, fs.makeQualified(path), fs, conf);
    } catch (IOException | RuntimeException e) {
      throw new InputException("cannot be opened: " + e.getMessage()).at(place);
    }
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

  public byte[] read(String name) throws IOException {
    try (InputStream in = fs.open(path(name))) {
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

  /** Moves one file, which every file system shows whole or not at all. */
  public void move(String name, Folder to, String newName) throws IOException {
    Path target = to.path(newName);
    fs.mkdirs(target.getParent());
    fs.delete(target, false);
    if (!fs.rename(path(name), target)) {
      throw new IOException("cannot move " + path(name) + " to " + target);
    }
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
