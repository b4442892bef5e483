package org.concgt.oracle.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.concgt.internal.output.AtomicFile;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.oracle.internal.process.CommandTemplate;

/**
 * Asks a person, after any command has set the pool up. What that command starts runs until the
 * answer.
 */
record PersonTester(
    Person person,
    Optional<CommandTemplate> setUp,
    Optional<Duration> timeout,
    Path poolFile,
    Processes processes)
    implements Tester {
  @Override
  public Finished test(TestRun run, List<String> names) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Path file = run.writeItems(names);
    AtomicFile.write(poolFile, out -> out.write(TestRun.lines(names)));
    OptionalInt exit =
        setUp.isPresent()
            ? processes.run(setUp.get().expand(names, file), run, timeout)
            : OptionalInt.of(0);
    boolean skipped = exit.equals(OptionalInt.of(RunJudging.SKIP_CODE));
    if (!skipped && !exit.equals(OptionalInt.of(0))) {
      throw new InputException(
              "The command that sets up %s %s; its output is in %s. With %s it has to exit with 0,"
                  + " or with 125 to skip the pool. The answers so far are kept.",
              run.name(), CommandTester.describe(exit), run.log(), Setting.ASK)
          .at(run.log());
    }
    Person.Answer answer = skipped ? Person.Answer.SKIP : person.ask(names, poolFile);
    processes.end(run);
    RunJudging.Meaning meaning =
        switch (answer) {
          case YES -> RunJudging.Meaning.POSITIVE;
          case NO -> RunJudging.Meaning.NEGATIVE;
          case SKIP -> RunJudging.Meaning.SKIP;
          case UNDO -> throw new Person.Undo();
          case QUIT -> throw new CancellationException();
        };
    return new Finished(
        meaning,
        skipped ? exit : OptionalInt.empty(),
        false,
        Duration.ofNanos(System.nanoTime() - start),
        false,
        OptionalDouble.empty());
  }
}
