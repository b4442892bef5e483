package org.concgt.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.concgt.bench.internal.search.Search;
import org.concgt.model.Status;

/**
 * Measures {@code concgt run} on scripted tests: {@code bench/run searches [TRIALS [PATTERN
 * [unnoticed]]]}.
 *
 * <p>With {@code unnoticed}, a search is dropped once a repeat disagrees, and only the others are
 * counted. That is far quicker, and shows how often a flaky test passes for a steady one with
 * another answer.
 */
public final class RunFigures {
  private RunFigures() {}

  public static void main(String[] arguments) {
    int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 40;
    Pattern wanted =
        Pattern.compile(arguments.length > 1 ? arguments[1] : ".*", Pattern.CASE_INSENSITIVE);
    boolean unnoticedOnly = arguments.length > 2 && arguments[2].equals("unnoticed");
    System.out.println(
        "| case | test | trials | counted | wrongly confirmed | right | median runs | most runs |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
    for (RunCase each : RunCase.values()) {
      if (wanted.matcher(each.name()).matches()) {
        List<RunCase.Trial> done =
            LongStream.range(0, trials)
                .boxed()
                .flatMap(seed -> trial(each, seed, unnoticedOnly).stream())
                .toList();
        print(
            each.name(),
            each.title,
            trials,
            done.stream().filter(RunCase.Trial::wrong).count(),
            done.stream().filter(RunCase.Trial::right).count(),
            done.stream().mapToInt(RunCase.Trial::runs).toArray());
        if (each == RunCase.UNSTATED_NEEDS || each == RunCase.UNSTATED_LIBRARIES) {
          int[] runs =
              IntStream.range(0, trials)
                  .flatMap(seed -> each.runsOfDeltaDebugging(seed).stream())
                  .toArray();
          print(each.name(), "the same by delta debugging", trials, 0, runs.length, runs);
        }
      }
    }
    Stream.of(CostCase.values())
        .filter(each -> wanted.matcher(each.name()).matches())
        .forEach(each -> printCosts(each, trials));
    if (wanted.matcher("minimal").matches()) {
      MinimalCase.ALL.forEach(each -> printMinimal(each, trials));
    }
  }

  private static void printCosts(CostCase kind, int trials) {
    List<CostCase.Trial> done =
        LongStream.range(0, trials)
            .mapToObj(seed -> kind.run(seed, PoolSearch.Options.DEFAULT))
            .toList();
    int hits =
        done.stream().mapToInt(each -> each.outcome().findings().effects().hits().size()).sum();
    print(
        kind.name(),
        kind.title
            + "; "
            + done.stream().mapToInt(CostCase.Trial::held).sum()
            + " of "
            + hits
            + " intervals hold",
        trials,
        done.stream()
            .filter(each -> !each.right() && each.outcome().findings().status() == Status.CONFIRMED)
            .count(),
        done.stream().filter(CostCase.Trial::right).count(),
        done.stream().mapToInt(each -> each.outcome().runs()).toArray());
  }

  private static void printMinimal(MinimalCase kind, int trials) {
    List<PoolSearch.Outcome> done = LongStream.range(0, trials).mapToObj(kind::minimal).toList();
    long right =
        IntStream.range(0, trials)
            .filter(
                seed ->
                    done.get(seed).smallestPositive().size() == kind.needed()
                        && done.get(seed).smallestPositive().isIn(kind.culprits(seed)))
            .count();
    double worst =
        IntStream.range(0, trials)
            .mapToDouble(seed -> (double) done.get(seed).runs() / kind.runsOfPlainHalving(seed))
            .max()
            .orElse(0);
    print(
        "minimal",
        String.format(
            Locale.ROOT,
            "any %d of %d among %d; at worst %.2f times plain halving",
            kind.needed(),
            kind.members(),
            kind.items(),
            worst),
        trials,
        0,
        right,
        done.stream().mapToInt(PoolSearch.Outcome::runs).toArray());
    print(
        "minimal",
        "the same by plain halving",
        trials,
        0,
        trials,
        IntStream.range(0, trials).map(kind::runsOfPlainHalving).toArray());
  }

  private static void print(
      String kind, String title, int trials, long wrong, long right, int[] runs) {
    Arrays.sort(runs);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %d | %d | %d | %d | %d | %d |%n",
        kind.toLowerCase(Locale.ROOT),
        title,
        trials,
        runs.length,
        wrong,
        right,
        runs.length == 0 ? 0 : runs[runs.length / 2],
        IntStream.of(runs).max().orElse(0));
  }

  private static Optional<RunCase.Trial> trial(RunCase kind, long seed, boolean unnoticedOnly) {
    try {
      return Optional.of(
          kind.run(
              seed,
              new Search.Watcher() {
                @Override
                public void noticed(String sentence) {
                  if (unnoticedOnly) {
                    throw new Noticed();
                  }
                }
              }));
    } catch (Noticed noticed) {
      return Optional.empty();
    }
  }

  private static final class Noticed extends RuntimeException {}
}
