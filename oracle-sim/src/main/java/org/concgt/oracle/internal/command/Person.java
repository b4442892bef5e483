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

  /** Leaves a search, because the person answered {@link Answer#UNDO}. */
  final class Undo extends RuntimeException {
    Undo() {
      super(null, null, false, false);
    }
  }
}
