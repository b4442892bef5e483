package org.concgt.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.concgt.cli.MainAccess;

/** A folder to run commands in. In a command line, {@code @name} is a path within it. */
record Workspace(Path folder) {
  /** How a command ended, and what it printed. */
  record Outcome(int exit, String out, String err) {}

  Outcome run(String line) {
    String[] arguments =
        Splitter.on(' ')
            .splitToStream(line)
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = MainAccess.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Outcome(exit, out.toString(), err.toString());
  }

  /** Runs a command that must exit with 0. */
  void succeed(String line) {
    Outcome outcome = run(line);
    assertThat(outcome.exit()).as("the exit code of `%s`: %s", line, outcome.err()).isZero();
  }
}
