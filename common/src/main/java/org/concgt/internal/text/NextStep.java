package org.concgt.internal.text;

import java.util.List;
import java.util.Optional;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Findings;
import org.concgt.model.Status;

/**
 * What a user should do after these findings. The terminal, the report and the page each word it.
 *
 * @param widening the settings with which to decode the same results again, if the findings call
 *     for some
 */
public record NextStep(Action action, Optional<Message> widening, Findings findings) {
  /** What goes on from {@code none}. A few cost little more to allow for than one. */
  public static final Setting.Value FEW_INHIBITORS = Setting.INHIBITORS.with(3);

  /** The step beside any widening. */
  public enum Action {
    /** The answer is confirmed. */
    FINISH,
    /** No further round is on offer; {@link #whyNoRound} says why. */
    STOP,
    /** A further round checks the answer. */
    CONFIRM,
    /** A further round checks that the pools did not merely miss the sets. */
    CHECK_NONE,
    /** The plan has a further round. */
    GO_ON,
    /** A further round tells the explanations apart. */
    SEPARATE,
    /** A further round shows why nothing fits. */
    EXPLAIN,
    /** A further round tests the rule that the widening would allow for. */
    TEST_RULE
  }

  /**
   * What these findings call for.
   *
   * @param hasRound whether the planner has a further round
   */
  public static NextStep after(Findings findings, boolean hasRound) {
    Status status = findings.status();
    // Only the reason tells whether a rule stood out: the findings need not list that rule.
    Optional<Message> widening =
        status == Status.NONE && !findings.isOfAScreen()
            ? Optional.of(FEW_INHIBITORS)
            : Text.find(Advice.ALLOW_FOR, findings.reasonMessage())
                .filter(advice -> status == Status.INCONSISTENT)
                .map(advice -> (Message) advice.arguments().get(0));
    Action action =
        switch (status) {
          case CONFIRMED -> Action.FINISH;
          case UNIQUE, LIKELY -> Action.CONFIRM;
          case NONE -> Action.CHECK_NONE;
          case INCOMPLETE -> Action.GO_ON;
          case AMBIGUOUS -> Action.SEPARATE;
          case INCONSISTENT -> widening.isPresent() ? Action.TEST_RULE : Action.EXPLAIN;
        };
    return new NextStep(
        hasRound || action == Action.FINISH ? action : Action.STOP, widening, findings);
  }

  /** The widening, setting by setting. */
  public List<Setting.Value> widenedSettings() {
    return widening.stream()
        .flatMap(Text::flattened)
        .filter(Setting.Value.class::isInstance)
        .map(Setting.Value.class::cast)
        .toList();
  }

  /** Whether the widening looks for an inhibitor, and does not allow for a rule that fits. */
  public boolean looksForInhibitor() {
    return findings.status() == Status.NONE;
  }

  /** What it means that no next round is on offer. */
  public Message whyNoRound() {
    Status status = findings.status();
    return switch (status) {
      case CONFIRMED -> Text.of("No further round is needed: the answer is confirmed.");
      case NONE ->
          Text.of(
              "No further round is needed: the results show no sign of %s.",
              findings.isOfAScreen() ? "an effect" : "a set");
      case UNIQUE, LIKELY ->
          Text.of(
              "No further round is needed: the answer is %s, and there are no confirming pools to"
                  + " add within the limits.",
              status);
      case INCOMPLETE, AMBIGUOUS, INCONSISTENT ->
          Text.of(
              "No further round would help: the results stay %s%s.",
              status,
              widening
                  .map(settings -> Text.of(" %s", Advice.UNTIL_ALLOWED_FOR.with(settings)))
                  .orElse(
                      Text.literal(
                          Text.find(Advice.ADD_A_BATCH, findings.reasonMessage()).isPresent()
                              ? ""
                              : findings.isOfAScreen()
                                  ? ". Check the assay and the readings"
                                  : ". Check the assay, the stated sizes and the error rates")));
    };
  }

  /** The step in the folder of a search, where nothing else can test a pool. */
  public Message inASearch() {
    Text again = Advice.RUN_AGAIN.with();
    if (widening.isPresent()) {
      return Text.of("To go on with the same results, %s, with %s.", again, widening.get());
    }
    return switch (action) {
      case FINISH -> whyNoRound();
      case GO_ON -> Text.of("To go on with the search, %s.", again);
      default -> Text.of("To see what could help, %s. It keeps the results so far.", again);
    };
  }
}
