package org.concgt.internal.output;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.concgt.internal.json.Json;
import org.concgt.model.InputException;

/**
 * A versioned JSON file whose last field is a checksum of the others, so that edits are noticed.
 */
public final class SealedFile {
  public static final int FORMAT = 3;
  public static final String RESTORE = "restore it from a copy of the folder";

  public static void write(FolderChange change, Path file, Map<String, Object> fields) {
    Map<String, Object> sealed = versioned(fields);
    sealed.put("checksum", Json.checksum(sealed));
    change.write(file, out -> Json.write(out, sealed));
  }

  /** The checksum that a file of these fields gets. */
  public static String checksumOf(Map<String, Object> fields) {
    return Json.checksum(versioned(fields));
  }

  private static Map<String, Object> versioned(Map<String, Object> fields) {
    Map<String, Object> versioned = Json.object("format", FORMAT);
    versioned.putAll(fields);
    return versioned;
  }

  public static <T> T read(Path file, Object cure, Function<Json, T> convert) {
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

  public static String checksum(Json json) {
    return json.get("checksum").text();
  }
}
