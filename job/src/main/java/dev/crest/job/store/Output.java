package dev.crest.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.crest.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The rules of an {@code --out} folder, and the way from work in progress to a finished result.
 *
 * <p>All work stays under {@code _crest/} until it is complete. Then the old manifest goes, the
 * files move into place one by one, and the new manifest comes last. A stop at any point leaves a
 * folder that is either finished and whole, or has no manifest and can be resumed.
 */
public final class Output implements AutoCloseable {
  static final String WORK = "_crest";

  private static final String STUDY = "study-";

  /** While the manifest is away, such a file says whose the result files are. */
  private static final String WROTE = "wrote-";

  private final Folder folder;
  private final Folder work;
  private final Kind kind;
  private final JsonObject study;
  private final String id;
  private final Lease lease;
  private final Map<String, String> adopted = new TreeMap<>();

  private Output(Folder folder, Kind kind, JsonObject study, Lease lease) {
    this.folder = folder;
    this.kind = kind;
    this.study = study;
    this.lease = lease;
    work = folder.child(WORK);
    id = STUDY + UUID.nameUUIDFromBytes((kind.label() + study).getBytes(UTF_8));
  }

  /** The manifest, if the folder holds this very study, finished and whole. */
  public static Optional<Manifest> finished(Folder folder, Kind kind, JsonObject study) {
    try {
      Manifest manifest = Manifest.find(folder).orElse(null);
      return manifest != null
              && manifest.kind() == kind
              && manifest.study().equals(study)
              && manifest.isWhole(folder)
          ? Optional.of(manifest)
          : Optional.empty();
    } catch (IOException e) {
      throw folder.refusal("cannot be read", e);
    }
  }

  /**
   * Takes a folder for a study, or refuses it.
   *
   * @param replaceable the kinds of other result that may be replaced
   */
  public static Output open(
      Folder folder, Kind kind, JsonObject study, Set<Kind> replaceable, Consumer<String> notes) {
    try {
      if (folder.isFile("")) {
        throw new InputException("is a file, and --out needs a folder").at(folder.toString());
      }
      Output output =
          new Output(folder, kind, study, Lease.take(folder.child(WORK), folder.toString(), notes));
      try {
        output.claim(replaceable);
        return output;
      } catch (IOException | RuntimeException e) {
        output.close();
        throw e;
      }
    } catch (IOException e) {
      throw folder.refusal("cannot be written", e);
    }
  }

  private void claim(Set<Kind> replaceable) throws IOException {
    Manifest old = Manifest.find(folder).orElse(null);
    if (old != null
        && (old.kind() != kind || !old.study().equals(study))
        && !replaceable.contains(old.kind())) {
      InputFiles.requireUnchanged(old.study(), study, folder);
      throw otherStudy("another result");
    }
    for (String name :
        old == null && !replaceable.contains(Kind.RUN) ? work.list("") : List.<String>of()) {
      if (name.startsWith(STUDY)
          && !name.equals(id)
          && work.list(name).stream()
              .anyMatch(file -> !file.endsWith("/stage") && !file.endsWith(InputFiles.NAME))) {
        InputFiles.requireUnchanged(InputFiles.kept(work.child(name)), study, folder);
        throw otherStudy("another study's unfinished work");
      }
    }
    oldFiles();
    work.delete(id + "/stage");
  }

  private InputException otherStudy(String what) {
    return new InputException(
            "holds "
                + what
                + ". Choose another --out"
                + (kind.isCheap() ? "" : ", or add --overwrite"))
        .at(folder.toString());
  }

  /** The kinds of result whose files in the folder are Crest's. */
  private Set<Kind> owners() throws IOException {
    Set<Kind> owners = new HashSet<>();
    Manifest.find(folder).ifPresent(manifest -> owners.add(manifest.kind()));
    for (Kind other : Kind.values()) {
      if (work.exists(WROTE + other.label())) {
        owners.add(other);
      }
    }
    return owners;
  }

  /** The files of earlier results. Refuses if one of the user's own is in the way. */
  private List<String> oldFiles() throws IOException {
    Set<Kind> owners = owners();
    List<String> old = new ArrayList<>();
    for (String name : files(folder)) {
      if (owners.stream().anyMatch(owner -> owner.writes(name))) {
        old.add(name);
      } else if (kind.needs(name)) {
        throw new InputException(
                "holds "
                    + name
                    + ", which Crest did not write and will not replace. Move it, or choose another"
                    + " --out")
            .at(folder.toString());
      }
    }
    return old;
  }

  /** What is at the top of a folder, and in the subfolders that results use. */
  private static List<String> files(Folder folder) throws IOException {
    List<String> files = new ArrayList<>();
    for (String name : folder.list("")) {
      files.addAll(Kind.isFolder(name) && !folder.isFile(name) ? folder.list(name) : List.of(name));
    }
    return files;
  }

  /**
   * Those of some work of this study that has only ever had one plan. Its name is part of the
   * format.
   */
  public Checkpoints checkpoints(String name) throws IOException {
    return checkpoints(name, Checkpoints.FIRST_PLAN);
  }

  /** The same for work that this Crest can cut by any plan up to the newest. */
  public Checkpoints checkpoints(String name, int newestPlan) throws IOException {
    InputFiles.keep(work.child(id), study);
    return new Checkpoints(work.child(id), lease, name, newestPlan);
  }

  /** Where the new files are written, under the names that they will have. */
  public Folder stage() {
    return work.child(id + "/stage");
  }

  /** Takes in parts of a table that lie on the stage under other names, by their final ones. */
  public void adopt(Map<String, String> parts) {
    adopted.putAll(parts);
  }

  /**
   * Replaces the folder's result with what is on the stage, and removes the work.
   *
   * @param moved is told of each file that is in place
   */
  public void publish(JsonObject facts, Runnable moved) throws IOException {
    lease.confirm();
    Folder stage = stage();
    Map<String, String> staged = staged();
    Map<String, Long> sizes = stage.sizes(staged.values());
    JsonObject tables = new JsonObject();
    staged.forEach(
        (name, source) -> {
          if (kind.isInTable(name) || name.startsWith("members.")) {
            tables.addProperty(name, requireNonNull(sizes.get(source), source));
          }
        });
    stage.write(Manifest.NAME, Manifest.of(kind, study, facts, tables).bytes());

    List<String> old = oldFiles();
    for (Kind owner : Stream.concat(owners().stream(), Stream.of(kind)).toList()) {
      work.write(WROTE + owner.label(), new byte[0]);
    }
    folder.delete(Manifest.NAME);
    Bulk.each(old, folder::delete);
    folder.take(stage, staged, moved);
    folder.take(stage, Map.of(Manifest.NAME, Manifest.NAME), () -> {});

    for (String name : Folder.parents(old)) {
      folder.deleteIfEmpty(name);
    }
    for (String name : work.list("")) {
      if (Stream.of(STUDY, WROTE, DriverExit.PREFIX).anyMatch(name::startsWith)) {
        work.delete(name);
      }
    }
  }

  /** The names of the result's files on the stage, by their final ones. */
  public Map<String, String> staged() throws IOException {
    Map<String, String> staged = new TreeMap<>(adopted);
    files(stage()).stream().filter(kind::writes).forEach(name -> staged.put(name, name));
    return staged;
  }

  /** Replaces the report of a finished run with the one on the stage, and leaves the rest alone. */
  public void publishDrawings() throws IOException {
    lease.confirm();
    Map<String, String> staged = staged();
    Bulk.each(staged.keySet(), folder::delete);
    folder.take(stage(), staged, () -> {});
  }

  /** Gives up the folder. Checkpoints stay, and staged files do not. */
  @Override
  public void close() throws IOException {
    try (lease) {
      if (lease.isHeld()) {
        work.delete(id + "/stage");
        work.deleteIfEmpty(id);
      }
    }
    folder.deleteIfEmpty(WORK);
  }
}
