package org.concgt.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.concgt.bench.internal.SimulatedExperiment;
import org.concgt.encoder.ImportedPlan;
import org.concgt.encoder.internal.items.ItemsFile;
import org.concgt.encoder.internal.plans.PlanFile;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.output.AtomicFile;
import org.concgt.internal.pools.ResultsFile;
import org.concgt.lab.TableOptions;
import org.concgt.model.Design;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Writing and reading each kind of file, at one size and ten times it. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FilesBenchmark extends Timed {
  /** A temporary folder with the files to read. */
  @State(Scope.Thread)
  public abstract static class Scratch {
    Path folder;

    abstract void fill() throws IOException;

    @Setup
    public void setUp() throws IOException {
      folder = Files.createTempDirectory("concgt-benchmark");
      fill();
    }

    @TearDown
    public void tearDown() throws IOException {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** A plan of 100 pools, and a list of item names. */
  public static class Plan extends Scratch {
    @Param({"10000", "100000"})
    public int items;

    SimulatedExperiment planned;
    ExperimentFolder written;
    Path names;

    @Override
    void fill() throws IOException {
      planned = new Cases(Design.BALANCED, items + "/3+3/100", Noise.NONE, 1).next();
      written = write("plan");
      names =
          Files.write(
              folder.resolve("items.txt"),
              IntStream.range(0, items).mapToObj(item -> "compound-" + item).toList());
    }

    ExperimentFolder write(String name) {
      return ExperimentFolder.create(
          folder.resolve(name),
          planned.experiment(),
          planned.rounds().get(0).round(),
          Optional.empty());
    }
  }

  /** The results of one round. */
  public static class Results extends Scratch {
    @Param({"1000", "10000"})
    public int pools;

    TestedRound tested;
    Path file;

    @Override
    void fill() {
      tested =
          new Cases(Design.BALANCED, "1000/3+3/" + pools, Noise.NONE, 1).next().rounds().get(0);
      file = folder.resolve("results.csv");
      write();
    }

    void write() {
      AtomicFile.write(file, out -> ResultsFile.write(out, tested.round(), tested.results()));
    }
  }

  /** The time includes deleting the last copy, since a plan is never overwritten. */
  @Benchmark
  public ExperimentFolder writePlan(Plan input) throws IOException {
    Path copy = input.folder.resolve("copy");
    if (Files.exists(copy)) {
      MoreFiles.deleteRecursively(copy, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    return input.write("copy");
  }

  @Benchmark
  public List<Round> readPlan(Plan input) {
    return ExperimentFolder.open(input.written.path()).rounds();
  }

  /** Reads pools.csv as a plan made by another tool. */
  @Benchmark
  public ImportedPlan importPlan(Plan input) {
    return PlanFile.read(input.written.poolsFile(1), TableOptions.DEFAULT);
  }

  @Benchmark
  public Items readItems(Plan input) {
    return ItemsFile.read(input.names, TableOptions.DEFAULT, new Remarks());
  }

  @Benchmark
  public void writeResults(Results input) {
    input.write();
  }

  @Benchmark
  public List<Result> readResults(Results input) {
    return ResultsFile.read(input.file, input.tested.round(), TableOptions.DEFAULT);
  }
}
