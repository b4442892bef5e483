package org.concgt.decoder.internal.judge;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.engines.rules.Departures;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.NextStep;
import org.concgt.internal.text.Prose;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;

/** Adds what the judge's checks have shown to an engine's facts. */
final class Grounds {
  private static final String DEAD_ASSAY =
      "A dead assay would look the same, so check that a positive control read positive.";

  static Facts of(Evidence evidence, Facts facts, Proof proof, Optional<String> weakness) {
    Problem problem = evidence.problem();
    Facts told = weakness.map(clause -> adding(facts, "But " + clause + ".")).orElse(facts);
    Facts checked =
        switch (proof) {
          case COMPLETE -> confirmed(evidence, facts);
          case WITHIN_STATED_SIZES ->
              Facts.of(
                      Kind.ALL_LISTED,
                      everyCombinationTested(problem),
                      facts.leading().orElseThrow())
                  .withSuspects(facts.suspects())
                  .withLead(new Lead.Closed());
          case WITHIN_POOL_SIZE ->
              facts
                  .withAccount(facts.kind(), everyCombinationTested(problem))
                  .withLead(new Lead.Closed());
          case TOO_COSTLY ->
              adding(told, "It would take too many pools to rule out every further cause.");
          case NO_ROOM_FOR_CONTROLS ->
              adding(told, "Pools this small have no room for the controls that would confirm it.");
          case NOTHING_LEFT_TO_TEST ->
              adding(told, new Exclusions(evidence).whatStaysOpen(facts))
                  .withLead(new Lead.Closed());
          case IN_A_PLANNED_ROUND ->
              adding(
                  told,
                  facts.hasLeader()
                      ? "The plan has another round to check this explanation; do not act on it"
                          + " yet."
                      : "The plan has another round to settle it.");
          case IN_THE_NEXT_ROUND ->
              adding(
                  told,
                  facts.hasLeader()
                      ? "The next round checks this; do not act on it yet."
                      : "The next round narrows it down.");
          case NONE ->
              facts.kind() != Kind.NO_EFFECT
                  ? told
                  : adding(
                      told,
                      Text.of(
                          "An inhibitor, an item that makes its pools negative, could hide"
                              + " everything. %s",
                          Advice.LOOK_FOR_INHIBITOR.with(NextStep.FEW_INHIBITORS)));
        };
    for (String sentence : remarks(evidence, facts)) {
      checked = adding(checked, sentence);
    }
    return checked;
  }

  /**
   * @param due the pools that would confirm the hits
   */
  static Facts ofScreen(Evidence evidence, Facts facts, Proof proof, List<ItemSet> due) {
    if (proof != Proof.NONE) {
      return adding(facts, "Each hit was measured alone, and agrees.").withLead(new Lead.Closed());
    }
    Facts told =
        switch (facts.kind()) {
          case HITS_SETTLED ->
              due.isEmpty()
                  ? adding(
                      facts, "Not every hit stood out in a pool of its own, or could be given one.")
                  : facts.withLead(new Lead.Candidates(List.of(), List.of(), due));
          case NO_EFFECT -> evidence.provenance().ofASearch() ? facts : adding(facts, DEAD_ASSAY);
          default -> facts;
        };
    return facts.lead() instanceof Lead.Candidates open
        ? told.withLead(new Lead.Candidates(open.doubtful(), open.retests(), due))
        : told;
  }

  private static List<String> remarks(Evidence evidence, Facts facts) {
    if (facts.leading().isPresent() && evidence.hasPositiveReading()) {
      return RulePrior.limitsReachedBy(facts.leading().orElseThrow(), evidence.problem());
    }
    boolean silentPlate =
        evidence.rounds().size() == 1
            && evidence.tests().size() > 1
            && evidence.lost().size() < evidence.tests().size()
            && !evidence.hasPositiveReading()
            && !evidence.provenance().ofASearch();
    return silentPlate ? List.of(DEAD_ASSAY) : List.of();
  }

  private static Facts adding(Facts facts, Object sentence) {
    return facts.withAccount(facts.kind(), Text.sentences(facts.account(), sentence));
  }

  private static Text everyCombinationTested(Problem problem) {
    return Text.of(
        "The results show each cause and each inhibitor. Every other combination of up to %s%s was"
            + " tested without an inhibitor, and had no effect. %s cannot rule out causes that take"
            + " more items.",
        Prose.count(UntestedCombinations.size(problem), "item"),
        problem.items().hasExclusions() ? " that may share a pool" : "",
        problem.isCapped() ? "Pools this small" : "These pools");
  }

  private static Facts confirmed(Evidence evidence, Facts facts) {
    Explanation answer = facts.leading().orElseThrow();
    boolean asStated = Departures.admitsSizes(evidence.problem(), answer);
    Object sizes = asStated ? "" : otherSizes(evidence.problem().sizes(), answer);
    return Facts.of(Kind.ALL_LISTED, Text.sentences(evidence.assay().confirmation(), sizes), answer)
        .withChances(facts.chances())
        .withSuspects(evidence.against(answer))
        .withLead(new Lead.Closed());
  }

  private static Text otherSizes(Sizes stated, Explanation answer) {
    return answer.otherCauses().isEmpty() && !stated.hasKinds()
        ? Text.of("The sizes are %s, not %s as stated.", Ints.join(",", answer.sizes()), stated)
        : Text.of("The sets are not of the stated sizes%s.", stated.hasKinds() ? " or kinds" : "");
  }
}
