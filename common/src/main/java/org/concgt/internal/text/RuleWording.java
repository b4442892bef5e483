package org.concgt.internal.text;

import static java.util.stream.Collectors.joining;

import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.internal.design.EffectsSought;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.RuleBounds;
import org.concgt.model.Screening;
import org.jspecify.annotations.Nullable;

/** A rule as a biologist would say it. */
public final class RuleWording {
  /** Such as "A or B, together with C; or D alone; unless E is present". */
  public static String sentence(Explanation rule, Items items) {
    Stream<String> each = rule.causes().stream().map(cause -> cause(cause, items));
    String causes = anyFew(rule, items).orElseGet(() -> each.collect(joining("; or ")));
    return rule.inhibitors().isEmpty()
        ? causes
        : causes + "; unless " + anyOf(rule.inhibitors(), items) + " is present";
  }

  private static String cause(List<ItemSet> sets, Items items) {
    if (sets.size() == 1) {
      return anyOf(sets.get(0), items) + " alone";
    }
    String comma = sets.stream().anyMatch(set -> set.size() > 1) ? "," : "";
    return anyOf(sets.get(0), items)
        + comma
        + " together with "
        + sets.stream().skip(1).map(set -> anyOf(set, items)).collect(joining(comma + " and "));
  }

  private static String anyOf(ItemSet set, Items items) {
    return items.names(set).stream()
        .map(name -> Prose.names(List.of(name)))
        .collect(joining(" or "));
  }

  /** "Any 2 of A, B, C", which takes several causes to write down. */
  private static Optional<String> anyFew(Explanation rule, Items items) {
    if (rule.otherCauses().isEmpty()) {
      return Optional.empty();
    }
    return RuleLogic.smallestTuples(rule)
        .flatMap(
            tuples -> {
              int size = tuples.get(0).size();
              ItemSet members = ItemSet.union(tuples);
              boolean all =
                  size > 1
                      && tuples.size() > 1
                      && tuples.get(tuples.size() - 1).size() == size
                      && tuples.size() == IntMath.binomial(members.size(), size);
              return all
                  ? Optional.of("any " + size + " of " + Prose.names(items.names(members)))
                  : Optional.empty();
            });
  }

  /** Such as "up to 3 causes and up to 5 inhibitors"; empty for one cause and no inhibitor. */
  public static Optional<String> allowance(RuleBounds bounds) {
    List<String> parts = new ArrayList<>();
    if (bounds.causes() > 1) {
      parts.add(
          "up to "
              + Prose.count(Math.min(bounds.causes(), RulePrior.MOST_CAUSES), "cause")
              + (bounds.causes() > RulePrior.MOST_CAUSES
                  ? " (the most that a search can hold)"
                  : ""));
    }
    if (bounds.inhibitors() > 0) {
      parts.add("up to " + Prose.count(bounds.inhibitors(), "inhibitor"));
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", parts));
  }

  /** The advice to widen the bounds so that they admit the rule; empty if they do already. */
  public static Optional<Text> adviceToAdmit(Explanation rule, RuleBounds bounds) {
    Integer causes = rule.causes().size() > bounds.causes() ? rule.causes().size() : null;
    Integer inhibitors =
        rule.inhibitors().size() > bounds.inhibitors() ? rule.inhibitors().size() : null;
    return causes == null && inhibitors == null
        ? Optional.empty()
        : Optional.of(Advice.ALLOW_FOR.with(widening(causes, inhibitors)));
  }

  /** The settings that allow for so many causes and inhibitors, of which one at least is given. */
  public static Message widening(@Nullable Object causes, @Nullable Object inhibitors) {
    return Stream.<Message>concat(
            Stream.ofNullable(causes).map(Setting.CAUSES::with),
            Stream.ofNullable(inhibitors).map(Setting.INHIBITORS::with))
        .reduce((one, other) -> Advice.BOTH.with(one, other))
        .orElseThrow();
  }

  /** What a screen looks for, such as "hits that work alone (about 1%), by a rising signal". */
  public static String sought(Problem problem) {
    Screening terms = problem.screening();
    String sought =
        terms.hitRate().isPresent()
            ? "hits that work alone (about " + Prose.rate(terms.hitRate().getAsDouble()) + ")"
            : EffectsSought.of(problem).form() == EffectsSought.Form.ITEMS_AND_PAIRS
                    && !problem.sizes().isKnown()
                ? "single hits or pairs" + (problem.sizes().hasKinds() ? " across kinds" : "")
                : Prose.sets(problem.sizes());
    return sought
        + (problem.bounds().inhibitors() == 0 ? "" : ", with any inhibitors")
        + terms
            .signal()
            .map(
                signal ->
                    switch (signal) {
                      case HIGH -> ", by a rising signal";
                      case LOW -> ", by a falling signal";
                      case CT -> ", by qPCR cycles";
                    })
            .orElse("");
  }
}
