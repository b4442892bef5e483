package org.concgt.model;

import com.google.common.base.Joiner;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.concgt.message.Setting;

/** The pooling designs. The encoder and the decoder each have their half of every one. */
public enum Design {
  BALANCED(Kind.STATED_ROUNDS),
  SEQUENTIAL(Kind.ONE_AT_A_TIME),
  DISJUNCT(Kind.OWN_ROUNDS),
  HALVING(Kind.OWN_ROUNDS),
  LEAVE_ONE_OUT(Kind.OWN_ROUNDS),
  SAMPLING_1(Kind.SAMPLING),
  SAMPLING_2(Kind.SAMPLING),
  SAMPLING_3(Kind.SAMPLING),
  LAS_VEGAS(Kind.SAMPLING),
  /** Round one was made by another tool. */
  IMPORTED(Kind.MADE_ELSEWHERE),
  /** Each round holds pools on which the rules that fit so far disagree. It needs no sizes. */
  GUIDED(Kind.UNTIL_PROVEN),
  /**
   * For readings, and for many hits: later rounds settle the effects that are in doubt, and then
   * measure each hit alone.
   */
  SCREENING(Kind.FOR_SCREENS);

  /** The version of the designs' constructions. It rises when a seed comes to give other pools. */
  public static final int VERSION = 3;

  private enum Kind {
    STATED_ROUNDS,
    OWN_ROUNDS,
    UNTIL_PROVEN,
    ONE_AT_A_TIME,
    SAMPLING,
    FOR_SCREENS,
    MADE_ELSEWHERE
  }

  private final Kind kind;

  Design(Kind kind) {
    this.kind = kind;
  }

  /**
   * Whether the design spreads its pools over as many rounds as the problem states, and checks its
   * answer in the last. Any other design takes the rounds that its algorithm has.
   */
  public boolean takesStatedRounds() {
    return kind == Kind.STATED_ROUNDS;
  }

  /**
   * Whether the design takes as many rounds as it needs to prove its answer, and so needs no sizes.
   */
  public boolean goesOnUntilProven() {
    return kind == Kind.UNTIL_PROVEN || testsOneAtATime();
  }

  /**
   * Whether the design chooses its later pools itself, by an algorithm that trusts every result.
   */
  public boolean hasStepsOfItsOwn() {
    return kind == Kind.OWN_ROUNDS || isSampling() || testsOneAtATime();
  }

  /** Whether each pool waits for the result of the one before, as {@code --rounds any} allows. */
  public boolean testsOneAtATime() {
    return kind == Kind.ONE_AT_A_TIME;
  }

  /** Whether the design tests random samples, so that its promise is over the draw of the pools. */
  public boolean isSampling() {
    return kind == Kind.SAMPLING;
  }

  /**
   * Whether the design serves the problems that are {@linkplain Problem#isScreen screens}, and no
   * others.
   */
  public boolean isForScreens() {
    return kind == Kind.FOR_SCREENS;
  }

  /** Whether another tool made round one, so that its pool names and wells are that tool's. */
  public boolean isMadeElsewhere() {
    return kind == Kind.MADE_ELSEWHERE;
  }

  /** The designs that can be planned. */
  public static List<Design> plannable() {
    return Arrays.stream(values()).filter(design -> !design.isMadeElsewhere()).toList();
  }

  /** The design with this name, such as {@code leave-one-out}. */
  public static Design named(String name) {
    for (Design design : values()) {
      if (design.toString().equalsIgnoreCase(name)) {
        return design;
      }
    }
    String all = Joiner.on(", ").join(plannable());
    throw new InputException(
        Setting.DESIGN, "There is no design \"%s\"; choose from %s.", name, all);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
