package org.concgt.oracle.internal.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;

/** A line for the system's shell that puts things back after a search. No item is part of it. */
public record CleanUp(String line) {
  /** Runs it to its end, and leaves running what it starts. Returns a sentence if it failed. */
  public Optional<Message> run(Path output) {
    List<String> shell =
        File.separatorChar == '/' ? List.of("sh", "-c", line) : List.of("cmd", "/c", line);
    try {
      int exit = ProcessTree.start(shell, Map.of(), output).onExit().join().exitValue();
      return exit == 0
          ? Optional.empty()
          : Optional.of(
              Text.of(
                  "The command of %s exited with %d, so things may not be back as they were; its"
                      + " output is in %s.",
                  Setting.FINALLY, exit, output));
    } catch (IOException e) {
      return Optional.of(
          Text.of(
              "Cannot start the command of %s (%s); run it yourself.",
              Setting.FINALLY, e.getMessage()));
    }
  }
}
