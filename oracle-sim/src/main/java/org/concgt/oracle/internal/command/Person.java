package org.concgt.oracle.internal.command;

import java.nio.file.Path;
import java.util.List;

/** Someone who tests pools by hand. */
@FunctionalInterface
public interface Person {
  enum Answer {
    YES,
    NO,
    SKIP,
    UNDO,
    QUIT
  }

  /** Asks whether the pool with these names, which the file lists too, is positive. */
  Answer ask(List<String> names, Path file);

  /** Leaves a search, because the person answered {@link Answer#UNDO} or {@link Answer#QUIT}. */
  final class Interruption extends RuntimeException {
    private final Answer answer;

    Interruption(Answer answer) {
      super(answer.name(), null, false, false);
      this.answer = answer;
    }

    public Answer answer() {
      return answer;
    }
  }
}
