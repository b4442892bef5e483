package org.concgt.internal.pools;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Result;

/** One read-out by pools: a value, which is a call or a number, for every pool of a round. */
public final class PoolTable {
  /** How likely a column is to be the one that is meant. */
  public enum Rank {
    /** It is headed "result", or the user chose it. */
    RESULT,
    /** Nothing speaks for or against it. */
    OTHER,
    /** Its head says that it holds names, or describes other readings. */
    ASIDE
  }

  /**
   * One value.
   *
   * @param pool the pool's index, or -1 for a name that the options say to ignore
   */
  public record Entry(int pool, String name, Row row, String value, RowStatus status) {
    Entry(int pool, String name, Row row, String value) {
      this(pool, name, row, value, RowStatus.VALID);
    }
  }

  /**
   * Which part of a file it is.
   *
   * @param top its header, or else its first row
   * @param group what the rows that it was taken from hold in a column such as "target"
   * @param head empty without a header
   * @param options those that select it
   * @param note what the user should be told of how it was read; may be empty
   * @param roles empty unless it has a row for each pool
   */
  public record Origin(
      Table table,
      Row top,
      Optional<TableOptions.Condition> group,
      String head,
      Rank rank,
      TableOptions options,
      String note,
      Supplier<Optional<TableRoles>> roles) {
    /** The only values of a table. */
    static Origin whole(Table table, Row top, TableOptions options, String note) {
      return new Origin(
          table, top, Optional.empty(), "", Rank.RESULT, options, note, Optional::empty);
    }
  }

  private final Origin origin;
  private final int pools;
  private final Supplier<List<Entry>> entries;

  PoolTable(Origin origin, int pools, Supplier<List<Entry>> entries) {
    this.origin = origin;
    this.pools = pools;
    this.entries = entries;
  }

  public Origin origin() {
    return origin;
  }

  /** The values in the file's order. Unknown, repeated and missing pools are refused. */
  public List<Entry> entries() {
    return entries.get();
  }

  /** The results, if the table has nothing but pools and their calls, as most have. */
  public Optional<List<Result>> plainCalls() {
    List<Entry> all = entries();
    for (Entry entry : all) {
      if (entry.pool() == PoolNames.IGNORED || call(entry).isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(results(all));
  }

  /** The values as calls, in the order of the round's pools. */
  public List<Result> results() {
    return results(entries().stream().filter(entry -> entry.pool() != PoolNames.IGNORED).toList());
  }

  private List<Result> results(List<Entry> ofPools) {
    List<Result> results = new ArrayList<>(Collections.nCopies(pools, Result.LOST));
    for (Entry entry : ofPools) {
      Result call = call(entry).orElseThrow(() -> notAResult(entry));
      Result earlier = results.get(entry.pool());
      results.set(entry.pool(), earlier.equals(Result.LOST) ? call : earlier.plus(call));
    }
    // A round that failed throughout says so in every row; anything less is an unfilled template.
    if (results.stream().allMatch(Result.LOST::equals)
        && !ofPools.stream().allMatch(entry -> entry.value().equalsIgnoreCase("failed"))) {
      throw origin.table().error("no pool has a result; fill in positive or negative for each.");
    }
    return List.copyOf(results);
  }

  private Optional<Result> call(Entry entry) {
    return ResultWords.parse(origin.table().meant(entry.value()));
  }

  private InputException notAResult(Entry entry) {
    return origin
        .table()
        .error(
            entry.row(),
            "%s is not a result; write positive, negative or failed%s.",
            Texts.quote(entry.value()),
            Numbers.isNumber(entry.value())
                ? Text.of(", or %s for readings", Advice.GIVE_THRESHOLD.with(""))
                : Text.of(
                    ", or say what it means, as with %s",
                    Setting.MEANS.with(entry.value() + "=negative")));
  }
}
