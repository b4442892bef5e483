package org.concgt.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;

/** The package-private parts of {@link Main}, for tests in other packages. */
public final class MainAccess {
  private MainAccess() {}

  /** Runs a command in this JVM, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return Main.run(out, err, arguments);
  }

  /** The parser's model of {@code concgt}, with all its commands. */
  public static CommandSpec commands() {
    return Main.commandLine().getCommandSpec();
  }
}
