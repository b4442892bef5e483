package org.concgt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One command, run in this JVM, and what it printed. */
public record Cli(int exit, String out, String err) {
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Cli(exit, out.toString(), err.toString());
  }

  /** Runs a command that must exit with 0. */
  public static Cli ok(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.exit()).as(result.toString()).isZero();
    return result;
  }

  /** Runs a command that must be refused with one line, and returns that line. */
  public static String refused(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.exit()).as(result.toString()).isEqualTo(2);
    assertThat(result.err()).startsWith("concgt: ").hasLineCount(1);
    return result.err();
  }

  /** Standard output with its wrapping undone. */
  public String prose() {
    return out.replaceAll("\\s+", " ");
  }
}
