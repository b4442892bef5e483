package org.concgt.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import com.google.common.io.MoreFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concgt.internal.output.AtomicFile;
import org.concgt.model.InputException;

/** Sends a text of any length to standard output or to a file that the user named. */
public final class Output {
  private static final int BUFFER = 1 << 16;

  private Output() {}

  /** Stops as soon as nobody reads, which a bare PrintWriter would never notice. */
  public static void print(PrintWriter out, Charset charset, AtomicFile.Text text) {
    Writer checked =
        new Writer() {
          @Override
          public void write(char[] chars, int from, int count) throws IOException {
            if (!charset.equals(UTF_8)
                && !CharMatcher.ascii().matchesAllOf(CharBuffer.wrap(chars, from, count))) {
              throw new InputException(
                      "This text must be in %s, and standard output is in UTF-8; give --output"
                          + " FILE.",
                      charset)
                  .about("--output");
            }
            out.write(chars, from, count);
            if (out.checkError()) {
              throw new IOException();
            }
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    try {
      Writer buffered = new BufferedWriter(checked, BUFFER);
      text.writeTo(buffered);
      buffered.flush();
    } catch (IOException e) {
      throw new InputException(
          "The output is incomplete: its reader stopped, or its disk is full.");
    }
  }

  /** Refuses at once what would fill the disk after hours. */
  public static void requireRoom(Path file, double bytes) {
    Path place = file.toAbsolutePath();
    while (!Files.exists(place) && place.getParent() != null) {
      place = place.getParent();
    }
    // Zero also stands for a file system that does not tell.
    long room = place.toFile().getUsableSpace();
    if (room > 0 && bytes > room) {
      throw new InputException(
              "%s would take at least %s GB, and its disk has %s GB; choose another place with"
                  + " --output, or stream it with --output -.",
              file, CommandWording.decimal(bytes / 1e9), CommandWording.decimal(room / 1e9))
          .about("--output")
          .at(file);
    }
  }

  /** Writes a file. One with other content is replaced only with {@code force}. */
  public static void save(Path file, Charset charset, AtomicFile.Text text, boolean force) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
              "%s is a folder or a device; give --output a file's name, or - for standard output.",
              file)
          .about("--output")
          .at(file);
    }
    if (Files.exists(file) && !force && !holds(file, charset, text)) {
      throw new InputException(
              "%s has other content; add --force to replace it, or choose another --output.", file)
          .about("--force")
          .at(file);
    }
    AtomicFile.write(file, charset, text);
  }

  private static boolean holds(Path file, Charset charset, AtomicFile.Text text) {
    HashingOutputStream bytes =
        new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream());
    try {
      try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, charset), BUFFER)) {
        text.writeTo(out);
      }
      return bytes.hash().equals(MoreFiles.asByteSource(file).hash(Hashing.sha256()));
    } catch (IOException unreadable) {
      return false;
    }
  }
}
