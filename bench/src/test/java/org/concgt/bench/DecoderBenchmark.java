package org.concgt.bench;

import org.concgt.model.Design;
import org.concgt.model.Findings;
import org.concgt.model.Noise;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Each decoder on one thread, from results in memory to findings. See {@link Cases} for problems.
 */
public class DecoderBenchmark extends Timed {
  private static final int CASES = 200;

  /** The cases of one problem. */
  @State(Scope.Thread)
  public abstract static class Input {
    Cases cases;

    abstract Cases draw(int count);

    @Setup
    public void setUp() {
      cases = draw(CASES);
    }

    Findings decode() {
      return cases.next().decode(Cases.TO_THE_END);
    }
  }

  /** One balanced round. */
  public static class Exact extends Input {
    @Param({
      "96/2+2/44",
      "96/1-2+1-2/70/1+2",
      "384/4/54",
      "384/3+3/72",
      "384/2+2+2/72",
      "1000/3+3/80",
      "1000/1-3+1-3/176/1+3",
      "1000/1+5/480",
      "1000/5+5/134",
      "10000/3+3/104",
      "100000/3+3/130"
    })
    public String problem;

    @Override
    Cases draw(int count) {
      return new Cases(Design.BALANCED, problem, Noise.NONE, count);
    }
  }

  /** One balanced round, at 2% false positives and 5% false negatives. */
  public static class Noisy extends Input {
    @Param({"96/2+2/60", "384/3+3/100", "1000/3+3/120"})
    public String problem;

    @Override
    Cases draw(int count) {
      return new Cases(Design.BALANCED, problem, new Noise(0.02, 0.05), count);
    }
  }

  /** The disjunct design. */
  public static class Disjunct extends Input {
    @Param({"1000/1-3+1-3", "10000/1-3+1-3"})
    public String problem;

    @Override
    Cases draw(int count) {
      return new Cases(Design.DISJUNCT, problem, Noise.NONE, count);
    }
  }

  /** Both rounds of sampling-2 with sizes 8,8, whose time should grow as the log of the items. */
  public static class Sampling extends Input {
    @Param({"10", "15", "20", "25", "30"})
    public int log2Items;

    @Override
    Cases draw(int count) {
      return new Cases(Design.SAMPLING_2, (1 << log2Items) + "/8+8", Noise.NONE, count);
    }
  }

  /** All rounds of the sequential design. */
  public static class Sequential extends Input {
    @Param({"1000/3+3", "10000/5+5"})
    public String problem;

    @Override
    Cases draw(int count) {
      return new Cases(Design.SEQUENTIAL, problem, Noise.NONE, count);
    }
  }

  @Benchmark
  public Findings exact(Exact input) {
    return input.decode();
  }

  @Benchmark
  public Findings noisy(Noisy input) {
    return input.decode();
  }

  @Benchmark
  public Findings disjunct(Disjunct input) {
    return input.decode();
  }

  @Benchmark
  public Findings sampling(Sampling input) {
    return input.decode();
  }

  @Benchmark
  public Findings sequential(Sequential input) {
    return input.decode();
  }
}
