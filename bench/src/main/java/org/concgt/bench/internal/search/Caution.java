package org.concgt.bench.internal.search;

/** How many runs a search spends on doubting its results. */
public enum Caution {
  /** The test is known to be steady: nothing is repeated. */
  STEADY(0, 0, 6, 60),
  /** A person answers, whose time is dear, and who can take an answer back. */
  PERSON(1, 3, 2, 0),
  /** A person who is sure of each answer. */
  STEADY_PERSON(0, 0, 2, 0),
  /** A failure that shows in 70% of the runs escapes five repeats in 1 case of 1000. */
  COMMAND(5, 12, 6, 60);

  /** How often a negative result is repeated that would end the search. */
  final int repeats;

  /** How often a pool must have turned negative before the failure counts as gone. */
  final int readingsOfSilence;

  /** The spot checks of an answer. */
  final int spotChecks;

  /** About how many further pools may go into explaining a contradiction. */
  final int poolsToExplain;

  Caution(int repeats, int readingsOfSilence, int spotChecks, int poolsToExplain) {
    this.repeats = repeats;
    this.readingsOfSilence = readingsOfSilence;
    this.spotChecks = spotChecks;
    this.poolsToExplain = poolsToExplain;
  }

  boolean isPerson() {
    return this == PERSON || this == STEADY_PERSON;
  }
}
