package org.concgt.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  /** What goes into a text file. */
  @FunctionalInterface
  public interface Text {
    /** Writes the text. */
    void writeTo(Writer out) throws IOException;
  }

  private static final AtomicLong DRAFTS = new AtomicLong();

  /** Replaces a file with UTF-8 text, creating its folder if need be. */
  public static void write(Path file, Text text) {
    write(file, UTF_8, text);
  }

  /** Replaces a file with text. ISO 8859-1 passes any bytes through. */
  public static void write(Path file, Charset charset, Text text) {
    try {
      Path draft = draft(file);
      try {
        Disk.write(draft, charset, text);
        Disk.move(draft, file);
      } finally {
        Disk.delete(draft);
      }
    } catch (IOException e) {
      throw Disk.unwritable(file, e);
    }
  }

  private static Path draft(Path file) {
    return file.toAbsolutePath()
        .resolveSibling(
            String.format(
                Locale.ROOT,
                ".%s.%d-%d.tmp",
                file.getFileName(),
                ProcessHandle.current().pid(),
                DRAFTS.incrementAndGet()));
  }

  /** Deletes the drafts of a file that killed processes left, which may be what fills the disk. */
  static void deleteAbandonedDrafts(Path file) {
    Pattern drafts =
        Pattern.compile(Pattern.quote("." + file.getFileName()) + "\\.([0-9]{1,18})-[0-9]+\\.tmp");
    for (Path sibling : Disk.list(file.toAbsolutePath().resolveSibling("."))) {
      Matcher draft = drafts.matcher(String.valueOf(sibling.getFileName()));
      if (draft.matches() && ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty()) {
        try {
          Disk.delete(sibling);
        } catch (IOException e) {
          // It is another user's, and does not stand in the way.
        }
      }
    }
  }
}
