package org.concgt.decoder.internal.report;

import java.util.List;
import org.concgt.internal.design.EffectsSought;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Effect;
import org.concgt.model.Findings;
import org.concgt.model.Problem;

/**
 * A screen's headline and its model, in words.
 *
 * @param problem on the terms that the decoding took
 */
record ScreenWording(Findings findings, Problem problem) {
  String headline() {
    int count = findings.effects().hits().size();
    String hits = count == 0 ? "No hit" : Prose.count(count, "hit");
    return switch (findings.status()) {
      case CONFIRMED -> hits + ", checked by confirming pools";
      case UNIQUE, LIKELY -> hits + ", not confirmed";
      case NONE -> "No sign of any effect";
      case INCOMPLETE -> hits + " so far: another round would help";
      case AMBIGUOUS -> "No answer: the results leave the effects in doubt";
      case INCONSISTENT -> "No answer: the results contradict what was assumed";
    };
  }

  List<String> assumptions() {
    String sought =
        "The pools were made as planned. The items were screened to find "
            + RuleWording.sought(problem)
            + ".";
    if (!isMeasured()) {
      return List.of(
          sought,
          "A pool is truly positive exactly when "
              + holdsAHit()
              + ". No hit is too dilute to work.",
          findings.noise().isNone()
              ? "Every result is taken to be right."
              : "The assay gives "
                  + MethodSection.errors(findings.noise())
                  + ", independently from pool to pool.");
    }
    return List.of(
        sought,
        "A well reads its plate's baseline plus the effects of the " + actors() + " in it.",
        "The noise is independent from well to well, and a few wells may stray. A trend across a"
            + " plate, such as an edge effect, is not corrected.");
  }

  /** For the methods of a paper. */
  String model() {
    String hit = "A hit has a posterior probability of at least " + Effect.HIT;
    if (!isMeasured()) {
      return "A pool was modelled as positive when "
          + holdsAHit()
          + (findings.noise().isNone()
              ? ", with no errors"
              : ", with " + MethodSection.errors(findings.noise()))
          + ". Each item's probability was estimated by Markov chain Monte Carlo. "
          + hit
          + ".";
    }
    return "The readings were decoded without a threshold. Each well was modelled as its plate's"
        + " baseline plus the effects of the "
        + actors()
        + " in it, combined anywhere between their sum and their largest, and possibly fading with"
        + " pool size. The noise followed Student's t distribution, with a constant part and a part"
        + " proportional to the signal, and occasional stray wells were allowed for. All of these"
        + " were learnt from the readings by Markov chain Monte Carlo. "
        + hit
        + findings
            .effects()
            .fit()
            .map(fit -> " of an effect of " + Prose.figure(fit.leastEffect()) + " or more")
            .orElse("")
        + ", and intervals are 90% credible intervals, widened by 15% about the median.";
  }

  private boolean isMeasured() {
    return findings.screening().signal().isPresent();
  }

  private String holdsAHit() {
    return "it holds a hit" + (problem.bounds().inhibitors() > 0 ? " and no inhibitor" : "");
  }

  private String actors() {
    return switch (EffectsSought.of(problem).form()) {
      case ITEMS -> "items";
      case ITEMS_AND_PAIRS -> "items and pairs";
      case RULE -> "combinations of items";
    };
  }
}
