package org.concgt.bench;

import static org.concgt.model.Design.BALANCED;
import static org.concgt.model.Design.DISJUNCT;
import static org.concgt.model.Design.HALVING;
import static org.concgt.model.Design.LAS_VEGAS;
import static org.concgt.model.Design.LEAVE_ONE_OUT;
import static org.concgt.model.Design.SAMPLING_1;
import static org.concgt.model.Design.SAMPLING_2;
import static org.concgt.model.Design.SAMPLING_3;
import static org.concgt.model.Design.SEQUENTIAL;
import static org.concgt.model.Problem.ANY_ROUNDS;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.concgt.bench.internal.Throughput;
import org.concgt.encoder.Encoder;
import org.concgt.internal.output.AtomicFile;
import org.concgt.model.Counting;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;

/** Draws the plots of the docs into a folder, and prints their points. */
final class Plots {
  private static final Sizes SIZES = Sizes.exactly(3, 3);
  private static final int[] ITEMS = {100, 300, 1000, 3000, 10_000, 30_000, 100_000};
  private static final Duration EACH_POINT = Duration.ofMillis(2500);

  // Okabe and Ito's colours, which the colour-blind can tell apart. A family of designs shares one.
  private static final String BLUE = "#0072b2";
  private static final String GREEN = "#007a59";
  private static final String RED = "#d55e00";
  private static final String PURPLE = "#b05a8b";
  private static final String SOLID = "none";
  private static final String DASHED = "7 4";
  private static final String DOTTED = "2 3";

  private Plots() {}

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    AtomicFile.write(folder.resolve("pools.svg"), out -> out.write(pools()));
    AtomicFile.write(folder.resolve("decoding.svg"), out -> out.write(decoding()));
  }

  private static String pools() {
    return Chart.draw(
        "Pools of each design",
        "Two sets of exactly 3, at 99% success or better; means over all rounds, as concgt compare"
            + " gives them",
        "pools",
        List.of(
            line("counting bound", "black", SOLID, n -> Counting.bound(n, SIZES), ITEMS),
            line("balanced, 1 round", BLUE, SOLID, pools(BALANCED, 1), ITEMS),
            line("balanced, 2 rounds", BLUE, DASHED, pools(BALANCED, 2), ITEMS),
            line("sequential", GREEN, SOLID, pools(SEQUENTIAL, ANY_ROUNDS), ITEMS),
            line("halving", GREEN, DASHED, pools(HALVING, ANY_ROUNDS), ITEMS),
            line("leave-one-out", GREEN, DOTTED, pools(LEAVE_ONE_OUT, ANY_ROUNDS), ITEMS),
            line("disjunct", PURPLE, SOLID, pools(DISJUNCT, 1), ITEMS),
            line("sampling-1", RED, "12 3 2 3", pools(SAMPLING_1, 1), ITEMS),
            line("sampling-2", RED, SOLID, pools(SAMPLING_2, 2), ITEMS),
            line("sampling-3", RED, DASHED, pools(SAMPLING_3, 3), ITEMS),
            line("las-vegas", RED, DOTTED, pools(LAS_VEGAS, ANY_ROUNDS), ITEMS)));
  }

  private static IntToDoubleFunction pools(Design design, int rounds) {
    return items -> encoder(design, items, rounds, Noise.NONE).forecast().meanPools();
  }

  private static String decoding() {
    int[] listed = {100, 1000, 10_000, 100_000};
    int[] unlisted = {100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1 << 30};
    return Chart.draw(
        "Time of one decode",
        "Two sets of exactly 3, on one core, as concgt bench measures it; noisy has 2% and 5%"
            + " errors",
        "milliseconds",
        List.of(
            line("exact", BLUE, SOLID, millis(BALANCED, 1, Noise.NONE), listed),
            line("noisy", BLUE, DASHED, millis(BALANCED, 1, new Noise(0.02, 0.05)), listed),
            line("disjunct", PURPLE, SOLID, millis(DISJUNCT, 1, Noise.NONE), listed),
            line("sequential", GREEN, SOLID, millis(SEQUENTIAL, ANY_ROUNDS, Noise.NONE), listed),
            line("sampling-2", RED, SOLID, millis(SAMPLING_2, 2, Noise.NONE), unlisted)));
  }

  /** Not a number where the search may have been cut short, which would flatter it. */
  private static IntToDoubleFunction millis(Design design, int rounds, Noise noise) {
    // The JIT compiles this decoder first, or the line's first point would pay for that.
    Throughput.measure(encoder(design, 1000, rounds, noise), EACH_POINT);
    return items -> {
      Throughput measured = Throughput.measure(encoder(design, items, rounds, noise), EACH_POINT);
      return measured.nearTimeLimit() ? Double.NaN : 1000 / measured.decodesPerSecond();
    };
  }

  private static Encoder encoder(Design design, int items, int rounds, Noise noise) {
    Problem problem = Problem.of(Items.numbered(items), SIZES).withRounds(rounds).withNoise(noise);
    return Encoder.of(Experiment.of(problem, design, 1));
  }

  private static Chart.Line line(
      String name, String colour, String dashes, IntToDoubleFunction value, int... items) {
    List<Chart.Point> points = new ArrayList<>();
    for (int count : items) {
      double y = value.applyAsDouble(count);
      System.out.printf(Locale.ROOT, "%-20s %,13d items %,12.3f%n", name, count, y);
      if (!Double.isNaN(y)) {
        points.add(new Chart.Point(count, y));
      }
    }
    return new Chart.Line(name, colour, dashes, points);
  }
}
