package org.concgt.model;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Bad input. The message is meant for the user: it names the place and the cure. */
public final class InputException extends RuntimeException {
  /** Formats the message, in no locale. */
  @FormatMethod
  public InputException(String format, @Nullable Object... arguments) {
    super(String.format(Locale.ROOT, format, arguments));
  }
}
