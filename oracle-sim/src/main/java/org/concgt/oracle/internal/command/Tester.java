package org.concgt.oracle.internal.command;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Whoever makes one run of a test: a command or a person. */
public interface Tester {
  /**
   * One run that has ended.
   *
   * @param exit empty if a command ran out of time, or if none decided
   * @param otherFailure whether it failed without matching the pattern
   * @param reading if it was measured; it then counts as negative
   */
  record Finished(
      RunJudging.Meaning meaning,
      OptionalInt exit,
      boolean timedOut,
      Duration time,
      boolean otherFailure,
      OptionalDouble reading) {}

  /** Tests these names. It may be called from several threads. */
  Finished test(TestRun run, List<String> names) throws IOException, InterruptedException;
}
