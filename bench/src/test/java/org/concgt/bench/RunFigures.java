package org.concgt.bench;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.concgt.bench.internal.search.Search;

/** Measures `concgt run` on scripted tests: bench/run searches [TRIALS [PATTERN]]. */
public final class RunFigures {
  private RunFigures() {}

  public static void main(String[] arguments) {
    int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 40;
    Pattern wanted =
        Pattern.compile(arguments.length > 1 ? arguments[1] : ".*", Pattern.CASE_INSENSITIVE);
    System.out.println(
        "| case | test | trials | wrongly confirmed | right | median runs | most runs |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
    for (RunCase each : RunCase.values()) {
      if (wanted.matcher(each.name()).matches()) {
        List<RunCase.Trial> done =
            LongStream.range(0, trials)
                .mapToObj(seed -> each.run(seed, Search.Watcher.NONE))
                .toList();
        int[] runs = done.stream().mapToInt(RunCase.Trial::runs).sorted().toArray();
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %d | %d | %d | %d | %d |%n",
            each.name().toLowerCase(Locale.ROOT),
            each.title,
            trials,
            done.stream().filter(RunCase.Trial::wrong).count(),
            done.stream().filter(RunCase.Trial::right).count(),
            runs[trials / 2],
            runs[trials - 1]);
      }
    }
  }
}
