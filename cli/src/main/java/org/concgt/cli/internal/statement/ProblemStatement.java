package org.concgt.cli.internal.statement;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.ImportedPlan;
import org.concgt.internal.design.EffectsSought;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Plating;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Screening;
import org.concgt.model.Signal;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * What a user states about a problem, on the command line or in a form, and the experiment that
 * follows from it. Each field holds the value of the flag of its name, or null if none was given.
 */
public final class ProblemStatement {
  /** In place of a set's size, it states that there is such a set. */
  private static final Pattern ANY_SIZE = Pattern.compile("(?i)\\bany\\b(?=\\s*(,|$))");

  /**
   * The guided search then begins with sets of up to so many members, and goes beyond if the
   * results ask for it.
   */
  private static final int FIRST_GUESS = 6;

  public @Nullable String sizes;
  public boolean exact;

  /** Whether each set lies within a kind, as when {@code --kinds} is given. */
  public boolean kinds;

  public @Nullable Double hitRate;
  public @Nullable Signal signal;
  public @Nullable Double leastEffect;
  public @Nullable String causes;
  public @Nullable Integer inhibitors;
  public @Nullable String rounds;
  public @Nullable String design;
  public @Nullable Double success;
  public @Nullable Integer pools;
  public @Nullable Integer poolsPerRound;
  public boolean paperConstants;
  public Noise noise = Noise.NONE;
  public Limits limits = Limits.NONE;
  public @Nullable Path apart;
  public Plating plating = Plating.DEFAULT;

  /** The experiment on these items, with the default design unless one is stated. */
  public Experiment experiment(Items items, long seed) {
    return experiment(items, seed, design == null ? null : Design.named(design));
  }

  /** The same, with a design for when nothing is stated of the design or its rounds. */
  public Experiment experimentPreferring(Design preferred, Items items, long seed) {
    return design == null
            && rounds == null
            && poolsPerRound == null
            && !problem(items, 2).isScreen()
        ? experiment(items, seed, preferred)
        : experiment(items, seed);
  }

  /** The experiment whose first round is another tool's plan for these items. */
  public Experiment imported(ImportedPlan plan, Items items, long seed) {
    return new Experiment(
        plan.limiting(problem(items, 1)), Design.IMPORTED, seed, tuning(), plating);
  }

  private Experiment experiment(Items items, long seed, @Nullable Design named) {
    int roundCount =
        rounds != null
            ? parseRounds(rounds)
            : named != null && named.testsOneAtATime()
                ? Problem.ANY_ROUNDS
                : signal == null ? 2 : 3;
    Problem problem = problem(items, roundCount);
    Design usual = Experiment.of(problem, seed).design();
    Design chosen =
        named != null ? named : hasOpenSizes() && usual.takesStatedRounds() ? Design.GUIDED : usual;
    if (poolsPerRound != null && chosen.testsOneAtATime()) {
      throw new InputException(
          Setting.POOLS_PER_ROUND,
          "%s tests one pool at a time; %s, or %s.",
          named == null ? Setting.ROUNDS.with("any") : Setting.DESIGN.with(named),
          Advice.LEAVE_OUT.with(Setting.POOLS_PER_ROUND),
          Advice.LEAVE_OUT.with(named == null ? Setting.ROUNDS : Setting.DESIGN));
    }
    return new Experiment(problem, chosen, seed, tuning(), plating);
  }

  /** The sized design. It refuses one that takes more rounds than were asked for. */
  public Encoder encoder(Experiment experiment) {
    return encoder(experiment, other -> wouldPlan(other, experiment));
  }

  private boolean wouldPlan(Design other, Experiment refused) {
    try {
      encoder(experiment(refused.items(), refused.seed(), other), none -> false);
      return true;
    } catch (InputException alsoRefused) {
      return false;
    }
  }

  @CanIgnoreReturnValue
  private Encoder encoder(Experiment experiment, Predicate<Design> worthNaming) {
    if (paperConstants && !experiment.design().isSampling()) {
      throw new InputException(
          "%s does not apply to the %s design, but only to the sampling designs; %s.",
          Setting.PAPER_CONSTANTS,
          experiment.design(),
          Advice.LEAVE_OUT.with(Setting.PAPER_CONSTANTS));
    }
    Encoder encoder = Encoder.of(experiment, worthNaming);
    // A screen aims at the stated rounds, and its forecast says how near it comes.
    if (rounds != null
        && !experiment.problem().isScreen()
        && !encoder.forecast().isWithin(experiment.problem().rounds())) {
      throw tooFewRounds(experiment);
    }
    return encoder;
  }

  /** A sentence on each choice that the plan makes no use of, or not in full. */
  public List<String> unusedChoices(Encoder encoder, Round first) {
    Remarks remarks = new Remarks();
    Design chosen = encoder.experiment().design();
    Integer asked = pools != null || !chosen.goesOnUntilProven() ? pools : poolsPerRound;
    if (hasOpenSizes()) {
      remarks.add(
          "A set of unknown size is first taken to have up to "
              + FIRST_GUESS
              + " members. If it has more, further rounds find them.");
    }
    if (asked != null && first.pools().size() < asked) {
      remarks.add(
          Text.of(
              "Round one has %s, and not the %,d of %s: %s.",
              Prose.count(first.pools().size(), "pool"),
              asked,
              pools != null ? Setting.POOLS : Setting.POOLS_PER_ROUND,
              limits.maxPoolsPerItem() == Limits.UNLIMITED
                  ? "further ones would tell too little"
                  : Text.of("%s leaves no items for more", Setting.MAX_POOLS_PER_ITEM)));
    }
    if (poolsPerRound != null && chosen.isForScreens()) {
      if (EffectsSought.of(encoder.experiment().problem()).form() != EffectsSought.Form.RULE) {
        remarks.add(
            Text.of(
                "What is in doubt decides how large these rounds are, so %s changes nothing.",
                Setting.POOLS_PER_ROUND));
      }
    } else if (poolsPerRound != null && !chosen.goesOnUntilProven()) {
      remarks.add(
          Text.of(
              "The stated sizes decide how large these rounds are, so %s applies only if the"
                  + " results call for a wider search. For rounds of that size from the start, %s.",
              Setting.POOLS_PER_ROUND, Advice.ADD.with(Setting.DESIGN.with(Design.GUIDED))));
    }
    if (success != null
        && !chosen.isForScreens()
        && !CommandWording.promisesAChance(encoder)
        && (noise.falseNegative() == 0 || encoder.forecast().construction().isEmpty())) {
      remarks.add(
          Text.of(
              "%s changes nothing here: the plan is not sized for a chance of success.",
              Setting.SUCCESS));
    }
    return remarks;
  }

  private boolean hasOpenSizes() {
    return sizes != null && ANY_SIZE.matcher(sizes).find();
  }

  private InputException tooFewRounds(Experiment experiment) {
    Problem problem = experiment.problem();
    String limit = Prose.count(problem.rounds(), "round");
    if (design != null) {
      return new InputException(
          Setting.ROUNDS,
          "The %s design takes more than %s; %s.",
          experiment.design(),
          limit,
          Advice.MORE_ROUNDS_OR_USUAL_DESIGN.with());
    }
    return problem.bounds().isOneCause()
        ? new InputException(
            "%s no plan is sure to end in %s; give a size for each set, %s, or %s.",
            Advice.SIZES_ARE_MISSING.with(),
            limit,
            Advice.SUCH_AS.with(Setting.SIZES, "3,3"),
            Advice.ANY_NUMBER_OF_ROUNDS.with())
        : new InputException(
            Setting.ROUNDS,
            "With %s or %s, no plan is sure to end in %s; %s. %s saves rounds.",
            Setting.CAUSES,
            Setting.INHIBITORS,
            limit,
            Advice.ANY_NUMBER_OF_ROUNDS.with(),
            Advice.LARGER_ROUNDS.with());
  }

  private Problem problem(Items listed, int roundCount) {
    Items items = apart == null ? listed : listed.withApart(ApartFile.read(apart, listed));
    Sizes stated = sizesFor(items);
    Problem usual = Problem.of(stated.hasKinds() ? items : items.withKinds(List.of()), stated);
    Problem problem =
        usual
            .withRounds(roundCount)
            .withSuccess(Objects.requireNonNullElse(success, usual.success()))
            .withNoise(noise)
            .withLimits(limits);
    if (hitRate != null) {
      problem = problem.withHitRate(hitRate);
    }
    if (signal != null) {
      if (!noise.isNone()) {
        Setting rate = noise.falsePositive() > 0 ? Setting.FALSE_POSITIVE : Setting.FALSE_NEGATIVE;
        throw new InputException(
            "%s is for calls, and with %s the noise is learnt from the readings; %s.",
            rate, Setting.SIGNAL, Advice.LEAVE_OUT.with(rate));
      }
      problem = problem.withSignal(signal);
    }
    if (leastEffect != null) {
      problem =
          problem.withScreening(
              new Screening(
                  problem.screening().signal(),
                  OptionalDouble.of(leastEffect),
                  problem.screening().hitRate()));
    }
    return problem.withBounds(problem.bounds().with(causes, inhibitors));
  }

  private Sizes sizesFor(Items items) {
    if (sizes != null) {
      Sizes stated = Sizes.parse(ANY_SIZE.matcher(sizes).replaceAll("1-" + FIRST_GUESS), exact);
      if (kinds && !stated.hasKinds()) {
        throw new InputException(
            "%s does not say which kind each set lies in; write it like metal=1,ligand=5, or leave"
                + " it out for one set in each kind.",
            Setting.SIZES);
      }
      return stated;
    }
    if (exact) {
      throw new InputException(
          "%s is missing; give a size for each set, %s, or %s.",
          Setting.SIZES,
          Advice.SUCH_AS.with(Setting.SIZES, "3,3"),
          Advice.LEAVE_OUT.with(Setting.EXACT));
    }
    return kinds ? oneSetInEachKind(items) : Sizes.UNKNOWN;
  }

  private static Sizes oneSetInEachKind(Items items) {
    List<String> kinds = StatedItems.kinds(items);
    if (kinds.isEmpty()) {
      throw new InputException(
          "The items have no kinds; %s with a kind for each, or %s.",
          Advice.TABLE_WITH_KINDS.with(), Advice.LEAVE_OUT.with(Setting.KINDS));
    }
    return new Sizes(List.of(), kinds);
  }

  private Tuning tuning() {
    return new Tuning(
        unlessZero(pools, Setting.POOLS),
        paperConstants,
        1,
        unlessZero(poolsPerRound, Setting.POOLS_PER_ROUND));
  }

  /** {@link Tuning} takes 0 for a number that is not stated. */
  private static int unlessZero(@Nullable Integer number, Setting option) {
    if (number != null && number == 0) {
      throw new InputException("%s is 0; give 1 or more.", option);
    }
    return Objects.requireNonNullElse(number, 0);
  }

  private static int parseRounds(String text) {
    if (text.equalsIgnoreCase("any")) {
      return Problem.ANY_ROUNDS;
    }
    if (!text.matches("[123]")) {
      throw new InputException("%s is %s; give 1, 2, 3 or any.", Setting.ROUNDS, text);
    }
    return Integer.parseInt(text);
  }
}
