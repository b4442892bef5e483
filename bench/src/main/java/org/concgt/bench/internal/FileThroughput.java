package org.concgt.bench.internal;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.decoder.DecodeOptions;
import org.concgt.decoder.Effort;
import org.concgt.decoder.FolderDecoder;
import org.concgt.decoder.ReadoutDecoding;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.FolderEncoder;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.oracle.Simulator;

/**
 * How long {@code decode --each} takes for a file with a column of calls for each read-out: from
 * opening the folder and reading the file to the last findings, in a JVM that is already running.
 *
 * @param correct the read-outs that ended in an answer, and the right one
 */
public record FileThroughput(
    Experiment experiment, int pools, int readouts, int threads, double seconds, int correct) {
  /**
   * One measurement for 1, 2, 4 and so on up to this many threads, after a shorter run to warm up.
   */
  public static List<FileThroughput> measure(Workload workload, int readouts, int mostThreads) {
    try {
      Path scratch = Files.createTempDirectory("concgt-bench");
      try {
        return measure(workload, readouts, mostThreads, scratch);
      } finally {
        MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot write the file to measure in %s (%s); make room there, or set java.io.tmpdir in"
              + " JAVA_OPTS.",
          System.getProperty("java.io.tmpdir"), e.getMessage());
    }
  }

  private static List<FileThroughput> measure(
      Workload workload, int readouts, int mostThreads, Path scratch) throws IOException {
    Path folder = scratch.resolve("experiment");
    Round round = FolderEncoder.plan(folder, Encoder.of(workload.experiment()), false).round();
    List<Simulator> labs = IntStream.range(0, readouts).mapToObj(workload::simulator).toList();
    DecodeOptions options =
        DecodeOptions.DEFAULT.withFiles(
            List.of(
                write(scratch.resolve("first.csv"), round, labs.subList(0, (readouts + 3) / 4))));
    FolderDecoder.decodeEach(folder, options);
    options = options.withFiles(List.of(write(scratch.resolve("all.csv"), round, labs)));
    List<FileThroughput> measured = new ArrayList<>();
    for (int doubled = 1; doubled < 2 * mostThreads; doubled *= 2) {
      int threads = Math.min(doubled, mostThreads);
      long start = System.nanoTime();
      List<ReadoutDecoding> all =
          FolderDecoder.decodeEach(
                  folder, options.withEffort(Effort.REPEATABLE.withThreads(threads)))
              .all();
      double seconds = (System.nanoTime() - start) / 1e9;
      int correct = 0;
      for (int i = 0; i < readouts; i++) {
        Optional<Findings> answer = all.get(i).findings().filter(it -> it.status().isAnswer());
        correct +=
            answer.flatMap(Findings::leading).equals(Optional.of(labs.get(i).truth())) ? 1 : 0;
      }
      measured.add(
          new FileThroughput(
              workload.experiment(), round.pools().size(), readouts, threads, seconds, correct));
    }
    return measured;
  }

  private static Path write(Path file, Round round, List<Simulator> labs) throws IOException {
    List<List<Result>> columns = labs.stream().map(lab -> lab.test(round)).toList();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("pool");
      for (int column = 1; column <= columns.size(); column++) {
        out.write(",mutant " + column);
      }
      for (int pool = 0; pool < round.pools().size(); pool++) {
        out.write("\n" + round.pools().get(pool).name());
        for (List<Result> column : columns) {
          out.write(column.get(pool).isPositive() ? ",1" : ",0");
        }
      }
    }
    return file;
  }
}
