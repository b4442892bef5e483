package org.concgt.oracle.internal.process;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.regex.Pattern;
import org.concgt.model.InputException;

/**
 * Windows hands a batch file's arguments to {@code cmd.exe}, which takes {@code a&b} for two
 * commands. No quoting holds against all that a batch file may do with an argument, so such text is
 * refused.
 */
final class WindowsShell {
  /** Windows ignores dots and spaces at the end of a file's name. */
  private static final Pattern SHELL =
      Pattern.compile("(?is)\"?(.*\\.(bat|cmd)|(.*[\\\\/:])?cmd(\\.exe)?)[. \"]*");

  private static final CharMatcher SPECIAL = CharMatcher.anyOf("&|<>^%!\"()");

  /** Whether a command line names {@code cmd.exe} or a batch file. */
  static boolean reads(List<String> arguments) {
    return arguments.stream().anyMatch(SHELL.asMatchPredicate());
  }

  static void requirePlain(String text, String option, Object cure) {
    int at = SPECIAL.indexIn(text);
    if (at >= 0) {
      throw new InputException(
              "\"%s\" contains %s, which cmd.exe could take for part of a command; %s.",
              text, text.charAt(at), cure)
          .about(option);
    }
  }
}
