package org.concgt.cli.internal.launch;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.concgt.internal.text.Prose;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads a path from the command line, unless the locale has garbled it into that of another file.
 */
public final class PathArgument {
  public static Path parse(String text) {
    try {
      Path path = Path.of(text);
      for (Path part = path.toAbsolutePath();
          part != null && !Files.exists(part);
          part = part.getParent()) {
        if (isGarbled(String.valueOf(part.getFileName()))) {
          throw refusal(path.toAbsolutePath().toString());
        }
      }
      return path;
    } catch (InvalidPathException e) {
      throw refusal(text);
    }
  }

  /** Java puts these characters in place of the bytes that it cannot decode. */
  private static boolean isGarbled(String name) {
    return name.contains("\uFFFD") || (name.contains("?") && Utf8Restart.isLocaleAscii());
  }

  private static TypeConversionException refusal(String text) {
    return new TypeConversionException(
        Prose.printable(text)
            + " has characters that a file's name cannot have here; "
            + (Utf8Restart.isLocaleAscii()
                ? "set LC_ALL to a UTF-8 locale"
                : "use a plainer name"));
  }
}
