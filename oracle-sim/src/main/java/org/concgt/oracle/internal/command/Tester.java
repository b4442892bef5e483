package org.concgt.oracle.internal.command;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/** Whoever makes one run of a test: a command or a person. */
interface Tester {
  /**
   * One run that has ended.
   *
   * @param exit empty if a command ran out of time, or if none decided
   */
  record Finished(RunJudging.Meaning meaning, OptionalInt exit, boolean timedOut, Duration time) {}

  /** Tests these names. It may be called from several threads. */
  Finished test(TestRun run, List<String> names) throws IOException, InterruptedException;
}
