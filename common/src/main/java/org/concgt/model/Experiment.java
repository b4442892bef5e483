package org.concgt.model;

/** Everything that is fixed before the first pool is made. */
public record Experiment(
    Problem problem, Design design, long seed, Tuning tuning, Plating plating) {
  /** An experiment with the default design for the problem's rounds. */
  public static Experiment of(Problem problem, long seed) {
    return of(
        problem,
        problem.rounds() == Problem.ANY_ROUNDS ? Design.SEQUENTIAL : Design.BALANCED,
        seed);
  }

  /** An experiment with default tuning and plates. */
  public static Experiment of(Problem problem, Design design, long seed) {
    return new Experiment(problem, design, seed, Tuning.DEFAULT, Plating.DEFAULT);
  }

  /** The same experiment on another problem. */
  public Experiment withProblem(Problem problem) {
    return new Experiment(problem, design, seed, tuning, plating);
  }

  /** The same experiment with another seed. */
  public Experiment withSeed(long seed) {
    return new Experiment(problem, design, seed, tuning, plating);
  }

  /** The same experiment with other tuning. */
  public Experiment withTuning(Tuning tuning) {
    return new Experiment(problem, design, seed, tuning, plating);
  }

  /** Whether a later round is planned to guard against a wrong result in round one. */
  public boolean checksRoundOne() {
    return design.takesStatedRounds() && problem.rounds() > 1 && problem.noise().isNone();
  }

  /** The problem's items. */
  public Items items() {
    return problem.items();
  }
}
