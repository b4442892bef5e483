package org.concgt.internal.folder;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.concgt.internal.json.Json;
import org.concgt.internal.output.FolderChange;
import org.concgt.model.InputException;

/**
 * A versioned JSON file whose last field is a checksum of the others, so that edits are noticed.
 */
final class SealedFile {
  static final int FORMAT = 3;
  static final String RESTORE = "restore it from a copy of the folder";

  static void write(FolderChange change, Path file, Map<String, Object> fields) {
    Map<String, Object> sealed = versioned(fields);
    sealed.put("checksum", Json.checksum(sealed));
    change.write(file, out -> Json.write(out, sealed));
  }

  /** The checksum that a file of these fields gets. */
  static String checksumOf(Map<String, Object> fields) {
    return Json.checksum(versioned(fields));
  }

  private static Map<String, Object> versioned(Map<String, Object> fields) {
    Map<String, Object> versioned = Json.object("format", FORMAT);
    versioned.putAll(fields);
    return versioned;
  }

  static <T> T read(Path file, Object cure, Function<Json, T> convert) {
    Json json = Json.read(file, cure);
    int format = json.get("format").integer();
    if (format > FORMAT) {
      throw new InputException(
          "%s has format %d, and this concgt reads up to %d; upgrade concgt.",
          file, format, FORMAT);
    }
    if (!checksum(json).equals(Json.checksum(json.without("checksum")))) {
      throw json.bad("was edited after it was written");
    }
    try {
      return convert.apply(json);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw json.bad("is damaged (" + e.getMessage() + ")");
    }
  }

  static String checksum(Json json) {
    return json.get("checksum").text();
  }
}
