package org.concgt.bench.internal.search;

import java.util.stream.DoubleStream;
import org.concgt.model.Findings;
import org.concgt.model.Lead;

/**
 * A rough count of the runs that a search still takes, for a person who wonders whether to go on.
 */
final class RemainingRuns {
  /** An even cut of unknown sizes gains a little less than a bit. */
  private static final double RUNS_PER_BIT = 1.1;

  /** Before the search, as if for a pair. */
  static int atFirst(int items, SearchTerms terms) {
    return (int)
        Math.round(2 * log2(items) + 1 + (terms.minimal() ? 3 : proof(2, terms.caution())));
  }

  static int after(Findings findings, Caution caution) {
    Lead lead = findings.lead();
    double runs;
    if (lead instanceof Lead.Core core) {
      int found = core.needed().size();
      int open = core.pool().size() - found;
      int group = core.group().isEmpty() ? open : core.group().size();
      runs =
          log2(group) + (found == 0 ? log2(open / 2) : 0) + proof(Math.max(2, found + 1), caution);
    } else if (lead instanceof Lead.Anchored anchored) {
      runs =
          anchored.sets().stream().mapToDouble(set -> 1 + log2(set.group().size())).sum()
              + checks(findings.certain().size(), caution);
    } else if (lead instanceof Lead.Checks checks) {
      runs = checks.pools().size() + checks(findings.certain().size(), caution);
    } else {
      DoubleStream shares =
          findings.explanations().stream().mapToDouble(Findings.Weighted::probability);
      double nats = -shares.map(share -> share * StrictMath.log(Math.max(1e-9, share))).sum();
      double bits =
          lead instanceof Lead.Sampled sampled ? sampled.bits() : nats / StrictMath.log(2);
      int members = findings.leading().map(rule -> rule.members().size()).orElse(2);
      runs = (findings.noise().isNone() ? 1 : 2) * (RUNS_PER_BIT * bits + proof(members, caution));
    }
    return (int) Math.max(1, Math.round(runs));
  }

  private static double proof(int members, Caution caution) {
    return members + checks(members, caution);
  }

  private static double checks(int members, Caution caution) {
    return caution.spotChecks + (caution.repeats > 0 ? members + 1 : 0);
  }

  private static double log2(int count) {
    return StrictMath.log(Math.max(1, count)) / StrictMath.log(2);
  }
}
