package org.concgt.decoder.internal.judge;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.internal.confirming.ConfirmingPools;
import org.concgt.internal.confirming.PoolHistory;
import org.concgt.internal.confirming.TestableRules;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.model.Effects;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.TestedRound;

/** What withdrawn items, and pairs that must be kept apart, leave untested. */
record Exclusions(Evidence evidence) {
  /**
   * The search ends once the rules that no pool can tell from the leader have this probability
   * together.
   */
  private static final double LEAST_PROBABILITY = 0.9;

  /** An item is named as open with this probability either way, and a withdrawn one with any. */
  private static final double LEAST_DOUBT = 0.05;

  /** Whether every pool has been tested that could confirm the leader, or show a likely rival. */
  boolean leaveNothingToTest(Facts facts) {
    if (!items().hasExclusions()
        || facts.leading().isEmpty()
        || likeliest(facts).probability() < LEAST_PROBABILITY) {
      return false;
    }
    PoolHistory history =
        new PoolHistory(
            Lists.transform(evidence.rounds(), TestedRound::round),
            ImmutableSet.copyOf(Iterables.concat(facts.suspects(), evidence.disputed())),
            Set.copyOf(evidence.lost()),
            evidence.rounds().size() == 1 && evidence.experiment().checksRoundOne());
    return ConfirmingPools.due(
            evidence.experiment(),
            likeliest(facts).explanation(),
            PoolConstraint.of(evidence.problem()),
            history)
        .isEmpty();
  }

  /** Whether a withdrawn item has an effect that is neither a hit nor unlikely. */
  boolean leaveInDoubt(Effects effects) {
    return effects.ranked().stream()
        .anyMatch(
            effect ->
                !effect.isHit()
                    && effect.probability() >= 3 * LEAST_DOUBT
                    && effect.items().meets(items().withdrawn()));
  }

  private Findings.Weighted likeliest(Facts facts) {
    return TestableRules.merged(rules(facts), PoolConstraint.of(evidence.problem())).get(0);
  }

  private static List<Findings.Weighted> rules(Facts facts) {
    return TestableRules.weighed(facts.lead(), facts.explanations());
  }

  /** Names the items whose part no further pool can show. */
  Text whatStaysOpen(Facts facts) {
    List<Findings.Weighted> alike =
        TestableRules.alike(
            likeliest(facts).explanation(), rules(facts), PoolConstraint.of(evidence.problem()));
    double total = alike.stream().mapToDouble(Findings.Weighted::probability).sum();
    Int2DoubleOpenHashMap shares = new Int2DoubleOpenHashMap();
    alike.forEach(
        each ->
            each.explanation()
                .members()
                .or(each.explanation().inhibitors())
                .forEach(item -> shares.addTo(item, each.probability() / total)));
    ItemSet open =
        ItemSet.of(
            shares
                .keySet()
                .intStream()
                .filter(
                    item ->
                        Math.min(shares.get(item), 1 - shares.get(item))
                            >= (items().withdrawn().contains(item) ? 1e-9 : LEAST_DOUBT))
                .toArray());
    String reason =
        items().withdrawn().isEmpty()
            ? "Since some items must be kept apart"
            : "Without " + Prose.some(items().names(items().withdrawn()));
    return Text.sentences(
        reason
            + ", no further pool can "
            + (open.isEmpty()
                ? (facts.hasLeader() ? "confirm this answer." : "tell these explanations apart.")
                : "settle the part of " + Prose.some(items().names(open)) + "."),
        items().withdrawn().isEmpty() ? "" : Advice.ADD_A_BATCH.with());
  }

  /** Sentences to stand under "Not checked". */
  List<String> untested(Optional<Explanation> answer) {
    if (!items().hasExclusions()) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    List<ItemSet> pools = evidence.tests().stream().map(test -> test.contents().list()).toList();
    List<String> pairs =
        items().apart().stream()
            .filter(pair -> pools.stream().noneMatch(pair::isIn))
            .map(pair -> String.join(" + ", items().names(pair)))
            .toList();
    if (!pairs.isEmpty()) {
      sentences.add("These pairs were kept apart, and are untested: " + Prose.some(pairs) + ".");
    }
    answer
        .map(rule -> TestableRules.withoutPartners(rule, items()))
        .filter(barred -> !barred.isEmpty())
        .ifPresent(
            barred ->
                sentences.add(
                    "These items may be further members, since they may not meet the partners that"
                        + " would show it: "
                        + Prose.some(items().names(barred))
                        + "."));
    List<ItemSet> positives = evidence.positivePools();
    items()
        .withdrawn()
        .forEach(
            item -> {
              ItemSet alone = ItemSet.of(item);
              ItemSet unmet =
                  ItemSet.all(evidence.items())
                      .minus(alone)
                      .minus(ItemSet.union(pools.stream().filter(alone::isIn).toList()));
              sentences.add(
                  Prose.format(
                      "%s was withdrawn, and can be tested no further.%s%s",
                      Prose.names(items().names(alone)),
                      unmet.isEmpty()
                          ? ""
                          : " It never shared a pool with "
                              + Prose.count(unmet.size(), "item")
                              + ".",
                      positives.isEmpty() || positives.stream().anyMatch(alone::isIn)
                          ? ""
                          : " It was in no positive pool, so it may be an inhibitor."));
            });
    return sentences;
  }

  private Items items() {
    return evidence.problem().items();
  }
}
