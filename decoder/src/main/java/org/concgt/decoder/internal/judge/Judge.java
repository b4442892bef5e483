package org.concgt.decoder.internal.judge;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Message;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.Status;

/** The one place that grants a status, whichever engine found the facts. */
public final class Judge {
  /**
   * All that a status depends on.
   *
   * @param weak whether the only explanation has a {@linkplain WeakPoints weak point}
   */
  record Case(Facts facts, Proof proof, boolean weak) {
    boolean is(Kind kind) {
      return facts.kind() == kind;
    }

    boolean has(Proof... any) {
      return List.of(any).contains(proof);
    }
  }

  /** The first rule that holds gives the status. docs/commands.md has the same table for users. */
  static final Map<Status, Predicate<Case>> RULES =
      ImmutableMap.of(
          Status.CONFIRMED, it -> it.has(Proof.COMPLETE),
          Status.NONE, it -> it.is(Kind.NO_EFFECT),
          Status.INCONSISTENT, it -> it.is(Kind.CONTRADICTION),
          Status.INCOMPLETE,
              it ->
                  it.is(Kind.STEPS_LEFT)
                      || it.has(Proof.IN_A_PLANNED_ROUND, Proof.IN_THE_NEXT_ROUND),
          Status.UNIQUE,
              it -> it.has(Proof.WITHIN_STATED_SIZES) || (it.facts.hasOnlyOne() && !it.weak),
          Status.LIKELY,
              it ->
                  it.has(Proof.WITHIN_POOL_SIZE, Proof.TOO_COSTLY)
                      || it.facts.hasLeader()
                      || it.is(Kind.HITS_SETTLED),
          Status.AMBIGUOUS, it -> true);

  static Status status(Case judged) {
    for (Map.Entry<Status, Predicate<Case>> rule : RULES.entrySet()) {
      if (rule.getValue().test(judged)) {
        return rule.getKey();
      }
    }
    throw new AssertionError("the last rule always holds");
  }

  /**
   * Checks what an engine has found, and grants the status.
   *
   * @param untilProven whether the plan goes on until its answer is proven as far as the bench
   *     allows
   */
  public static Findings judge(Evidence evidence, Facts found, boolean untilProven) {
    if (evidence.problem().isScreen()) {
      return judgeScreen(evidence, found);
    }
    Proof shown = Proof.of(evidence, found, untilProven);
    Optional<Facts> objected = new Objections(evidence).to(found, shown);
    Facts facts = objected.orElse(found);
    Proof proof = objected.isPresent() ? shown.despite(facts, untilProven) : shown;
    Optional<String> weakness =
        facts.hasOnlyOne() && proof != Proof.COMPLETE
            ? WeakPoints.of(evidence, facts.leading().orElseThrow())
            : Optional.empty();
    Status status = status(new Case(facts, proof, weakness.isPresent()));
    Facts told = Grounds.of(evidence, facts, proof, weakness).withSuspects(evidence.disputed());
    return findings(
        status,
        told,
        evidence.lost(),
        evidence.tests().size(),
        evidence.rounds().size(),
        evidence.problem(),
        NotChecked.of(evidence, status, told.leading()));
  }

  private static Findings judgeScreen(Evidence evidence, Facts facts) {
    HitChecker checker = new HitChecker(evidence, facts.effects());
    Proof proof =
        facts.kind() != Kind.HITS_SETTLED || !checker.confirms()
            ? Proof.NONE
            : new Exclusions(evidence).leaveInDoubt(facts.effects())
                ? Proof.NOTHING_LEFT_TO_TEST
                : Proof.COMPLETE;
    Status status = status(new Case(facts, proof, false));
    return findings(
        status,
        Grounds.ofScreen(evidence, facts, proof, checker.due()),
        evidence.lost(),
        evidence.tests().size(),
        evidence.rounds().size(),
        evidence.problem(),
        NotChecked.ofScreen(evidence, status, facts.effects()));
  }

  /**
   * The findings of a search that has stopped or paused on grounds of its own, with no explanation.
   */
  public static Findings judge(
      Facts facts, List<String> lost, int tests, int rounds, Problem problem) {
    return findings(
        status(new Case(facts, Proof.NONE, false)), facts, lost, tests, rounds, problem, List.of());
  }

  private static Findings findings(
      Status status,
      Facts facts,
      List<String> lost,
      int tests,
      int rounds,
      Problem problem,
      List<String> notChecked) {
    return new Findings(
        status,
        facts.account(),
        facts.explanations(),
        facts.kind() == Kind.ALL_LISTED,
        facts.certain(),
        facts.chances(),
        facts.suspects(),
        lost,
        tests,
        rounds,
        problem.noise(),
        facts.lead(),
        problem.bounds(),
        notChecked,
        problem.screening(),
        facts.effects());
  }

  /** The findings while a search has checks of its own to make. That takes any claim back. */
  public static Findings pending(Findings findings, Message reason) {
    return copy(findings, Status.INCOMPLETE, reason, List.of());
  }

  /**
   * The findings while added items have yet to be tested. What is known of the others stays, but is
   * no answer.
   */
  public static Findings beforeTesting(ItemSet added, Items items, Findings ofOthers) {
    return pending(
        ofOthers,
        Text.of(
            "These items were added, and are in no pool yet: %s. The next round tests them. Without"
                + " them, the status is %s: %s",
            Prose.some(items.names(added)), ofOthers.status(), ofOthers.reasonMessage()));
  }

  /** The findings with what a search knows beyond the decoder. The status stays. */
  public static Findings withReason(Findings findings, Message reason) {
    return copy(findings, findings.status(), reason, findings.notChecked());
  }

  private static Findings copy(
      Findings findings, Status status, Message reason, List<String> notChecked) {
    return new Findings(
        status,
        reason,
        findings.explanations(),
        findings.allListed(),
        findings.certain(),
        findings.chances(),
        findings.suspectPools(),
        findings.lostPools(),
        findings.tests(),
        findings.rounds(),
        findings.noise(),
        findings.lead(),
        findings.bounds(),
        notChecked,
        findings.screening(),
        findings.effects());
  }
}
