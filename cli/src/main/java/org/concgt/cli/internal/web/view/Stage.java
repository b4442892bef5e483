package org.concgt.cli.internal.web.view;

import java.nio.file.Files;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.intake.results.ResultsStore;
import org.concgt.encoder.Encoder;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.text.NextStep;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Status;

/**
 * How far an experiment has come, as its folder tells.
 *
 * @param badge a word or two, such as a status
 * @param tone firm, fair or open, as in the report
 * @param screen where the next step is taken
 */
public record Stage(String badge, String tone, String screen, String nextStep) {
  public static Stage of(ExperimentFolder folder) {
    int last = folder.lastRound();
    if (folder.isTestedByCommand() && findingsAfter(folder, last).isEmpty()) {
      return new Stage(
          "round " + last, "pending", "answer", "A command tests its pools; see how it stands");
    }
    if (Files.notExists(folder.resultsFile(last))) {
      return new Stage(
          "round " + last,
          "pending",
          "pipette",
          "Pipette round " + last + ", then enter its results");
    }
    if (hasFailedControl(folder)) {
      return new Stage("control failed", "open", "answer", "See which control failed");
    }
    return findingsAfter(folder, last)
        .map(findings -> decoded(nextStep(folder, findings)))
        .orElse(new Stage("results in", "pending", "answer", "Decode the results"));
  }

  /**
   * Empty also if the findings are damaged or older than the results, since decoding cures both.
   */
  public static Optional<Findings> findingsAfter(ExperimentFolder folder, int round) {
    try {
      return folder.findings(round);
    } catch (InputException outdated) {
      return Optional.empty();
    }
  }

  /** Whether a control of any round read wrong, which puts every status in doubt. */
  public static boolean hasFailedControl(ExperimentFolder folder) {
    return IntStream.rangeClosed(1, folder.lastRound())
        .filter(round -> Files.exists(folder.readingsFile(round)))
        .mapToObj(round -> new ResultsStore(folder, folder.plannedRound(round)).readings())
        .flatMap(Optional::stream)
        .anyMatch(readings -> !readings.failedControls().isEmpty());
  }

  public static NextStep nextStep(ExperimentFolder folder, Findings findings) {
    return NextStep.after(
        findings,
        Encoder.resuming(folder.experiment())
            .hasNext(folder.rounds().subList(0, findings.rounds()), findings));
  }

  private static Stage decoded(NextStep next) {
    Status status = next.findings().status();
    String step =
        switch (next.action()) {
          case FINISH -> "See the answer and the report";
          case STOP -> "See how it has ended";
          case CONFIRM -> "See the answer, and confirm it";
          case CHECK_NONE -> "See what the negative results mean";
          case GO_ON, SEPARATE -> "Plan round " + (next.findings().rounds() + 1);
          case EXPLAIN, TEST_RULE -> "See what does not fit";
        };
    return new Stage(
        status.toString(),
        status == Status.CONFIRMED ? "firm" : status.isAnswer() ? "fair" : "open",
        "answer",
        step);
  }
}
