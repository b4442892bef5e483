package org.concgt.internal.message;

import java.util.Arrays;

/** A kind of message. An enum of phrases is the catalogue of all that one part can say. */
public interface Phrase {
  /** The plain words, with a specifier of {@link String#format} for each argument. */
  String words();

  /** The message of this kind about these arguments. */
  default Text with(Object... arguments) {
    return new Text(this, Arrays.asList(arguments));
  }
}
