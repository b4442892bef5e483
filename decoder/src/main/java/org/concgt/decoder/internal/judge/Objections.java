package org.concgt.decoder.internal.judge;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.concgt.decoder.internal.assay.CertainCalls;
import org.concgt.decoder.internal.engines.rules.Departures;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Result;

/** What an answer leaves unexplained. While an objection stands, nothing is proven. */
record Objections(Evidence evidence) {
  /** With these odds, a further rule is put to the test before an answer is confirmed. */
  private static final double ODDS_TO_TEST = 0.005;

  /** With these, it is named, and the results that it explains are no longer taken for errors. */
  private static final double ODDS_TO_NAME = 20;

  /** A reading that stands out is this much likelier with a weak hit than as a stray. */
  private static final double LOG_ODDS_OF_STANDING_OUT = StrictMath.log(50);

  /** With these odds, a weak hit that would explain such readings is named. */
  private static final double ODDS_OF_A_WEAK_HIT = 0.05;

  private static final int MOST_WEAK_HITS = 20;

  /** The facts with the objection in them; empty if there is none. */
  Optional<Facts> to(Facts facts, Proof proof) {
    return errorsWithACause(facts, proof)
        .or(() -> readingsThatStandOut(facts))
        .or(() -> lostSmallPools(facts));
  }

  private Optional<Facts> errorsWithACause(Facts facts, Proof proof) {
    if (evidence.assay() instanceof CertainCalls
        || !(proof == Proof.COMPLETE || facts.hasLeader())
        || evidence.against(facts.leading().orElseThrow()).isEmpty()) {
      return Optional.empty();
    }
    return FurtherRule.beyond(
            facts.leading(), evidence, test -> evidence.assay().logOdds(test.result()))
        .filter(
            further ->
                proof == Proof.COMPLETE ? further.oddsOfAny() > ODDS_TO_TEST : isNamed(further))
        .map(further -> isNamed(further) ? naming(further) : testing(further, facts));
  }

  private boolean isNamed(FurtherRule further) {
    return further.odds() > ODDS_TO_NAME
        && !Departures.of(evidence.problem(), further.rule()).isEmpty();
  }

  private Facts naming(FurtherRule further) {
    return Facts.of(
            Kind.CONTRADICTION,
            Text.sentences(
                Text.of(
                    "Chance hardly explains why just these pools disagree with the best answer of"
                        + " the stated kind: %s.",
                    names(further.explained())),
                Departures.sentence(
                    evidence.problem(),
                    further.rule(),
                    Departures.of(evidence.problem(), further.rule()),
                    true)),
            checks(Stream.of(further.telling())))
        .withExplanation(further.rule());
  }

  private Facts testing(FurtherRule further, Facts facts) {
    Stream<ItemSet> again = further.explained().stream().map(test -> test.contents().list());
    return facts
        .withAccount(
            Kind.LIKELIEST_LISTED,
            Text.of(
                "The confirming pools agree, but %s may be no error. This rule would explain that:"
                    + " %s.",
                names(further.explained()), sentence(further.rule())))
        .withLead(checks(Stream.concat(Stream.of(further.telling()), again)));
  }

  private Lead checks(Stream<ItemSet> pools) {
    int most = Confirming.MOST_TRIES * Confirming.readingsNeeded(evidence.problem().noise(), true);
    PoolConstraint constraint = PoolConstraint.of(evidence.problem());
    List<ItemSet> due =
        pools
            .map(constraint::completed)
            .distinct()
            .filter(pool -> constraint.admits(pool) && evidence.copies(pool) < most)
            .toList();
    return due.isEmpty() ? new Lead.Closed() : new Lead.Checks(due);
  }

  private Optional<Facts> readingsThatStandOut(Facts facts) {
    Set<String> standingOut = evidence.provenance().standingOut();
    if (standingOut.isEmpty()
        || !evidence.isListable()
        || (facts.leading().isEmpty() && facts.kind() != Kind.NO_EFFECT)) {
      return Optional.empty();
    }
    ToDoubleFunction<Evidence.Test> logOdds =
        test ->
            LOG_ODDS_OF_STANDING_OUT
                * (standingOut.contains(test.pool().name()) ? 1 : Integer.signum(test.leaning()));
    Optional<Explanation> rule = facts.leading();
    List<Evidence.Test> explained = new ArrayList<>();
    for (int hits = 0; hits < MOST_WEAK_HITS; hits++) {
      Optional<FurtherRule> further =
          FurtherRule.beyond(rule, evidence, logOdds)
              .filter(it -> it.oddsOfAny() > ODDS_OF_A_WEAK_HIT);
      if (further.isEmpty()) {
        break;
      }
      rule = further.map(FurtherRule::rule);
      further.get().explained().stream()
          .filter(test -> test.isNegative() && standingOut.contains(test.pool().name()))
          .forEach(explained::add);
    }
    if (explained.isEmpty()) {
      return Optional.empty();
    }
    Kind kind =
        facts.kind() == Kind.NO_EFFECT
            ? Kind.UNDECIDED
            : facts.kind() == Kind.ALL_LISTED ? Kind.LIKELIEST_LISTED : facts.kind();
    return Optional.of(
        facts.withAccount(
            kind,
            Text.sentences(
                facts.account(),
                Text.of(
                    "But these pools are called negative, though they read far from the other"
                        + " negative ones: %s. This rule would explain them too: %s.",
                    names(explained), sentence(rule.orElseThrow())),
                evidence.provenance().lessStrictThreshold())));
  }

  private String sentence(Explanation rule) {
    return RuleWording.sentence(rule, evidence.problem().items());
  }

  private static Text names(List<Evidence.Test> tests) {
    return Prose.somePools(Lists.transform(tests, test -> test.pool().name()));
  }

  /** A small pool may be the only one with its combinations, so without it "none" is not shown. */
  private Optional<Facts> lostSmallPools(Facts facts) {
    Problem problem = evidence.problem();
    if (facts.kind() != Kind.NO_EFFECT || !problem.isCapped() || evidence.lost().isEmpty()) {
      return Optional.empty();
    }
    List<ItemSet> negatives = evidence.negativePools();
    List<Evidence.Test> missing =
        evidence.tests().stream()
            .filter(test -> test.result().equals(Result.LOST))
            .filter(test -> negatives.stream().noneMatch(test.contents().list()::isIn))
            .toList();
    if (missing.isEmpty() || UntestedCombinations.areNone(problem, negatives)) {
      return Optional.empty();
    }
    Lead again = checks(missing.stream().map(test -> test.contents().list()));
    return Optional.of(
        Facts.of(
            again instanceof Lead.Checks ? Kind.STEPS_LEFT : Kind.UNDECIDED,
            Text.of(
                "%s, but these pools have no result, and may be the only ones that hold a cause:"
                    + " %s.",
                evidence.noPositives(), names(missing)),
            again));
  }
}
