package org.concgt.decoder.internal.engines.rules;

import java.util.ArrayList;
import java.util.List;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Explanation;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;

/** How a rule goes beyond what the user stated. */
public final class Departures {
  /** A clause for each departure. */
  public static List<String> of(Problem problem, Explanation rule) {
    List<String> clauses = new ArrayList<>();
    if (rule.causes().size() > problem.bounds().causes()) {
      clauses.add("there are " + rule.causes().size() + " causes");
    } else if (!admitsSizes(problem, rule)) {
      clauses.add(otherSizes(problem.sizes(), rule));
    }
    int inhibitors = rule.inhibitors().size();
    if (inhibitors > problem.bounds().inhibitors()) {
      clauses.add(
          (inhibitors == 1 ? "there is " : "there are ") + Prose.count(inhibitors, "inhibitor"));
    }
    return clauses;
  }

  /** Whether each of the rule's causes has the stated sizes and kinds. */
  public static boolean admitsSizes(Problem problem, Explanation rule) {
    if (!problem.sizes().isKnown() && !problem.sizes().hasKinds()) {
      return true;
    }
    RulePrior prior = RulePrior.stated(problem);
    // Items that work alone are shown as one set, though each may count as a cause of its own.
    return rule.causes().stream()
        .allMatch(
            cause ->
                (cause.size() == 1 && problem.bounds().causes() > 1)
                    || prior.logProbability(new Explanation(cause)) > Double.NEGATIVE_INFINITY);
  }

  private static String otherSizes(Sizes sizes, Explanation rule) {
    if (sizes.hasKinds() || !rule.otherCauses().isEmpty()) {
      return sizes.hasKinds()
          ? "the sets are not of the stated kinds and sizes"
          : "the sets are not of the stated sizes";
    }
    if (rule.sets().size() != sizes.sets()) {
      return "the number of sets is " + rule.sets().size() + ", not " + sizes.sets();
    }
    return "a set is "
        + (Sizes.atMost(sizes.maxima()).admits(rule.sizes()) ? "smaller" : "larger")
        + " than stated";
  }

  /**
   * The sentence that names what has to be allowed for, with the advice on that.
   *
   * @param fitsEveryResult whether no clause speaks of wrong results
   */
  public static Text sentence(
      Problem problem, Explanation rule, List<String> clauses, boolean fitsEveryResult) {
    String clause = String.join(", and ", clauses);
    String inWords =
        (fitsEveryResult ? ": " : ", and that the rule is: ")
            + RuleWording.sentence(rule, problem.items());
    return WiderModel.RULE_THAT_FITS.with(
        rule.isOneCause() ? clause : clause + inWords,
        RuleWording.adviceToAdmit(rule, problem.bounds())
            .map(advice -> Text.of(" %s", advice))
            .orElse(Text.EMPTY));
  }
}
