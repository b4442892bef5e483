package org.concgt.cli.internal.run;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToIntFunction;
import org.concgt.bench.internal.measuring.MeasuredSearch;
import org.concgt.bench.internal.search.Search;
import org.concgt.bench.internal.search.SearchState;
import org.concgt.bench.internal.search.SearchTerms;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.encoder.Encoder;
import org.concgt.message.Message;
import org.concgt.oracle.internal.command.Person;
import org.concgt.oracle.internal.command.RecordingOracle;
import org.concgt.oracle.internal.command.RunFolder;
import org.concgt.oracle.internal.process.CleanUp;

/** One start of a search, from its first run to the command that puts things back. */
record RunSession(
    Terminal terminal, RunFolder folder, Encoder encoder, SearchTerms terms, RunProgress progress) {
  /**
   * Searches, has the end printed, cleans up, and returns the exit code. A signal ends the search
   * as its budget would, and waits for the rest.
   */
  int run(ToIntFunction<SearchState> printing, Optional<CleanUp> cleanUp) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    Thread onSignal =
        new Thread(
            () -> {
              terms.budget().stop();
              done.join();
            });
    Runtime.getRuntime().addShutdownHook(onSignal);
    int exit;
    Optional<Message> failure;
    try {
      exit = printing.applyAsInt(search());
    } finally {
      terminal.out().flush();
      failure = cleanUp.flatMap(command -> command.run(folder.file("finally.log")));
      failure.ifPresent(message -> terminal.aside("concgt: " + WORDS.of(message)));
      terminal.err().flush();
      done.complete(true);
      forget(onSignal);
    }
    return failure.isPresent() ? ExitCode.BAD_INPUT : exit;
  }

  private SearchState search() {
    Person person =
        new Questions(
            System.in,
            terminal.err(),
            folder.settings().listing().names(),
            folder::answers,
            progress::runsLeft);
    while (true) {
      try (RecordingOracle oracle =
          new RecordingOracle(folder, person, terms.budget(), progress::ran)) {
        SearchState end =
            folder.settings().judging().meter().isPresent()
                ? MeasuredSearch.run(encoder, terms, oracle, folder, progress)
                : Search.run(encoder, terms, oracle, folder, progress);
        if (end.ending() != SearchState.Ending.NEVER_POSITIVE || !folder.putAlwaysLast()) {
          return end;
        }
        progress.noticed(
            "Nothing fails with the names of --always before the items, so they now come after"
                + " them, as the victim of another test must.");
      } catch (Person.Undo undo) {
        terminal.aside(
            folder.takeBackLastAnswer()
                ? "Your last answer is taken back."
                : "There is no answer to take back.");
      }
    }
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The hook is running.
    }
  }
}
