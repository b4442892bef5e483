package org.concgt.cli.combinations;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.concgt.bench.Loop;
import org.concgt.cli.internal.terminal.TerminalWording;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.internal.design.CoveringBound;
import org.concgt.message.Setting;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Limits;
import org.concgt.model.Pool;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Oracle;

/**
 * The properties that any combination of flags must have. A failed one is an {@link
 * AssertionError}.
 */
record Combination(Flags flags) {
  /** A user may have to follow so many refusals, each about another flag. */
  private static final int MOST_REFUSALS = 6;

  /**
   * Far more than any of these small problems needs, beside some repeats of round one and some
   * coverings.
   */
  private static final int MOST_LATER_POOLS = 20_000;

  /**
   * The plan, or else empty once each piece of advice in the refusal has been seen to lead to one.
   */
  Optional<Encoder> planOrAdvice() {
    return planOrAdvice(MOST_REFUSALS);
  }

  private Optional<Encoder> planOrAdvice(int refusalsLeft) {
    try {
      return Optional.of(flags.encoder());
    } catch (InputException refusal) {
      String said = flags + " -> " + TerminalWording.WORDS.of(refusal.message());
      List<Flags> cures = flags.cures(refusal);
      assertThat(refusalsLeft).as("advice that leads nowhere: %s", said).isPositive();
      assertThat(cures).as("no advice: %s", said).isNotEmpty();
      for (Flags cure : cures) {
        boolean otherDesign =
            cure.values().containsKey(Setting.DESIGN)
                && !cure.values().get(Setting.DESIGN).equals(flags.values().get(Setting.DESIGN));
        new Combination(cure).planOrAdvice(otherDesign ? 0 : refusalsLeft - 1);
      }
      return Optional.empty();
    }
  }

  /** Plays an experiment until no pools would help, and checks every round against the limits. */
  Findings play(Encoder encoder, Oracle oracle) {
    Round first = encoder.first();
    Limits limits = encoder.experiment().problem().limits();
    return Loop.run(
        encoder,
        first,
        oracle,
        Loop.Until.CONFIRMED,
        Effort.REPEATABLE,
        new Loop.Watcher() {
          @Override
          public void planned(Round round) {
            Multiset<Integer> uses = HashMultiset.create();
            for (Pool pool : round.pools()) {
              assertThat(pool.contents().list().size())
                  .as("%s: %s", flags, pool.name())
                  .isLessThanOrEqualTo(limits.maxPoolSize());
              assertThat(encoder.experiment().items().apart())
                  .as("%s: %s", flags, pool.name())
                  .noneMatch(pair -> pair.isIn(pool.contents()));
              pool.contents().list().forEach(uses::add);
            }
            assertThat(uses.entrySet())
                .as("%s: %s", flags, round)
                .allMatch(item -> item.getCount() <= limits.maxPoolsPerItem());
          }

          @Override
          public void decoded(TestedRound round, Findings findings, Duration decoding) {
            assertThat(findings.tests() - first.pools().size())
                .as("%s does not end", flags)
                .isLessThan(
                    MOST_LATER_POOLS
                        + 10 * first.pools().size()
                        + 20 * (int) CoveringBound.of(encoder.experiment().problem()));
          }
        });
  }
}
