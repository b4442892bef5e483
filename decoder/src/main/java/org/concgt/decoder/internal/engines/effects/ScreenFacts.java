package org.concgt.decoder.internal.engines.effects;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RuleWording;
import org.concgt.message.Setting;
import org.concgt.model.Effect;
import org.concgt.model.Effects;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;

/** Says how a screen stands, given its effects. */
final class ScreenFacts {
  /** A screen that so many rounds have not settled is given up. */
  private static final int MOST_ROUNDS = 12;

  private final Evidence evidence;
  private final Problem problem;
  private final Effects effects;
  private final OpenQuestions open;

  /**
   * @param all the effects that are not negligible, the likeliest first
   */
  ScreenFacts(
      Evidence evidence,
      EffectSummary summary,
      List<Effect> all,
      Alternatives alternatives,
      Optional<Effects.Fit> fit) {
    this.evidence = evidence;
    problem = evidence.problem();
    List<Effect> ranked =
        all.stream().filter(effect -> effect.probability() >= Effect.LISTED).toList();
    boolean sized = summary.samples().small.length > 0;
    List<Effect> faint =
        all.stream()
            .skip(ranked.size())
            .filter(effect -> effect.items().size() == 1)
            .map(
                it ->
                    sized
                        ? it
                        : new Effect(
                            it.items(),
                            it.probability(),
                            Double.NaN,
                            Double.NaN,
                            Double.NaN,
                            it.testedAlone()))
            .toList();
    effects =
        new Effects(
            ranked,
            faint,
            alternatives.among(ranked),
            ItemSet.where(evidence.items(), item -> summary.wells().of(item).length == 0),
            fit);
    open = new OpenQuestions(evidence, all, fit.map(Effects.Fit::noise).orElse(0.0));
  }

  /**
   * @param strays the pools whose results are believed wrong
   * @param unexplained those of them that may yet show something
   */
  Facts facts(List<Evidence.Test> strays, List<Evidence.Test> unexplained) {
    return facts(
        Stream.concat(open.doubtful().stream(), open.untested(effects.untested()).stream())
            .toList(),
        strays,
        unexplained);
  }

  /** The same where no effect is in doubt. */
  Facts settled(List<Evidence.Test> strays, List<Evidence.Test> unexplained) {
    return facts(List.of(), strays, unexplained);
  }

  private Facts facts(
      List<Lead.Candidate> doubtful, List<Evidence.Test> strays, List<Evidence.Test> unexplained) {
    List<ItemSet> retests = open.retests(unexplained);
    List<Evidence.Test> unrepeatable =
        unexplained.stream()
            .filter(test -> problem.items().withdrawn().meets(test.contents()))
            .toList();
    Object leftOpen =
        unrepeatable.isEmpty()
            ? ""
            : Text.of(
                "No effect explains the results of %s, and without the withdrawn items these pools"
                    + " cannot be made again.",
                names(unrepeatable));
    List<Evidence.Test> repeated =
        unexplained.stream()
            .filter(
                test -> !retests.contains(test.contents().list()) && !unrepeatable.contains(test))
            .toList();
    Facts facts;
    if (effects.inhibitors().size() > problem.bounds().inhibitors()) {
      facts = Facts.of(Kind.CONTRADICTION, unexpectedInhibitors());
    } else if (!doubtful.isEmpty() || open.cannotWait(retests)) {
      facts =
          unsettled(
              doubts(doubtful, unexplained),
              new Lead.Candidates(open.withPairsOf(retests, doubtful), retests, List.of()));
    } else if (!repeated.isEmpty()) {
      facts =
          Facts.of(
              Kind.CONTRADICTION,
              Text.of(
                  "These pools gave the same result again, and no %s explains it: %s.%s",
                  problem.screening().hitRate().isPresent() || problem.sizes().sets() == 1
                      ? "item that works alone"
                      : "effect",
                  names(repeated),
                  " Some items may act only together or block each other, or another pool's result"
                      + " may be wrong."),
              open.lastTries(repeated));
    } else if (open.hits().isEmpty()) {
      facts =
          open.givenUp().isEmpty() && unrepeatable.isEmpty()
              ? Facts.of(
                  Kind.NO_EFFECT,
                  Text.sentences("No effect stands out from the results.", leastEffect()))
              : Facts.of(
                  Kind.UNDECIDED,
                  Text.sentences("There is no hit.", givenUp(), leftOpen, leastEffect()));
    } else {
      facts =
          Facts.of(
              Kind.HITS_SETTLED,
              Text.sentences(
                  Text.of(
                      "%s the results%s.",
                      open.hits().size() == 1
                          ? "One hit explains"
                          : Prose.count(open.hits().size(), "hit") + " explain",
                      open.givenUp().isEmpty() && unrepeatable.isEmpty()
                          ? ", and no other effect is in real doubt"
                          : ""),
                  givenUp(),
                  leftOpen,
                  beyondTheStatement(),
                  leastEffect()));
    }
    boolean atLeisure =
        !retests.isEmpty() && (facts.kind() == Kind.HITS_SETTLED || facts.kind() == Kind.NO_EFFECT);
    return complete(
        atLeisure ? facts.withLead(new Lead.Candidates(List.of(), retests, List.of())) : facts,
        strays);
  }

  /** The facts of a screen that needs another round. */
  Facts unsettled(Object doubts, Lead lead) {
    Text account =
        Text.sentences(
            open.hits().isEmpty()
                ? "There is no hit so far."
                : Text.of("%s so far.", Prose.count(open.hits().size(), "hit")),
            doubts,
            leastEffect());
    return evidence.rounds().size() < MOST_ROUNDS
        ? Facts.of(Kind.STEPS_LEFT, account, lead)
        : Facts.of(
            Kind.UNDECIDED, Text.sentences(account, "Further rounds have not settled that."));
  }

  /** Adds the effects, and the hits as a rule. */
  Facts complete(Facts facts, List<Evidence.Test> strays) {
    double probability =
        open.hits().stream()
            .mapToDouble(Effect::probability)
            .reduce(StrictMath.exp(-open.hitsAtStake()), (a, b) -> a * b);
    return facts
        .withEffects(effects)
        .withSuspects(Lists.transform(strays, test -> test.pool().name()))
        .withExplanations(
            rule().map(rule -> new Findings.Weighted(rule, probability)).stream().toList());
  }

  private Optional<Explanation> rule() {
    return RuleLogic.ofTuples(
        open.hits().stream().filter(hit -> !hit.lowers()).map(Effect::items).toList(),
        effects.inhibitors());
  }

  private Text doubts(List<Lead.Candidate> doubtful, List<Evidence.Test> unexplained) {
    double expected = doubtful.stream().mapToDouble(Lead.Candidate::probability).sum();
    return Text.sentences(
        doubtful.isEmpty()
            ? ""
            : expected < 0.95
                ? Text.of(
                    "The chance of a further one is about %s.",
                    Prose.roughPercent(-StrictMath.expm1(-expected)))
                : Text.of(
                    "About %s more of the effects in doubt may be real.", Prose.number(expected)),
        unexplained.isEmpty()
            ? ""
            : Text.of("No effect explains the results of %s.", names(unexplained)));
  }

  private Object givenUp() {
    return open.givenUp().isEmpty()
        ? ""
        : Text.of(
            "These stay in doubt, and %slie so near the least effect that a few more pools would"
                + " not settle them: %s.",
            problem.items().hasExclusions() ? "may not be pooled or " : "",
            Prose.some(
                Lists.transform(
                    open.givenUp(),
                    effect -> String.join(" + ", problem.items().names(effect.items())))));
  }

  private Object leastEffect() {
    return effects
        .fit()
        .<Object>map(
            fit ->
                Text.of(
                    "Effects count from %s%s.",
                    Prose.figure(fit.leastEffect()),
                    problem.screening().leastEffect().isPresent()
                        ? ", as stated"
                        : ", the least that this plan can detect in this noise"))
        .orElse("");
  }

  private Object beyondTheStatement() {
    if (rule().isEmpty()) {
      return "Every hit works against the signal, so check that its direction is the right one.";
    }
    boolean tooMany =
        problem.sizes().sets() == 1
            ? open.hits().size() - effects.inhibitors().size()
                > (long) problem.sizes().largest() * problem.bounds().causes()
            : problem.screening().hitRate().isEmpty()
                && rule().get().causes().size() > problem.bounds().causes();
    return tooMany ? "They are more than were stated." : "";
  }

  private Text unexpectedInhibitors() {
    ItemSet inhibitors = effects.inhibitors();
    return Text.sentences(
        Text.of(
            "These items work against the signal, which was not allowed for: %s.",
            Prose.some(problem.items().names(inhibitors))),
        rule().isEmpty() && problem.screening().signal().isPresent()
            ? Text.of("Nothing else has an effect, so check the direction of %s.", Setting.SIGNAL)
            : "",
        Advice.ALLOW_FOR.with(RuleWording.widening(null, Math.min(100, inhibitors.size()))));
  }

  private static Text names(List<Evidence.Test> tests) {
    return Prose.somePools(Lists.transform(tests, test -> test.pool().name()));
  }
}
