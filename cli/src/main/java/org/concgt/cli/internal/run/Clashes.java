package org.concgt.cli.internal.run;

import java.util.List;
import org.concgt.model.InputException;
import picocli.CommandLine.ParseResult;

/** The flags of {@code run} that do not go together. */
final class Clashes {
  private static final List<String> OF_CALLS =
      List.of(
          "--ask",
          "--invert",
          "--pattern",
          "--on-other-failure",
          "--repeat",
          "--at-least",
          "--steady",
          "--start",
          "--minimal",
          "--needs",
          "--false-positive",
          "--false-negative");

  /** With a flag, others do not apply, for a reason that is a clause. */
  private record Clash(String flag, String when, List<String> others) {}

  private static final List<Clash> ALL =
      List.of(
          new Clash(
              "--ask",
              "when a person answers",
              List.of(
                  "--jobs",
                  "--invert",
                  "--pattern",
                  "--on-other-failure",
                  "--on-crash",
                  "--on-timeout")),
          new Clash("--measure", "when a run gives a reading", OF_CALLS),
          new Clash("--measure-time", "when a run gives a reading", OF_CALLS),
          new Clash("--measure-time", "when the time is the reading", List.of("--measure")),
          new Clash(
              "--invert", "when a run that succeeds is positive", List.of("--on-other-failure")),
          new Clash("--minimal", "when one pool will do", List.of("--until-confirmed")),
          new Clash(
              "--minimal",
              "when results are taken on trust (--repeat makes them sure)",
              List.of("--false-positive", "--false-negative")));

  private Clashes() {}

  static void refuse(ParseResult given) {
    for (Clash clash : ALL) {
      for (String other : clash.others()) {
        if (given.hasMatchedOption(clash.flag()) && given.hasMatchedOption(other)) {
          throw new InputException(
              "%s does not apply %s; leave out that or %s.", other, clash.when(), clash.flag());
        }
      }
    }
  }
}
