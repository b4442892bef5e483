package org.concgt.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.concgt.model.InputException;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  /** What goes into a text file. */
  @FunctionalInterface
  public interface Text {
    /** Writes the text. */
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  /** Replaces a file with UTF-8 text, creating its folder if need be. */
  public static void write(Path file, Text text) {
    write(file, UTF_8, text);
  }

  /** Replaces a file with text. ISO 8859-1 passes any bytes through. */
  public static void write(Path file, Charset charset, Text text) {
    Path draft =
        file.toAbsolutePath()
            .resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
    try {
      MoreFiles.createParentDirectories(draft);
      try {
        try (FileOutputStream bytes = new FileOutputStream(draft.toFile())) {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, charset), 1 << 16);
          text.writeTo(out);
          out.flush();
          bytes.getFD().sync();
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(
              "Cannot write %s (%s); check that its place is a folder you may write to, with room"
                  + " on the disk.",
              file,
              e instanceof FileAlreadyExistsException ? "a file is in the way" : e.getMessage())
          .at(file);
    }
  }
}
