package org.concgt.oracle.internal.command;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.concgt.internal.message.Text;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.oracle.internal.process.CommandTemplate;

/** Takes a run's meaning from a command's exit code and output. */
record CommandTester(CommandTemplate command, RunJudging judging, Processes processes)
    implements Tester {
  @Override
  public Finished test(TestRun run, List<String> names) throws IOException, InterruptedException {
    long start = System.nanoTime();
    OptionalInt exit =
        processes.run(command.expand(names, run.writeItems(names)), run, judging.timeout());
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    processes.end(run);
    Finished finished = judging.of(exit, run.log(), time);
    if (finished.meaning() == RunJudging.Meaning.STOP) {
      Setting option =
          finished.otherFailure()
              ? Setting.ON_OTHER_FAILURE
              : exit.isEmpty() ? Setting.ON_TIMEOUT : Setting.ON_CRASH;
      throw new InputException(
              "For %s the command %s%s; its output is in %s. Mend that, or say what it means with"
                  + " %s %s. The results so far are kept.",
              run.name(),
              describe(exit),
              finished.otherFailure() ? Text.of(" without matching %s", Setting.PATTERN) : "",
              run.log(),
              option,
              judging.meter().isPresent() ? "skip" : "positive, negative or skip")
          .at(run.log());
    }
    return finished;
  }

  static String describe(OptionalInt exit) {
    if (exit.isEmpty()) {
      return "ran out of time";
    }
    int code = exit.getAsInt();
    return "exited with "
        + code
        + switch (code) {
          case 126 -> " (something could not be executed)";
          case 127 -> " (something was not found)";
          default -> code > 128 && code < 160 ? " (signal " + (code - 128) + ")" : "";
        };
  }
}
