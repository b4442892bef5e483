package org.concgt.decoder.internal.judge;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;

/**
 * The one further member, cause or inhibitor that best explains the results that speak against a
 * rule.
 *
 * @param telling a smallest pool on which the two rules disagree
 * @param explained the tests that it explains
 * @param odds those of this further rule against the rule itself
 * @param oddsOfAny those of all further rules together
 */
record FurtherRule(
    Explanation rule,
    ItemSet telling,
    List<Evidence.Test> explained,
    double odds,
    double oddsOfAny) {
  /**
   * Empty if no further rule comes near.
   *
   * @param leader empty for the rule that makes no pool positive
   * @param logOdds what each test lends to its pool being positive
   */
  static Optional<FurtherRule> beyond(
      Optional<Explanation> leader, Evidence evidence, ToDoubleFunction<Evidence.Test> logOdds) {
    return new FurtherRuleSearch(evidence, logOdds).beyond(leader);
  }
}
