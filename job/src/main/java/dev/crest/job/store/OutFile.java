package dev.crest.job.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.crest.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.UUID;

/**
 * A result that is one file. It is written beside its place and then moved there, so it is whole or
 * absent. Only a URI needs Spark's libraries.
 */
public record OutFile(String place, boolean overwrite) {
  /** Writes the content. */
  public interface Content {
    void write(OutputStream out) throws IOException;
  }

  public void write(Content content) throws IOException {
    String draft = "_crest-" + UUID.randomUUID();
    if (place.matches(Folder.URI)) {
      writeToStore(content, draft);
      return;
    }
    try {
      writeHere(content, Path.of(place).toAbsolutePath(), draft);
    } catch (AccessDeniedException e) {
      throw new InputException("permission to write it is denied").at(place);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(e.getFile() + " is a file, not a folder").at(place);
    } catch (FileSystemException e) {
      throw new InputException(
              "cannot be written: "
                  + requireNonNullElse(e.getReason(), "no file can be made there"))
          .at(place);
    } catch (InvalidPathException e) {
      throw new InputException("is not the name of a file: " + e.getReason()).at(place);
    }
  }

  private void require(boolean exists, boolean isFile) {
    if (exists && !isFile) {
      throw new InputException("is not a file. Give the name of one, such as words.npy").at(place);
    }
    if (exists && !overwrite) {
      throw new InputException("exists already. Add --overwrite to replace it").at(place);
    }
  }

  private void writeHere(Content content, Path named, String draftName) throws IOException {
    require(Files.exists(named), Files.isRegularFile(named));
    Path file = Files.exists(named) ? named.toRealPath() : named;
    Path folder = requireNonNull(file.getParent());
    Path draft = folder.resolve(draftName);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try {
      fill(Files.newOutputStream(draft), content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void writeToStore(Content content, String draft) {
    int slash = place.lastIndexOf('/') + 1;
    Folder folder = Folder.at(place.substring(0, slash));
    String name = place.substring(slash);
    try {
      require(folder.exists(name), folder.isFile(name));
      try {
        fill(folder.create(draft), content);
        folder.delete(name);
        folder.take(folder, Map.of(name, draft), () -> {});
      } finally {
        folder.delete(draft);
      }
    } catch (IOException e) {
      throw folder.refusal("cannot be written", e);
    }
  }

  private static void fill(OutputStream file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(file)) {
      content.write(out);
    }
  }
}
