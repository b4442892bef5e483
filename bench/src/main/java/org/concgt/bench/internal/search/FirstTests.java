package org.concgt.bench.internal.search;

import java.util.List;
import java.util.Optional;
import org.concgt.bench.internal.search.SearchState.Ending;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.oracle.internal.command.RunOracle;

/** The tests of all items and of no items, which tell whether there is anything to search for. */
final class FirstTests {
  /**
   * A test that fails for no reason in 1 run of 20 does so three times in a row in 1 case of 8000.
   */
  private static final int MOST_REPEATS_OF_NONE = 2;

  private final RunOracle oracle;
  private final ItemSet all;
  private Result ofAll = Result.LOST;
  private Result ofNone = Result.LOST;
  private Result ofOne = Result.LOST;
  private final SearchTerms terms;

  FirstTests(RunOracle oracle, SearchTerms terms) {
    this.oracle = oracle;
    this.terms = terms;
    all = ItemSet.all(terms.problem().items().count());
  }

  /**
   * Runs them, and says why a search would be pointless, if it would. All items are tested only if
   * they may share a pool.
   *
   * @param underWay whether a search has gone on from them before, whatever all items gave
   */
  Optional<Step.Stop> run(boolean underWay) {
    Problem problem = terms.problem();
    test(problem.isRestricted() ? List.of(none(1)) : List.of(all(1), none(1)));
    int repeats = terms.caution().repeats;
    for (int run = 2;
        run <= 1 + Math.min(repeats, MOST_REPEATS_OF_NONE)
            && ofNone.isPositive()
            && ofNone.negatives() == 0;
        run++) {
      test(List.of(none(run)));
    }
    boolean positiveWithNone =
        ofNone.positives() > 0 && ofNone.negatives() == 0 && !passesWithOneItem();
    boolean needsAll =
        !underWay
            && !problem.isRestricted()
            && problem.bounds().inhibitors() == 0
            && terms.start().isEmpty();
    if (problem.noise().falseNegative() > 0) {
      repeats = Math.max(repeats, Confirming.readingsNeeded(problem.noise(), false) - 1);
    }
    for (int run = 2;
        run <= 1 + repeats
            && needsAll
            && !positiveWithNone
            && ofAll.isNegative()
            && ofAll.positives() == 0;
        run++) {
      test(List.of(all(run)));
    }
    return positiveWithNone
        ? Optional.of(positiveWithNone())
        : needsAll && ofAll.positives() == 0 ? Optional.of(notPositiveWithAll()) : Optional.empty();
  }

  /** A test runner that is given no tests runs them all. The first item may be a culprit itself. */
  private boolean passesWithOneItem() {
    PoolConstraint constraint = PoolConstraint.of(terms.problem());
    for (int item : new int[] {0, all.size() - 1}) {
      ItemSet one = constraint.completed(ItemSet.of(item));
      if (oracle.mayTakeNoneForAll()
          && !ofAll.isNegative()
          && !takesNoneForAll()
          && one.size() < all.size()
          && constraint.admits(one)) {
        ofOne =
            ofOne.plus(
                oracle
                    .testFirst(
                        List.of(
                            new RunOracle.FirstTest(RunOracle.ONE + (item == 0 ? "" : "-2"), one)))
                    .get(0));
      }
    }
    return takesNoneForAll();
  }

  private RunOracle.FirstTest all(int run) {
    return new RunOracle.FirstTest(RunOracle.ALL + (run == 1 ? "" : "-" + run), all);
  }

  private static RunOracle.FirstTest none(int run) {
    return new RunOracle.FirstTest(RunOracle.NONE + (run == 1 ? "" : "-" + run), ItemSet.EMPTY);
  }

  private void test(List<RunOracle.FirstTest> tests) {
    List<Result> results = oracle.testFirst(tests);
    for (int i = 0; i < tests.size(); i++) {
      if (tests.get(i).pool().isEmpty()) {
        ofNone = ofNone.plus(results.get(i));
      } else {
        ofAll = ofAll.plus(results.get(i));
      }
    }
  }

  private Step.Stop positiveWithNone() {
    return ofAll.isNegative()
        ? new Step.Stop(
            Ending.INVERTED,
            Facts.Kind.CONTRADICTION,
            "The test is positive with no items and negative with all, so there is nothing to"
                + " search for.")
        : new Step.Stop(
            Ending.ALWAYS_POSITIVE,
            Facts.Kind.CONTRADICTION,
            "The test is positive with no items at all, so the items are not the cause, unless an"
                + " earlier run left something behind.");
  }

  private Step.Stop notPositiveWithAll() {
    return ofAll.isNegative()
        ? new Step.Stop(
            Ending.NEVER_POSITIVE,
            Facts.Kind.NO_EFFECT,
            "The test is negative with all items"
                + (ofAll.negatives() > 1 ? ", " + ofAll.negatives() + " times in a row" : "")
                + ", so there are no sets to find, unless an item masks them.")
        : new Step.Stop(
            Ending.NO_RESULT,
            Facts.Kind.UNDECIDED,
            "With all items the test gave no result, and a search must start from a positive"
                + " pool.");
  }

  /** Whether the test seems to take no items for all. */
  boolean takesNoneForAll() {
    return ofOne.negatives() > 0;
  }

  int count() {
    Result total = ofAll.plus(ofNone).plus(ofOne);
    return total.positives() + total.negatives();
  }

  /**
   * The readings that stand for a round's first pool: a design that opens with all items need not
   * test them again.
   */
  Optional<Result> opening(Round round) {
    return Optional.of(ofAll)
        .filter(result -> round.number() == 1 && round.pools().get(0).contents().equals(all));
  }

  /** Adds the readings that the first round does not hold. */
  void addTo(ResultLog log, Round first) {
    log.add(RunOracle.NONE, ItemSet.EMPTY, takesNoneForAll() ? Result.NEGATIVE : ofNone);

    if (opening(first).isEmpty() && !ofAll.equals(Result.LOST)) {
      log.add(RunOracle.ALL, all, ofAll);
    }
  }
}
