package org.concgt.cli.internal.launch;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Standard output and error: in the console's own encoding on a console, and else in UTF-8. */
public final class StandardStreams {
  public static PrintWriter out() {
    return open(FileDescriptor.out, "stdout");
  }

  public static PrintWriter err() {
    return open(FileDescriptor.err, "stderr");
  }

  private static PrintWriter open(FileDescriptor descriptor, String stream) {
    return writer(
        new FileOutputStream(descriptor),
        charset(stream, System.getProperties(), StandardStreams::hasTerminal));
  }

  /**
   * Up to Java 18, sun.stdout.encoding is set for a console alone. Later versions always set
   * stdout.encoding, to the native encoding for a file or a pipe. ASCII only says that no locale is
   * set.
   */
  static Charset charset(String stream, Properties system, BooleanSupplier hasTerminal) {
    String console = system.getProperty("sun." + stream + ".encoding");
    Charset charset = named(console != null ? console : system.getProperty(stream + ".encoding"));
    if (charset.equals(UTF_8) || charset.equals(US_ASCII)) {
      return UTF_8;
    }
    return console != null
            || !charset.equals(named(system.getProperty("native.encoding")))
            || hasTerminal.getAsBoolean()
        ? charset
        : UTF_8;
  }

  private static Charset named(@Nullable String name) {
    try {
      return name == null ? UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  /** From Java 22 on, a program may have a console that is no terminal. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException older) {
      return true;
    }
  }

  /** What the encoding lacks is escaped as in JSON, since question marks would make names alike. */
  static PrintWriter writer(OutputStream bytes, Charset charset) {
    Writer text = new OutputStreamWriter(bytes, charset);
    return new PrintWriter(
        charset.equals(UTF_8) ? text : escaping(text, charset.newEncoder()), true);
  }

  private static Writer escaping(Writer text, CharsetEncoder encoder) {
    return new Writer() {
      @Override
      public void write(char[] chars, int from, int count) throws IOException {
        for (int i = from; i < from + count; i++) {
          text.write(
              encoder.canEncode(chars[i])
                  ? String.valueOf(chars[i])
                  : "\\u%04x".formatted((int) chars[i]));
        }
      }

      @Override
      public void flush() throws IOException {
        text.flush();
      }

      @Override
      public void close() throws IOException {
        text.close();
      }
    };
  }
}
