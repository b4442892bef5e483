package org.concgt.cli.internal.terminal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.json.Json;
import org.concgt.internal.text.Prose;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What a command prints with. As a mixin it has no options. */
@Command
public final class Terminal {
  private static final int WIDTH = 100;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  public PrintWriter out() {
    return command.commandLine().getOut();
  }

  public PrintWriter err() {
    return command.commandLine().getErr();
  }

  @FormatMethod
  public void line(String format, @Nullable Object... arguments) {
    out().println(Prose.format(format, arguments));
  }

  public void blank() {
    out().println();
  }

  /** A remark that stays out of the way of output that a program reads. */
  public void aside(String text) {
    err().println(Prose.printable(text));
  }

  /** Prose, wrapped at spaces. */
  public void paragraph(String text) {
    wrap(text, "", "");
  }

  @FormatMethod
  public void paragraph(String format, @Nullable Object... arguments) {
    paragraph(Prose.format(format, arguments));
  }

  /** An entry of a list, wrapped under its first word. */
  public void bullet(String text) {
    wrap(text, "  - ", "    ");
  }

  private void wrap(String text, String firstIndent, String laterIndent) {
    String indent = firstIndent;
    StringBuilder line = new StringBuilder();
    for (String word : Splitter.on(' ').split(Prose.printable(text))) {
      if (!line.isEmpty() && indent.length() + line.length() + word.length() >= WIDTH) {
        out().println(indent + line);
        line.setLength(0);
        indent = laterIndent;
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    out().println(indent + line);
  }

  /** Rows in aligned columns, indented. */
  public void table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size() - 1; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      Stream<String> cells =
          IntStream.range(0, row.size()).mapToObj(i -> Strings.padEnd(row.get(i), widths[i], ' '));
      out().println(cells.collect(joining("  ", "  ", "")).stripTrailing());
    }
  }

  /** A table under heads. */
  public <T> void table(List<String> heads, List<T> rows, Function<T, List<String>> cells) {
    table(Stream.concat(Stream.of(heads), rows.stream().map(cells)).toList());
  }

  public void json(Object value) {
    json(out(), value);
  }

  public static void json(PrintWriter out, Object value) {
    try {
      Json.write(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
