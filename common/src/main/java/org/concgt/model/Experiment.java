package org.concgt.model;

/**
 * Everything that is fixed before the first pool is made.
 *
 * @param designVersion the {@link Design#VERSION} under which it was planned. An experiment keeps
 *     the terms of proof that it began with.
 */
public record Experiment(
    Problem problem, Design design, long seed, Tuning tuning, Plating plating, int designVersion) {
  /** A quarter of a plate of 96 wells. */
  private static final int USUAL_POOLS_PER_ROUND = 24;

  /** An experiment that is planned now. */
  public Experiment(Problem problem, Design design, long seed, Tuning tuning, Plating plating) {
    this(problem, design, seed, tuning, plating, Design.VERSION);
  }

  /** An experiment with the default design for the problem. */
  public static Experiment of(Problem problem, long seed) {
    if (problem.isScreen()) {
      return of(problem, Design.SCREENING, seed);
    }
    if (problem.rounds() == Problem.ANY_ROUNDS) {
      return of(problem, Design.SEQUENTIAL, seed);
    }

    return of(problem, problem.sizesSayAll() ? Design.BALANCED : Design.GUIDED, seed);
  }

  /** An experiment with default tuning and plates. */
  public static Experiment of(Problem problem, Design design, long seed) {
    return new Experiment(problem, design, seed, Tuning.DEFAULT, Plating.DEFAULT);
  }

  /** The same experiment on another problem. */
  public Experiment withProblem(Problem problem) {
    return new Experiment(problem, design, seed, tuning, plating, designVersion);
  }

  /** The same experiment with another seed. */
  public Experiment withSeed(long seed) {
    return new Experiment(problem, design, seed, tuning, plating, designVersion);
  }

  /** The same experiment with other tuning. */
  public Experiment withTuning(Tuning tuning) {
    return new Experiment(problem, design, seed, tuning, plating, designVersion);
  }

  /** Whether a later round is planned to guard against a wrong result in round one. */
  public boolean checksRoundOne() {
    return design.takesStatedRounds() && problem.rounds() > 1 && problem.noise().isNone();
  }

  /** About how many pools a round has when the guided search chooses them, after any design. */
  public int poolsPerRound() {
    if (tuning.poolsPerRound() > 0) {
      return tuning.poolsPerRound();
    }
    return design.testsOneAtATime() ? tuning.width() : USUAL_POOLS_PER_ROUND;
  }

  /** The problem's items. */
  public Items items() {
    return problem.items();
  }
}
