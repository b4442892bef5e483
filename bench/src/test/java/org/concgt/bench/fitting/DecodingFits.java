package org.concgt.bench.fitting;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.encoder.internal.prediction.DecodingWork;
import org.concgt.model.Explanation;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Round;

/** The constants of {@link DecodingWork}: how long the exact search takes. */
final class DecodingFits {
  /** The beam search begins with so many items. */
  private static final int EARLY_ITEMS = 128;

  /** An estimate matters only near the planner's limit, and leaves out what short searches cost. */
  private static final double LEAST_MILLIS = 50;

  /** Beyond that limit, the decoder may give up before it has done the estimated work. */
  private static final double MOST_MILLIS = 500;

  private static final int TRIALS = 12;

  private static final Method ESTIMATE =
      Private.method(
          DecodingWork.class,
          "estimate",
          Problem.class,
          MatrixShape.class,
          int[].class,
          double.class);
  private static final Method STEPS = Private.method(ESTIMATE.getReturnType(), "steps");
  private static final List<Constant> PER_NODE =
      Constant.fields(DecodingWork.class, "STEPS_PER_NODE");
  private static final Constant EARLY =
      Constant.field(DecodingWork.class, "NEGATIVES_OF_EARLY_ITEMS");

  private DecodingFits() {}

  static List<Fit> all() {
    List<Fit.Case> times = new ArrayList<>();
    for (int items : new int[] {2000, 3000, 5000}) {
      for (String sizes : List.of("3,3", "4,4", "5,5", "3,3,3")) {
        millis(Cases.problem(items, sizes)).ifPresent(times::add);
      }
    }
    List<Fit.Case> shares = new ArrayList<>();
    for (int items : new int[] {30_000, 100_000}) {
      for (String sizes : List.of("2,2", "3,3", "5,5", "2,2,2")) {
        shares.add(earlyNegatives(Cases.problem(items, sizes).withRounds(1)));
      }
    }
    return List.of(
        new Fit(PER_NODE, Fit.Scale.RELATIVE, times),
        new Fit(List.of(EARLY), Fit.Scale.ABSOLUTE, shares));
  }

  /** The processor time of decoding round one, where a step is meant to be a nanosecond. */
  private static Optional<Fit.Case> millis(Problem problem) {
    int[] truth = problem.sizes().maxima();
    Encoder encoder = Cases.balanced(problem);
    Round first = encoder.first();
    MatrixShape shape = Cases.shape(problem, first);
    DoubleSupplier forecast =
        () ->
            (double) Private.call(STEPS, Private.call(ESTIMATE, null, problem, shape, truth, 1))
                / 1e6;
    if (forecast.getAsDouble() < LEAST_MILLIS || forecast.getAsDouble() > MOST_MILLIS) {
      return Optional.empty();
    }
    // One more trial comes first, for the JIT.
    Cases.decodeFirst(encoder, first, TRIALS);
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    for (int seed = 0; seed < TRIALS; seed++) {
      Cases.decodeFirst(encoder, first, seed);
    }
    double millis = (clock.getCurrentThreadCpuTime() - start) / 1e6 / TRIALS;
    return Optional.of(new Fit.Case(Cases.name(problem), millis, forecast));
  }

  /** The negative pools of the items that are in fewest, as a share of those of all items. */
  private static Fit.Case earlyNegatives(Problem problem) {
    Round first = Cases.balanced(problem).first();
    double sum = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      Explanation hidden = Cases.hidden(problem, seed);
      int[] negatives = new int[problem.items().count()];
      for (Pool pool : first.pools()) {
        if (!hidden.isPositive(pool.contents())) {
          pool.contents().list().forEach(item -> negatives[item]++);
        }
      }
      sum +=
          IntStream.of(negatives).sorted().limit(EARLY_ITEMS).average().orElseThrow()
              / IntStream.of(negatives).average().orElseThrow();
    }
    return new Fit.Case(Cases.name(problem), sum / TRIALS, EARLY::value);
  }
}
