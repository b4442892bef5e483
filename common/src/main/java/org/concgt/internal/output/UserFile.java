package org.concgt.internal.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** Writes a file at a place that the user chose, and where something else may be. */
public final class UserFile {
  /** Refuses at once what would fill the disk after hours. */
  public static void requireRoom(Path file, double bytes) {
    AtomicFile.deleteAbandonedDrafts(file);
    Path place = file.toAbsolutePath();
    while (!Files.exists(place) && place.getParent() != null) {
      place = place.getParent();
    }
    // Zero also stands for a file system that does not tell.
    long room = place.toFile().getUsableSpace();
    if (room > 0 && bytes > room) {
      throw new InputException(
          "%s would take at least %,.1f GB, and its disk has %,.1f GB; choose another place"
              + " with %s, or stream it with %s.",
          file, bytes / 1e9, room / 1e9, Setting.OUTPUT, Setting.OUTPUT.with("-"));
    }
  }

  /**
   * Writes a file. One with other content is replaced only with {@code force}.
   *
   * @param option the option that named the file
   */
  public static void save(
      Path file, Setting option, Charset charset, AtomicFile.Text text, boolean force) {
    requireReplaceable(file, option, charset, text, force);
    AtomicFile.deleteAbandonedDrafts(file);
    AtomicFile.write(file, charset, text);
  }

  /** Refuses what {@link #save} would, and writes nothing. Other line ends are no other content. */
  public static void requireReplaceable(
      Path file, Setting option, Charset charset, AtomicFile.Text text, boolean force) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          option,
          "%s is a folder or a device; %s a file's name, or - for standard output.",
          file,
          Advice.SET_TO.with(Setting.OUTPUT));
    }
    if (Files.exists(file) && !force && !holds(file, charset, text)) {
      throw new InputException(
          Setting.FORCE,
          "%s has other content; add %s to replace it, or choose another %s.",
          file,
          Setting.FORCE,
          Setting.OUTPUT);
    }
  }

  private static boolean holds(Path file, Charset charset, AtomicFile.Text text) {
    TextChecksum bytes = new TextChecksum();
    try {
      try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, charset))) {
        text.writeTo(out);
      }
      return bytes.finish().equals(TextChecksum.of(file));
    } catch (IOException unreadable) {
      return false;
    }
  }
}
