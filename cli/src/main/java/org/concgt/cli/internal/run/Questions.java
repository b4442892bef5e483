package org.concgt.cli.internal.run;

import com.google.common.collect.ImmutableMap;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import org.concgt.internal.text.Prose;
import org.concgt.model.InputException;
import org.concgt.oracle.internal.command.Person;

/** Asks the person at the terminal about each pool, and says what to switch for it. */
final class Questions implements Person {
  private static final Map<String, Answer> ANSWERS =
      ImmutableMap.<String, Answer>builder()
          .put("y", Answer.YES)
          .put("yes", Answer.YES)
          .put("n", Answer.NO)
          .put("no", Answer.NO)
          .put("s", Answer.SKIP)
          .put("skip", Answer.SKIP)
          .put("u", Answer.UNDO)
          .put("undo", Answer.UNDO)
          .put("q", Answer.QUIT)
          .put("quit", Answer.QUIT)
          .buildOrThrow();

  private static final int WIDTH = 80;

  private final BufferedReader in;
  private final PrintWriter err;
  private final List<String> all;
  private final IntSupplier answered;
  private final IntSupplier left;

  /** The pool that is set up, as far as can be known. */
  private Optional<Set<String>> last = Optional.empty();

  Questions(
      InputStream in, PrintWriter err, List<String> all, IntSupplier answered, IntSupplier left) {
    this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.err = err;
    this.all = all;
    this.answered = answered;
    this.left = left;
  }

  @Override
  public Answer ask(List<String> names, Path file) {
    int more = left.getAsInt() - 1;
    err.println();
    err.println(
        "Question "
            + (answered.getAsInt() + 1)
            + (more == 0 ? ", probably the last." : ", with about " + more + " more to come."));
    Set<String> pool = new LinkedHashSet<>(names);
    describe(pool);
    err.println(
        Prose.format(
            "  The whole pool, %s of %s, is listed in %s",
            names.size(), Prose.count(all.size(), "item"), Prose.printable(file.toString())));
    Answer answer = read();
    // Whoever takes an answer back may or may not have switched anything since.
    last = answer == Answer.UNDO ? Optional.empty() : Optional.of(pool);
    return answer;
  }

  private void describe(Set<String> pool) {
    List<String> on = all.stream().filter(pool::contains).toList();
    List<String> off = all.stream().filter(name -> !pool.contains(name)).toList();
    if (last.equals(Optional.of(pool))) {
      err.println("  Switch nothing, and try the same again.");
    } else if (on.isEmpty() || off.isEmpty()) {
      err.println(on.isEmpty() ? "  Switch everything off." : "  Switch everything on.");
    } else if (last.isPresent()) {
      list("Switch on:", on.stream().filter(name -> !last.get().contains(name)).toList());
      list("Switch off:", off.stream().filter(last.get()::contains).toList());
    } else if (on.size() <= off.size()) {
      list("Have only these on:", on);
    } else {
      list("Have everything on but:", off);
    }
  }

  /** Every name is shown, and none is broken across lines. */
  private void list(String heading, List<String> names) {
    StringBuilder line = new StringBuilder("  " + heading);
    for (int i = 0; i < names.size(); i++) {
      String name = Prose.names(List.of(names.get(i))) + (i + 1 < names.size() ? "," : "");
      if (i > 0 && line.length() + name.length() >= WIDTH) {
        err.println(line);
        line = new StringBuilder("     ");
      }
      line.append(' ').append(name);
    }
    if (!names.isEmpty()) {
      err.println(line);
    }
  }

  private Answer read() {
    while (true) {
      err.print("Does the problem show? (y)es, (n)o, (s)kip, (u)ndo, (q)uit: ");
      err.flush();
      String line;
      try {
        line = in.readLine();
      } catch (IOException e) {
        throw new InputException(
            "Cannot read the answer from standard input (%s).", e.getMessage());
      }
      if (line == null) {
        err.println();
        return Answer.QUIT;
      }
      Answer answer = ANSWERS.get(line.strip().toLowerCase(Locale.ROOT));
      if (answer != null) {
        return answer;
      }
      err.println(
          "Type y or n; s if you cannot tell; u to take back your last answer; or q to go on"
              + " later.");
    }
  }
}
