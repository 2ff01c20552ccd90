package dev.crest.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/**
 * What a driver in cluster mode has to tell the client. No cluster manager carries that back, so it
 * waits among the work files of {@code --out}.
 */
public record DriverExit(int status, String out, String err) {
  static final String PREFIX = "verdict-";

  public void leave(Folder folder, String id) throws IOException {
    String text = Json.text(Map.of("status", status, "out", out, "err", err));
    folder.child(Output.WORK).write(PREFIX + id, text.getBytes(UTF_8));
  }

  /** Takes it away, if it is there. */
  public static Optional<DriverExit> collect(Folder folder, String id) throws IOException {
    Folder work = folder.child(Output.WORK);
    if (!work.exists(PREFIX + id)) {
      return Optional.empty();
    }
    JsonObject json =
        JsonParser.parseString(new String(work.read(PREFIX + id), UTF_8)).getAsJsonObject();
    try {
      work.delete(PREFIX + id);
      folder.deleteIfEmpty(Output.WORK);
    } catch (IOException e) {
      // The client may be allowed to read only. The next run that finishes removes it.
    }
    return Optional.of(
        new DriverExit(
            json.get("status").getAsInt(),
            json.get("out").getAsString(),
            json.get("err").getAsString()));
  }
}
