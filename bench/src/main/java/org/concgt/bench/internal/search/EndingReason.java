package org.concgt.bench.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.decoding.LearningDecoder;
import org.concgt.decoder.internal.engines.rules.WiderModel;
import org.concgt.decoder.internal.judge.Judge;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.NextStep;
import org.concgt.internal.text.RuleWording;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.RuleBounds;
import org.concgt.model.Status;

/** The words with which a search ends. */
final class EndingReason {

  /**
   * The last findings, with what the search knows beyond the decoder.
   *
   * @param checked whether the search was free to add its checks
   */
  static Findings of(
      Findings findings,
      ResultLog log,
      LearningDecoder decoder,
      SearchTerms terms,
      boolean checked) {
    Message reason = findings.reasonMessage();
    if (findings.status() == Status.INCONSISTENT && checked) {
      reason = contradiction(findings, log, terms.problem());
      // Results that fit once more is allowed for, and that stood their repeats, are not in doubt.
      if (decoder.isTrusting() && Text.find(Advice.ALLOW_FOR, reason).isPresent()) {
        return Judge.withoutSuspects(findings, reason);
      }
    } else if (decoder.isLearning() && !findings.noise().equals(terms.problem().noise())) {
      reason = Text.of("The test is flaky: it %s. %s", decoder.estimate().describe(), reason);
    } else if (findings.status().isAnswer()
        && decoder.isTrusting()
        && checked
        && terms.caution().repeats > 0) {
      reason =
          Text.sentences(reason, "The results that the answer rests on were repeated, and agreed.");
    }
    return Judge.withReason(findings, reason);
  }

  /** The reason ends with the setting that lets the search go on, where one would. */
  private static Message contradiction(Findings findings, ResultLog log, Problem problem) {
    RuleBounds bounds = problem.bounds();
    Text opening =
        Text.of(
            "%s%s.",
            bounds.isOneCause()
                ? log.showsAMask() || problem.sizes().isKnown() || !findings.noise().isNone()
                    ? "The behaviour is not \"one from each set\""
                    : "There are several causes, and the search allowed for one"
                : Text.of(
                    "The results need more than %s and %s allow",
                    Setting.CAUSES, Setting.INHIBITORS),
            problem.sizes().isKnown() ? ", or the stated sizes are wrong" : "");
    Optional<Text> rule = Text.find(WiderModel.RULE_THAT_FITS, findings.reasonMessage());
    if (rule.flatMap(found -> Text.find(Advice.ALLOW_FOR, found)).isPresent()) {
      return Text.sentences(opening, rule.get());
    }
    if (!findings.noise().isNone()) {
      return findings.reasonMessage();
    }
    return Text.sentences(
        Text.of("%s%s", opening, foundCauses(log, problem.items())),
        widening(log, bounds).map(setting -> Advice.ALLOW_FOR.with(setting)).orElse(Text.EMPTY));
  }

  private static Optional<Setting.Value> widening(ResultLog log, RuleBounds bounds) {
    boolean masked = log.showsAMask();
    if (masked && bounds.inhibitors() == 0) {
      return Optional.of(NextStep.FEW_INHIBITORS);
    }
    if (bounds.causes() != RuleBounds.ANY_CAUSES) {
      return Optional.of(Setting.CAUSES.with("any"));
    }
    return masked
        ? Optional.of(Setting.INHIBITORS.with(Math.min(100, 2 * bounds.inhibitors())))
        : Optional.empty();
  }

  /**
   * A sentence with each positive pool that needs all its items, and says whether there is more;
   * empty if there is no such pool.
   */
  static String foundCauses(ResultLog log, Items items) {
    List<ItemSet> negatives = log.negatives();
    List<ItemSet> causes =
        log.positives().stream()
            .filter(
                pool ->
                    !pool.isEmpty()
                        && items.needs().closure(ResultLog.needed(pool, negatives)).equals(pool))
            .toList();
    if (causes.isEmpty()) {
      return "";
    }
    boolean more =
        log.positives().stream()
            .anyMatch(pool -> causes.stream().noneMatch(cause -> cause.isIn(pool)));
    List<String> rules = new ArrayList<>();
    for (ItemSet pool : causes) {
      List<ItemSet> sets =
          ResultLog.needed(pool, negatives).stream().mapToObj(ItemSet::of).toList();
      rules.add(RuleWording.sentence(new Explanation(sets), items));
    }
    String end = more ? ". Some pool is positive without any of these." : ".";
    return " Shown to be enough for the failure: " + String.join("; ", rules) + end;
  }
}
