package org.concgt.encoder;

import static java.util.Comparator.comparingDouble;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Problem;

/** Every design sized for one problem, and which of them to pick. */
public final class Comparison {
  /** More rounds are worth a mention if they leave at most this share of the pools. */
  private static final double CHEAPER = 0.9;

  private static final Comparator<Encoder> BY_POOLS =
      comparingDouble((Encoder each) -> Math.rint(each.forecast().meanPools()))
          .thenComparingDouble(each -> each.forecast().meanRounds());

  private final Problem problem;
  private final List<Encoder> fitting = new ArrayList<>();
  private final Map<Design, Message> objections = new EnumMap<>(Design.class);

  private record Sizing(Design design, Optional<Encoder> encoder, Message objection) {
    static Sizing of(Experiment experiment) {
      try {
        return new Sizing(experiment.design(), Optional.of(Encoder.sized(experiment)), Text.EMPTY);
      } catch (UnsuitableDesignException unsuitable) {
        return new Sizing(experiment.design(), Optional.empty(), unsuitable.objection());
      }
    }
  }

  private Comparison(Experiment asked) {
    problem = asked.problem();
    List<Experiment> all =
        Design.plannable().stream().flatMap(design -> variants(asked, design)).toList();
    for (Sizing sizing : all.parallelStream().map(Sizing::of).toList()) {
      sizing.encoder.ifPresentOrElse(
          fitting::add, () -> objections.putIfAbsent(sizing.design, sizing.objection));
    }
    fitting.forEach(each -> objections.remove(each.experiment().design()));
  }

  /** Sizes every design for the experiment's problem and tuning. Its own design plays no part. */
  public static Comparison of(Experiment experiment) {
    return new Comparison(experiment);
  }

  private static Stream<Experiment> variants(Experiment asked, Design design) {
    // A screen has one design, which serves nothing else.
    if (asked.problem().isScreen() != design.isForScreens()) {
      return Stream.empty();
    }
    return (design.takesStatedRounds()
            ? Stream.of(1, 2, 3)
            : Stream.of(asked.problem().isScreen() ? asked.problem().rounds() : Problem.ANY_ROUNDS))
        .map(asked.problem()::withRounds)
        .map(
            problem ->
                new Experiment(problem, design, asked.seed(), asked.tuning(), asked.plating()));
  }

  /** The designs that apply, with {@code balanced} once for each number of rounds. */
  public List<Encoder> fitting() {
    return Collections.unmodifiableList(fitting);
  }

  /** Why each other design does not apply, in words that complete "This design ...". */
  public Map<Design, String> objections() {
    return Maps.transformValues(objectionMessages(), Message::toString);
  }

  /** The same as messages. */
  public Map<Design, Message> objectionMessages() {
    return Collections.unmodifiableMap(objections);
  }

  /**
   * The design with the fewest pools within the problem's rounds. If a fixed round one keeps all of
   * those below the problem's success, it is the one that comes nearest. Where the cost depends on
   * what is there, it is the default design for the problem.
   */
  public Optional<Encoder> pick() {
    if (!problem.sizesSayAll()) {
      Design usual = Experiment.of(problem, 0).design();
      return fitting.stream().filter(each -> each.experiment().design().equals(usual)).findFirst();
    }
    return fitting.stream()
        .filter(each -> each.forecast().isWithin(problem.rounds()))
        .min(comparingDouble(this::shortfall).thenComparing(BY_POOLS));
  }

  /** What more rounds would buy: each design takes clearly fewer pools than the one before. */
  public List<Encoder> slower() {
    List<Encoder> slower = new ArrayList<>();
    Comparator<Encoder> byRounds = comparingDouble(each -> Math.rint(each.forecast().meanRounds()));
    Optional<Encoder> last = pick();
    for (Encoder each : fitting.stream().sorted(byRounds.thenComparing(BY_POOLS)).toList()) {
      if (!Double.isNaN(each.forecast().meanPools())
          && !each.forecast().isWithin(problem.rounds())
          && last.map(other -> improves(each, other)).orElse(true)) {
        slower.add(each);
        last = Optional.of(each);
      }
    }
    return slower;
  }

  private boolean improves(Encoder one, Encoder other) {
    return shortfall(one) <= shortfall(other)
        && one.forecast().meanPools() <= CHEAPER * other.forecast().meanPools();
  }

  private double shortfall(Encoder encoder) {
    return Math.max(0, problem.success() - encoder.forecast().success());
  }
}
