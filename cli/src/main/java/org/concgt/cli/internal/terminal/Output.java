package org.concgt.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import org.concgt.internal.output.AtomicFile;
import org.concgt.model.InputException;

/** Sends a text of any length to standard output. */
public final class Output {
  private static final int BUFFER = 1 << 16;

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
                  charset);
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
}
