package org.concgt.cli.compatibility;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists the fields of a JSON text by path and type, such as {@code .sets[][] string}. */
final class JsonFields {
  /** Objects whose keys are data, so that they differ from one run to another. */
  private static final Set<String> KEYED_BY_DATA = Set.of(".statuses");

  private JsonFields() {}

  static void add(Listing listing, String subject, String json) throws IOException {
    add(listing, subject, "", JSON.std.anyFrom(json));
  }

  private static void add(Listing listing, String subject, String path, Object value) {
    listing.offer(subject, (path.isEmpty() ? "." : path) + " " + type(value));
    if (value instanceof Map<?, ?> object) {
      boolean anyKey = KEYED_BY_DATA.contains(path);
      object.forEach(
          (key, field) -> add(listing, subject, path + "." + (anyKey ? "*" : key), field));
    } else if (value instanceof List<?> array) {
      array.forEach(element -> add(listing, subject, path + "[]", element));
    }
  }

  private static String type(Object value) {
    if (value instanceof Map) {
      return "object";
    }
    if (value instanceof List) {
      return "array";
    }
    if (value instanceof Number) {
      return value instanceof Double ? "number" : "integer";
    }
    if (value instanceof Boolean) {
      return "boolean";
    }
    return value == null ? "null" : "string";
  }
}
