package org.concgt.decoder.internal.decoding;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.Effort;
import org.concgt.decoder.internal.assay.Assay;
import org.concgt.decoder.internal.assay.CertainCalls;
import org.concgt.decoder.internal.engines.Engine;
import org.concgt.decoder.internal.engines.rules.WiderModel;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Provenance;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.judge.Judge;
import org.concgt.internal.design.ChangedItems;
import org.concgt.internal.message.Text;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;

/** From results to findings: an engine finds the facts, and the judge grants the status. */
public final class DecodingSteps {

  /** The work for each way in which round one may have slipped. */
  private static final long STEPS_FOR_A_SLIP = 100_000_000;

  private final Experiment experiment;
  private final Assay assay;
  private final Provenance provenance;
  private final Engine engine;
  private final SearchBudget budget;

  private DecodingSteps(Experiment experiment, Assay assay, Provenance provenance, Effort effort) {
    this.experiment = ChangedItems.goingOn(experiment);
    this.assay = assay;
    this.provenance = provenance;
    engine = Engine.of(this.experiment);
    budget = new SearchBudget(effort);
  }

  /** The assay has the error rates of the experiment's problem. */
  public static Findings decode(
      Experiment experiment,
      Assay assay,
      List<TestedRound> rounds,
      Provenance provenance,
      Effort effort) {
    Items items = experiment.items();
    ItemSet waiting = ChangedItems.waiting(items, Lists.transform(rounds, TestedRound::round));
    if (waiting.isEmpty()) {
      return new DecodingSteps(experiment, assay, provenance, effort).decode(rounds);
    }
    // Items that no result speaks of would only blur what is known of the others.
    ItemSet earlier = ItemSet.all(waiting.get(0));
    boolean areTheLast =
        rounds.stream()
            .flatMap(each -> each.round().pools().stream())
            .allMatch(pool -> pool.contents().list().isIn(earlier));
    Experiment tested =
        areTheLast
            ? experiment.withProblem(experiment.problem().withItems(items.before(waiting.get(0))))
            : experiment;
    return Judge.beforeTesting(
        waiting, items, new DecodingSteps(tested, assay, provenance, effort).decode(rounds));
  }

  private Findings decode(List<TestedRound> rounds) {
    Evidence all = evidence(rounds);
    // Where pools are tested one by one, no round can slip.
    boolean hasPlates =
        !provenance.ofASearch()
            && !experiment.problem().isScreen()
            && !experiment.design().testsOneAtATime()
            && all.isListable();
    Optional<RoundInDoubt> refuted =
        hasPlates && rounds.size() > 1 ? RoundInDoubt.byRetests(rounds, assay) : Optional.empty();
    Evidence evidence = refuted.map(round -> evidence(round.setAside(rounds))).orElse(all);
    Facts facts = engine.facts(evidence, budget);
    Findings findings = judge(evidence, facts);
    Optional<RoundInDoubt> doubted =
        refuted.or(
            () ->
                hasPlates && facts.kind() == Facts.Kind.CONTRADICTION
                    ? causeOf(facts, evidence)
                    : Optional.empty());
    if (findings.status() != Status.CONFIRMED
        && doubted.filter(round -> !round.untried().isEmpty()).isPresent()) {
      return judge(evidence, doubted.get().offer(facts));
    }
    return refuted
        .map(
            round ->
                Judge.withReason(findings, Text.sentences(round.note(), findings.reasonMessage())))
        .orElse(findings);
  }

  private Optional<RoundInDoubt> causeOf(Facts contradiction, Evidence evidence) {
    // Nearly any results fit if the sizes are free, and a few do by chance after any slip.
    boolean unexplained =
        contradiction.suspects().size() > 1
            || Text.find(WiderModel.RULE_THAT_FITS, contradiction.account()).isEmpty();
    Optional<RoundInDoubt> slipped =
        unexplained && engine.reads() == Engine.Reads.ANY_POOLS && assay instanceof CertainCalls
            ? RoundInDoubt.bySlip(evidence.rounds(), this::fit)
            : Optional.empty();
    return slipped.or(() -> RoundInDoubt.byMisfits(evidence, contradiction));
  }

  private boolean fit(List<TestedRound> rounds) {
    return engine
        .search()
        .apply(evidence(rounds), budget.part(0.2, STEPS_FOR_A_SLIP))
        .leading()
        .isPresent();
  }

  private Evidence evidence(List<TestedRound> rounds) {
    return new Evidence(experiment, assay, rounds, provenance, engine.weighsEveryPool());
  }

  private Findings judge(Evidence evidence, Facts facts) {
    // A deduction ends with checks of its own, unless those are too large for the bench.
    boolean untilProven =
        experiment.design().goesOnUntilProven()
            && (engine.weighsEveryPool() || experiment.problem().isCapped());
    return Judge.judge(evidence, facts, untilProven);
  }
}
