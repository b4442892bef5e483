package org.concgt.decoder.internal.engines;

import java.util.List;
import org.concgt.decoder.internal.assay.CallsWithErrorRates;
import org.concgt.decoder.internal.engines.exact.ExactDecoding;
import org.concgt.decoder.internal.engines.rules.Departures;
import org.concgt.decoder.internal.engines.rules.WiderModel;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.text.Prose;
import org.concgt.model.Explanation;
import org.concgt.model.Lead;
import org.concgt.model.Role;

/** Holds an engine's facts against every result, and looks for the cause where they fail. */
record ContradictionReview(Engine engine, Evidence evidence, SearchBudget budget) {

  /** The facts themselves if they stand, or else what is known of the cause. */
  Facts review(Facts found) {
    Facts facts =
        engine.weighsEveryPool()
            ? holdAgainstConfirmingPools(found)
            : searchExactlyIfStuck(holdAgainstEveryResult(found));
    return facts.kind() == Kind.CONTRADICTION && isListable()
        ? new WiderModel(evidence, budget).explain(facts, hasSparePools())
        : facts;
  }

  private boolean hasSparePools() {
    return engine.reads() != Engine.Reads.ITS_POOLS_WITH_NONE_SPARE;
  }

  private boolean isListable() {
    return engine.weighsEveryPool() || evidence.isListable();
  }

  /** Under noise, a confirming pool may speak against the leader beyond what errors explain. */
  private Facts holdAgainstConfirmingPools(Facts facts) {
    boolean refuted =
        evidence.assay() instanceof CallsWithErrorRates
            && facts.kind() != Kind.CONTRADICTION
            && evidence.tests().stream()
                .filter(test -> test.pool().role() == Role.CONFIRM)
                .filter(test -> facts.leading().filter(test::contradicts).isPresent())
                .anyMatch(test -> evidence.assay().isSure(test.result()));
    return refuted
        ? facts.withAccount(
            Kind.CONTRADICTION,
            "A confirming pool contradicts the best explanation of "
                + Prose.sizes(evidence.problem().sizes())
                + ".")
        : facts;
  }

  private Facts holdAgainstEveryResult(Facts facts) {
    if (!facts.hasLeader()) {
      return facts;
    }
    Explanation leader = facts.leading().orElseThrow();
    if (evidence.problem().sizes().hasKinds()
        && !Departures.admitsSizes(evidence.problem(), leader)) {
      return facts.withAccount(
          Kind.CONTRADICTION,
          "The sets that the design points to are not of the stated kinds and sizes.");
    }
    List<String> against = evidence.against(leader);
    return against.isEmpty()
        ? facts
        : Facts.of(
                Kind.CONTRADICTION,
                "The sets that the design points to contradict other results.",
                leader)
            .withSuspects(against);
  }

  /** The exact search reads the pools that the design's own engine has no use for. */
  private Facts searchExactlyIfStuck(Facts facts) {
    boolean contradicted = facts.kind() == Kind.CONTRADICTION;
    boolean stuck = contradicted || (facts.isOpen() && facts.lead() instanceof Lead.Closed);
    if (!stuck || !hasSparePools() || !isListable()) {
      return facts;
    }
    Facts exact = ExactDecoding.decode(evidence, budget.part(0.5, Long.MAX_VALUE));
    if (exact.kind() == Kind.CONTRADICTION) {
      return contradicted ? facts : exact;
    }
    return exact.hasLeader() || exact.kind() == Kind.ALL_LISTED ? exact : facts;
  }
}
