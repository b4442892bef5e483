package org.concgt.encoder.internal.worklists.hits;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.concgt.encoder.internal.worklists.hits.HitRow.Verdict;
import org.concgt.model.Effect;
import org.concgt.model.Effects;
import org.concgt.model.Findings;
import org.concgt.model.Lead;
import org.concgt.model.Status;

/**
 * What findings say of the items.
 *
 * @param named the rows of what the findings name, in their order
 * @param clearsTheRest whether they speak against the tested items that they do not name
 */
record HitRanking(List<HitRow> named, boolean clearsTheRest) {
  static HitRanking of(Findings findings) {
    return findings.isOfAScreen() ? ofScreen(findings) : new RuleRanking(findings).ranking();
  }

  private static HitRanking ofScreen(Findings findings) {
    Effects effects = findings.effects();
    // Too few results give no effects at all, and a few draws from many rules miss most items.
    boolean clears =
        findings.status() == Status.NONE
            || !(effects.equals(Effects.NONE) || findings.lead() instanceof Lead.Sampled);
    List<Effect> ranked = new ArrayList<>(effects.hits());
    List<Effect> rest = new ArrayList<>();
    effects.ranked().stream()
        .filter(effect -> !effect.isHit())
        .forEach(effect -> (effect.lowers() ? rest : ranked).add(effect));
    rest.addAll(effects.faint());
    if (effects.faint().stream().anyMatch(effect -> !Double.isNaN(effect.size()))) {
      rest.sort(Comparator.comparingDouble(Effect::size).reversed());
    }
    ranked.addAll(rest);
    boolean measured = effects.fit().isPresent();
    return new HitRanking(Lists.transform(ranked, effect -> row(effect, measured, clears)), clears);
  }

  private static HitRow row(Effect effect, boolean measured, boolean clears) {
    Verdict verdict =
        effect.isHit()
            ? Verdict.HIT
            : clears && effect.probability() < Effect.LISTED ? Verdict.CLEARED : Verdict.POSSIBLE;
    return measured
        ? new HitRow(
            effect.items(),
            verdict,
            effect.probability(),
            effect.size(),
            effect.low(),
            effect.high())
        : HitRow.unsized(effect.items(), verdict, effect.probability(), effect.lowers());
  }
}
