package org.concgt.decoder.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concgt.decoder.internal.assay.Assay;
import org.concgt.decoder.internal.assay.CallsWithErrorRates;
import org.concgt.decoder.internal.assay.Observation;
import org.concgt.model.Contents;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Measurement;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.TestMatrix;
import org.concgt.model.TestedRound;
import org.jspecify.annotations.Nullable;

/**
 * The pools and results of all rounds as one list.
 *
 * <p>When a pool is repeated, its readings count towards the first of them, and the repeat itself
 * has none.
 */
public final class Evidence {
  /** The most items times pools that are listed for a design that would not list them itself. */
  private static final long MOST_CELLS = 1L << 27;

  private final Experiment experiment;
  private final Assay assay;
  private final Provenance provenance;
  private final List<TestedRound> rounds;
  private final List<Test> tests;
  private final long[] positives;
  private final long[] negatives;
  private final List<String> disputed = new ArrayList<>();
  private final List<String> lost = new ArrayList<>();
  private @Nullable TestMatrix matrix;

  /**
   * A pool with all its readings.
   *
   * @param leaning above 0 if they favour a positive pool, and below 0 if a negative one
   */
  public record Test(Pool pool, int round, Result result, int leaning) implements Observation {
    private static Test of(Pool pool, int round, Result result, Assay assay) {
      return new Test(pool, round, result, assay.leaning(result));
    }

    public boolean isPositive() {
      return leaning > 0;
    }

    public boolean isNegative() {
      return leaning < 0;
    }

    @Override
    public Contents contents() {
      return pool.contents();
    }

    public boolean contradicts(Explanation explanation) {
      return explanation.isPositive(contents()) ? isNegative() : isPositive();
    }
  }

  /** The evidence at the stated error rates, for an engine that weighs every pool. */
  public Evidence(Experiment experiment, List<TestedRound> rounds) {
    this(experiment, Assay.of(experiment.problem().noise()), rounds, Provenance.PLAIN_CALLS, true);
  }

  /**
   * @param weighsEveryPool whether the engine takes any pools, and not just its design's
   */
  public Evidence(
      Experiment experiment,
      Assay assay,
      List<TestedRound> rounds,
      Provenance provenance,
      boolean weighsEveryPool) {
    this.provenance = provenance;
    this.experiment = experiment;
    this.assay = assay;
    this.rounds = List.copyOf(rounds);
    tests = new ArrayList<>(rounds.get(0).results().size());
    Map<Contents, Integer> firsts = new HashMap<>();
    // The other designs' engines read round one by position, and one exact round has no need.
    boolean mergesRoundOne =
        assay instanceof CallsWithErrorRates || (rounds.size() > 1 && weighsEveryPool);
    for (TestedRound tested : rounds) {
      int number = tested.round().number();
      ItemSet measured =
          tested.measurements().isEmpty()
              ? ItemSet.EMPTY
              : ItemSet.of(
                  tested.measurements().stream()
                      .mapToInt(Measurement::pool)
                      .filter(pool -> pool >= 0)
                      .toArray());
      for (int i = 0; i < tested.results().size(); i++) {
        Pool pool = tested.round().pools().get(i);
        Result result = tested.results().get(i);
        if (result.positives() + result.negatives() == 0 && !measured.contains(i)) {
          lost.add(pool.name());
        }
        Integer first =
            rounds.size() > 1 || mergesRoundOne
                ? firsts.putIfAbsent(pool.contents(), tests.size())
                : null;
        if (first != null && (number > 1 || mergesRoundOne)) {
          Test earlier = tests.get(first);
          tests.set(
              first,
              Test.of(earlier.pool(), earlier.round(), earlier.result().plus(result), assay));

          result = Result.LOST;
        }
        tests.add(Test.of(pool, number, result, assay));
      }
    }
    positives = new long[TestMatrix.words(tests.size())];
    negatives = new long[positives.length];
    for (int i = 0; i < tests.size(); i++) {
      Test test = tests.get(i);
      int up = test.result().positives();
      int down = test.result().negatives();
      // Results are as good as random, so branching on them is slow.
      positives[i >>> 6] |= (long) (-test.leaning() >>> 31) << i;
      negatives[i >>> 6] |= (long) (test.leaning() >>> 31) << i;
      if (up + down > 1 && up > 0 && down > 0) {
        disputed.add(test.pool().name());
      }
    }
  }

  public Experiment experiment() {
    return experiment;
  }

  public Provenance provenance() {
    return provenance;
  }

  /** Whether listing every pool is quick. */
  public boolean isListable() {
    return matrix != null || (long) items() * tests.size() <= MOST_CELLS;
  }

  /** How often the pool was tested, with or without a result. */
  public int copies(Contents pool) {
    return (int) tests.stream().filter(test -> test.contents().equals(pool)).count();
  }

  /** The clause for results of which none counts as positive. */
  public String noPositives() {
    return hasPositiveReading()
        ? "No positive reading held up when its pool was read again"
        : "No pool was positive";
  }

  /** Whether any reading was positive, be it believed or not. */
  public boolean hasPositiveReading() {
    return tests.stream().anyMatch(test -> test.result().positives() > 0);
  }

  public Assay assay() {
    return assay;
  }

  /** Whether the assay could have given these results, if the rule is true. */
  public boolean allows(Explanation rule) {
    return assay.allows(tests, rule::isPositive);
  }

  public Problem problem() {
    return experiment.problem();
  }

  public int items() {
    return experiment.items().count();
  }

  /** The rounds with their results as they were read. */
  public List<TestedRound> rounds() {
    return rounds;
  }

  /** Every pool of every round, in order. */
  public List<Test> tests() {
    return tests;
  }

  /** How many pools came after round one. */
  public int laterPools() {
    return tests.size() - rounds.get(0).results().size();
  }

  /** The items of each positive pool. */
  public List<ItemSet> positivePools() {
    return tests.stream().filter(Test::isPositive).map(test -> test.contents().list()).toList();
  }

  /** The items of each negative pool. */
  public List<ItemSet> negativePools() {
    return tests.stream().filter(Test::isNegative).map(test -> test.contents().list()).toList();
  }

  /** The pools without a reading of their own. */
  public List<String> lost() {
    return lost;
  }

  /** The pools whose readings disagree with each other. */
  public List<String> disputed() {
    return disputed;
  }

  /** The pools whose results an explanation contradicts. */
  public List<String> against(Explanation explanation) {
    long[] expected = new long[TestMatrix.words(tests.size())];
    for (List<ItemSet> cause : explanation.causes()) {
      long[] caused = new long[expected.length];
      Arrays.fill(caused, -1L);
      for (ItemSet set : cause) {
        long[] met = poolsOf(set.toArray(), caused);
        Arrays.setAll(caused, word -> caused[word] & met[word]);
      }
      Arrays.setAll(expected, word -> expected[word] | caused[word]);
    }
    long[] inhibited = poolsOf(explanation.inhibitors().toArray(), expected);
    Arrays.setAll(expected, word -> expected[word] & ~inhibited[word]);
    List<String> names = new ArrayList<>();
    for (int word = 0; word < expected.length; word++) {
      long wrong = (expected[word] & negatives[word]) | (~expected[word] & positives[word]);
      for (; wrong != 0; wrong &= wrong - 1) {
        names.add(tests.get(word * 64 + Long.numberOfTrailingZeros(wrong)).pool().name());
      }
    }
    return names;
  }

  /** The pools that hold any of the items; right at least for those in {@code among}. */
  private long[] poolsOf(int[] items, long[] among) {
    long[] met = new long[among.length];
    for (int item : items) {
      for (int word = 0; word < met.length; word++) {
        if (matrix != null) {
          met[word] |= matrix.columns()[item * met.length + word];
          continue;
        }
        for (long open = among[word] & ~met[word]; open != 0; open &= open - 1) {
          int i = word << 6 | Long.numberOfTrailingZeros(open);
          met[word] |= i < tests.size() && tests.get(i).contents().contains(item) ? 1L << i : 0;
        }
      }
    }
    return met;
  }

  /** The positive tests, as bits in the order of {@link #tests}. Never write to them. */
  public long[] positives() {
    return positives;
  }

  /** Like {@link #positives}. */
  public long[] negatives() {
    return negatives;
  }

  /** A row for each of {@link #tests}. This lists every pool. */
  public TestMatrix matrix() {
    if (matrix == null) {
      matrix = TestMatrix.stack(rounds.stream().map(each -> each.round().matrix(items())).toList());
    }
    return matrix;
  }
}
