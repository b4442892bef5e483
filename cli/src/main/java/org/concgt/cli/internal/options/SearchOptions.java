package org.concgt.cli.internal.options;

import org.concgt.cli.internal.statement.ProblemStatement;
import org.concgt.model.Noise;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What is searched for, and at what bench: the flags that a planned and an imported problem share.
 */
public final class SearchOptions {
  @Option(
      names = "--sizes",
      paramLabel = "LIST",
      description =
          "A size for each set, or `any`, if you know: 3,3 is two sets of at most 3 members,"
              + " 2-4,2-4 gives ranges, a single size is ordinary group testing, and"
              + " metal=1,ligand=5 puts each set within a kind.")
  private @Nullable String sizes;

  @Option(names = "--exact", description = "Plain numbers in --sizes are exact, which saves pools.")
  private boolean exact;

  @Option(
      names = "--kinds",
      paramLabel = "COLUMN",
      description =
          "The item table's column of kinds, if not `kind`. Without --sizes, it means one set in"
              + " each kind.")
  private @Nullable String kindColumn;

  @Option(
      names = "--hit-rate",
      paramLabel = "P",
      description =
          "In place of --sizes: items work alone, and about this share of them do, such as 0.01. It"
              + " is a guess, and no bound.")
  private @Nullable Double hitRate;

  @Mixin private SignalOptions signal;
  @Mixin private RuleOptions rule;

  @Option(
      names = "--pools-per-round",
      paramLabel = "K",
      description =
          "About how many pools a round has without --sizes, or with --causes or --inhibitors."
              + " Default: 24.")
  private @Nullable Integer poolsPerRound;

  @Mixin private NoiseOptions noise;
  @Mixin private LabOptions lab;

  public @Nullable String kindColumn() {
    return kindColumn;
  }

  public ProblemStatement statement() {
    ProblemStatement statement = new ProblemStatement();
    statement.sizes = sizes;
    statement.exact = exact;
    statement.hitRate = hitRate;
    statement.signal = signal.signal();
    statement.leastEffect = signal.leastEffect();
    statement.kinds = kindColumn != null;
    statement.causes = rule.causes();
    statement.inhibitors = rule.inhibitors();
    statement.poolsPerRound = poolsPerRound;
    statement.noise = noise.or(Noise.NONE);
    statement.limits = lab.limits();
    statement.apart = lab.apart();
    statement.plating = lab.plating();
    return statement;
  }
}
