package org.concgt.internal.pools;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.model.Round;

/** A round's results: a table of pools and calls, or a list of the positive pools. */
public final class ResultsFile {
  /** The results in the order of the round's pools. */
  public static List<Result> read(Path file, Round round, TableOptions options) {
    TableFile read = TableFile.read(file, options);
    PoolNames names = new PoolNames(round, options.ignoredPools());
    List<PoolTable> found = List.of();
    if (!options.positives()) {
      Table table = read.only(sheet -> PoolTables.namesPools(sheet, names));
      found = PoolTables.evident(table, names, options);
      found = found.isEmpty() ? PoolTables.unheaded(table, names, options) : found;
    }
    List<PoolTable> results =
        found.stream().filter(each -> each.origin().rank() == PoolTable.Rank.RESULT).toList();
    found = results.isEmpty() ? found : results;
    if (found.size() > 1) {
      throw new InputException(
          "%s holds several read-outs; choose one with %s or %s.",
          file, Setting.COLUMN, Setting.WHERE);
    }
    return (found.isEmpty() ? PoolTables.positives(read, names) : found.get(0)).results();
  }

  /** Writes results so that {@code read} gives them back. Each replicate has a row. */
  public static void write(Appendable out, Round round, List<Result> results) throws IOException {
    checkArgument(results.size() == round.pools().size(), "one result per pool");
    boolean replicates = results.stream().anyMatch(result -> readings(result) > 1);
    CsvWriter csv = new CsvWriter(out);
    row(csv, replicates, "pool", "result", "replicate");
    for (int pool = 0; pool < results.size(); pool++) {
      Result result = results.get(pool);
      for (int i = 0; i < Math.max(1, readings(result)); i++) {
        String call =
            i < result.positives() ? "positive" : i < readings(result) ? "negative" : "failed";
        row(csv, replicates, round.pools().get(pool).name(), call, Integer.toString(i + 1));
      }
    }
  }

  private static int readings(Result result) {
    return result.positives() + result.negatives();
  }

  private static void row(
      CsvWriter csv, boolean replicates, String pool, String call, String number)
      throws IOException {
    if (replicates) {
      csv.row(pool, call, number);
    } else {
      csv.row(pool, call);
    }
  }
}
