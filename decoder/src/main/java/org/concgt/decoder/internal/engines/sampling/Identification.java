package org.concgt.decoder.internal.engines.sampling;

import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.internal.text.Prose;
import org.concgt.model.Contents;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;

/**
 * The last step of the sampling designs: from two separating samples and their pools to the sets.
 *
 * <p>Any two sets that fit the results have one that misses the first sample and one that misses
 * the second, and each lies between the certain members and the candidates of its {@link
 * TreeCandidates}. So where those bounds and the stated sizes leave one choice, it is proven.
 */
final class Identification {
  private final Evidence evidence;
  private final Sizes sizes;
  private final Lead.Samples samples;
  private final TreeCandidates first;
  private final TreeCandidates second;

  private Identification(
      Evidence evidence, Lead.Samples samples, TreeCandidates first, TreeCandidates second) {
    this.evidence = evidence;
    this.sizes = evidence.problem().sizes();
    this.samples = samples;
    this.first = first;
    this.second = second;
  }

  /**
   * What the pools of two separating samples show.
   *
   * @param tests each sample's identification pools, then its singles
   */
  static Facts decode(
      Evidence evidence,
      Lead.Samples samples,
      ListMultimap<Contents, Evidence.Test> tests,
      boolean testsSingles) {
    int fewest =
        Math.max(
            TreeCandidates.fewestMembers(tests.get(samples.first())),
            TreeCandidates.fewestMembers(tests.get(samples.second())));
    Optional<TreeCandidates> first = TreeCandidates.of(samples.first(), tests.get(samples.first()));
    Optional<TreeCandidates> second =
        TreeCandidates.of(samples.second(), tests.get(samples.second()));
    Facts facts =
        first.isPresent() && second.isPresent()
            ? new Identification(evidence, samples, first.get(), second.get()).decode(testsSingles)
            : Facts.of(
                Kind.UNDECIDED,
                "Too few identification pools were negative to narrow the items down.");
    Sizes sizes = evidence.problem().sizes();
    if (fewest > sizes.largest() && facts.kind() != Kind.CONTRADICTION) {
      return inconsistent(
          Prose.format(
              "The results show a set of at least %d members, but the sizes were stated as %s.",
              fewest, sizes));
    }
    return facts;
  }

  private Facts decode(boolean testsSingles) {
    if (first.candidates().isEmpty() || second.candidates().isEmpty()) {
      return inconsistent(
          "Two samples were positive together, but the negative pools then cleared every item that"
              + " could belong to one of the sets.");
    }
    List<String> unexplained =
        Stream.concat(first.unexplained().stream(), second.unexplained().stream()).toList();
    if (!unexplained.isEmpty()) {
      return inconsistent(
              "Some pools were positive, although negative pools clear every item that could have"
                  + " made them so.")
          .withSuspects(unexplained);
    }
    // Nothing tells which stated size belongs to which sample, so both ways count.
    Set<Optional<Explanation>> choices = new HashSet<>();
    for (int way = 0; way < 2; way++) {
      SizeRange firstSize = sizes.ranges().get(way);
      SizeRange secondSize = sizes.ranges().get(1 - way);
      if (first.allows(firstSize) && second.allows(secondSize)) {
        choices.add(
            first
                .only(firstSize)
                .flatMap(one -> second.only(secondSize).flatMap(other -> sets(one, other))));
      }
    }
    if (choices.isEmpty()) {
      return wrongSizes();
    }
    if (first.certain().meets(second.certain())) {
      return inconsistent("The results put an item into both sets.");
    }
    Optional<Explanation> only = choices.size() == 1 ? choices.iterator().next() : Optional.empty();
    return only.map(
            answer ->
                Facts.of(
                    Kind.ALL_LISTED,
                    "No other two sets of the stated sizes fit these results.",
                    answer))
        .orElseGet(() -> undecided(testsSingles));
  }

  private Facts wrongSizes() {
    Facts facts =
        inconsistent(
            String.format(
                "The results show sets of %s and %s members, but the sizes were stated as %s.",
                size(first), size(second), sizes));
    return sets(first.certain(), second.certain())
        .map(nearest -> facts.withExplanation(nearest))
        .orElse(facts);
  }

  private static String size(TreeCandidates set) {
    int most = set.candidates().size();
    return set.certain().size() == most ? "" + most : set.certain().size() + " to " + most;
  }

  private Facts undecided(boolean testsSingles) {
    List<Lead.OpenSet> open = new ArrayList<>();
    addOpen(samples.first(), first, open);
    addOpen(samples.second(), second, open);
    ItemSet certain = first.certain().or(second.certain());
    int undecided = first.candidates().or(second.candidates()).minus(certain).size();
    String undecidedItems = undecided == 1 ? "One more item" : undecided + " more items";
    if (!open.isEmpty() && testsSingles) {
      return Facts.of(
              Kind.STEPS_LEFT,
              undecidedItems + " could be in a set. The next round tests each of them alone.",
              new Lead.Anchored(open))
          .withCertain(certain);
    }
    return sets(first.certain(), second.certain())
        .filter(answer -> sizes.admits(answer.sizes()) && evidence.against(answer).isEmpty())
        .map(
            answer ->
                Facts.of(
                    Kind.LIKELIEST_LISTED,
                    "These sets fit every result. "
                        + undecidedItems
                        + " could be in a set unnoticed.",
                    answer))
        .orElseGet(
            () ->
                Facts.of(
                    Kind.UNDECIDED,
                    undecidedItems
                        + " could be in a set, and the identification pools do not tell.",
                    open.isEmpty() ? new Lead.Closed() : new Lead.Anchored(open)))
        .withCertain(certain);
  }

  private void addOpen(Contents sample, TreeCandidates set, List<Lead.OpenSet> open) {
    if (!set.untested().isEmpty()) {
      SizeRange size = new SizeRange(1, sizes.largest());
      open.add(new Lead.OpenSet(sample, set.certain(), set.untested(), ItemSet.EMPTY, size));
    }
  }

  private static Optional<Explanation> sets(ItemSet one, ItemSet other) {
    return one.isEmpty() || other.isEmpty() || one.meets(other)
        ? Optional.empty()
        : Optional.of(new Explanation(List.of(one, other)));
  }

  private static Facts inconsistent(String reason) {
    return Facts.of(Kind.CONTRADICTION, reason);
  }
}
