package org.concgt.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes a report say that it is out of date, in the change that makes it so. */
public final class OutdatedReport {
  private static final String BODY = "<body>";
  private static final String NOTICE =
      "<p id=\"outdated\" role=\"alert\" style=\"border: 3px solid #9c4400; background: #fff3ea;"
          + " padding: 1em\"><b>This report is out of date.</b> The experiment has changed since it"
          + " was written, and the answer may be another. Write the report again.</p>";

  private OutdatedReport() {}

  public static void mark(FolderChange change, Path report) {
    String page = textOf(report);
    int start = page.indexOf(BODY) + BODY.length();
    if (start >= BODY.length() && !page.contains(NOTICE)) {
      change.write(
          report,
          out -> out.append(page, 0, start).append(NOTICE).append(page, start, page.length()));
    }
  }

  public static boolean isMarked(Path report) {
    return textOf(report).contains(NOTICE);
  }

  private static String textOf(Path report) {
    try {
      return Files.readString(report);
    } catch (IOException none) {
      return "";
    }
  }
}
