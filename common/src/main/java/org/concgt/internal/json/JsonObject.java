package org.concgt.internal.json;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The fields of an object to be written, in order. */
public final class JsonObject extends LinkedHashMap<String, Object> {
  /** Adds a field, or the value in an {@link Optional}. Null and an empty one are left out. */
  @CanIgnoreReturnValue
  public JsonObject with(String key, @Nullable Object value) {
    Object given = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    if (given != null) {
      put(key, given);
    }
    return this;
  }
}
