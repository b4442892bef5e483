package org.concgt.internal.text;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.concgt.model.Effect;
import org.concgt.model.Effects;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/** What may be said of a screen's effects, and in which words. */
public record EffectsWording(Effects effects, Items items) {
  /** Such as "a + b". */
  public String name(ItemSet together) {
    return items.names(together).stream()
        .map(name -> Prose.names(List.of(name)))
        .collect(joining(" + "));
  }

  /** The same for a plot, where the names share about so many letters. */
  public String name(ItemSet together, int letters) {
    return items.names(together).stream()
        .map(name -> Prose.shortened(Prose.printable(name), letters / together.size()))
        .collect(joining(" + "));
  }

  /** The hits, and then at most so many of the effects that are in doubt. */
  public List<Effect> worthShowing(int mostInDoubt) {
    return effects.ranked().stream()
        .limit(effects.hits().size() + (long) mostInDoubt)
        .filter(effect -> effect.probability() >= 0.05)
        .toList();
  }

  public static String verdict(Effect effect) {
    return effect.isHit() ? "hit" : effect.probability() >= Effect.LISTED ? "possible" : "cleared";
  }

  public static String interval(Effect effect) {
    return Prose.figure(effect.low()) + " to " + Prose.figure(effect.high());
  }

  /** A sentence for each group that the pools cannot tell apart. */
  public List<String> alternatives() {
    return Lists.transform(
        effects.alternatives(),
        group ->
            "One of these, with a probability of "
                + Prose.roughPercent(group.probability())
                + ": "
                + group.candidates().stream().map(this::name).collect(joining(", "))
                + ".");
  }

  /** What was learnt of the assay, if there were readings. */
  public Optional<String> assay() {
    return effects
        .fit()
        .map(
            fit ->
                Prose.format(
                    "The baseline is %s, with a standard deviation of %s.%s%s",
                    Prose.figure(fit.baseline()),
                    Prose.figure(fit.noise()),
                    effects.hits().isEmpty()
                        ? ""
                        : " A signal varies by a further "
                            + Prose.roughPercent(fit.relativeNoise())
                            + ".",
                    fit.fading() < 0.1
                        ? ""
                        : Prose.format(
                            " It fades in large pools: to %s in a pool of ten.",
                            Prose.roughPercent(StrictMath.pow(10, -fit.fading())))));
  }
}
