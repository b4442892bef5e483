package org.concgt.internal.pools;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.concgt.internal.message.Advice;
import org.concgt.internal.pools.PoolTable.Entry;
import org.concgt.internal.pools.PoolTable.Origin;
import org.concgt.internal.pools.PoolTable.Rank;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.lab.TableOptions.Condition;
import org.concgt.message.Setting;

/**
 * Results that give the pools no rows of their own: under the pools as heads, or in the plan's
 * order.
 */
final class PoolColumns {
  private static final int ROWS_SEARCHED_FOR_HEADER = 50;

  /** Fewer cells could be anything. */
  private static final int FEWEST_POOLS = 3;

  /** A read-out for each row under a header that names the pools. */
  static List<PoolTable> across(Table table, PoolNames names, TableOptions options) {
    List<Row> rows = table.rows();
    for (int i = 0; i < Math.min(rows.size() - 1, ROWS_SEARCHED_FOR_HEADER); i++) {
      Row header = rows.get(i);
      if (header.width() < Math.max(FEWEST_POOLS, names.count() / 2)
          || header.width() > 2 * names.count() + ROWS_SEARCHED_FOR_HEADER) {
        continue;
      }
      Map<Integer, Integer> pools = new LinkedHashMap<>();
      for (int column : header.filled()) {
        if (!Numbers.isNumber(header.cell(column))) {
          names.named(header.cell(column)).ifPresent(pool -> pools.put(column, pool));
        }
      }
      Row next = rows.get(i + 1);
      boolean most = i == 0 ? pools.size() * 2 > names.count() : pools.size() >= names.count();
      // Pools that are named after wells leave the table to be read by wells.
      if (most
          && pools.size() >= FEWEST_POOLS
          && header.filled().size() <= 2 * pools.size()
          && !names.areWells()
          && !isRowOfMap(rows, i)
          && pools.keySet().stream()
                      .map(next::cell)
                      .map(table::meant)
                      .filter(PoolColumns::isValue)
                      .count()
                  * 2
              > pools.size()) {
        return under(table, header, pools, names, options);
      }
    }
    return List.of();
  }

  /** A plate map may have all pools in one row, under its column numbers. */
  private static boolean isRowOfMap(List<Row> rows, int at) {
    Row row = rows.get(at);
    int first = row.filled().get(0);
    return at > 0
        && row.cell(first).matches("[A-Z]")
        && Numbers.isNumber(rows.get(at - 1).cell(first + 1));
  }

  private static boolean isValue(String cell) {
    return !cell.isEmpty()
        && (Numbers.isNumber(cell)
            || ResultWords.parse(cell).isPresent()
            || Texts.fold(cell).startsWith("undet"));
  }

  private static List<PoolTable> under(
      Table table, Row header, Map<Integer, Integer> pools, PoolNames names, TableOptions options) {
    int first = pools.keySet().iterator().next();
    for (int column : header.filled()) {
      if (column > first && !pools.containsKey(column) && header.cell(column).matches(".*[0-9]")) {
        throw names.unknown(table, header, header.cell(column));
      }
    }
    Set<Integer> seen = new HashSet<>();
    pools.forEach(
        (column, pool) -> {
          if (!seen.add(pool) && pool != PoolNames.IGNORED && !options.replicates()) {
            throw table.error(
                header,
                "pool %s heads two columns; remove one, or %s if it was tested more than once.",
                Texts.quote(header.cell(column)),
                Advice.SWITCH_ON.with(Setting.REPLICATES));
          }
        });
    names.requireAll(
        table, seen::contains, "Add a column for each, with \"failed\" if it has no result");
    String labels = Table.columnNames(header).get(0);
    Predicate<Row> wanted = table.filter(header, options.where());
    List<PoolTable> found = new ArrayList<>();
    for (Row row : table.rows()) {
      if (row.line() > header.line() && wanted.test(row) && !PoolRows.isNote(row)) {
        String head = first > 0 ? row.cell(0) : "";
        TableOptions chosen =
            first > 0 ? options.withCondition(new Condition(labels, head)) : options;
        Origin origin =
            new Origin(table, row, Optional.empty(), head, Rank.OTHER, chosen, "", Optional::empty);
        Function<Integer, Entry> entry =
            at -> new Entry(requireNonNull(pools.get(at)), header.cell(at), row, row.cell(at));
        found.add(
            new PoolTable(
                origin, names.count(), () -> pools.keySet().stream().map(entry).toList()));
      }
    }
    if (found.isEmpty()) {
      throw table.error(header, "no row meets %s; check the value.", Setting.WHERE);
    }
    return found;
  }

  /**
   * One line or one column of nothing but calls, as many as there are pools, under at most a head.
   */
  static Optional<PoolTable> inOrder(Table whole, PoolNames names, TableOptions options) {
    Table table = whole.rows().size() <= 2 ? whole.splitAtSpaces() : whole;
    List<Row> rows = table.rows();
    if (!rows.isEmpty()
        && rows.get(0).filled().size() == 1
        && !rows.get(0).find(PoolRows.RESULT_OR_READOUT).isEmpty()) {
      rows = rows.subList(1, rows.size());
    }
    if (rows.size() > 1
        && (rows.size() != names.count() || rows.stream().anyMatch(row -> row.width() > 1))) {
      return Optional.empty();
    }
    List<Entry> entries = new ArrayList<>();
    for (Row row : rows) {
      for (String cell : row.cells().subList(0, row.width())) {
        String call = CharMatcher.anyOf("[] ").trimFrom(cell);
        if (entries.size() == names.count() || ResultWords.parse(table.meant(call)).isEmpty()) {
          return Optional.empty();
        }
        entries.add(new Entry(entries.size(), names.name(entries.size()), row, call));
      }
    }
    if (entries.size() < Math.max(FEWEST_POOLS, names.count())) {
      return Optional.empty();
    }
    String note =
        "The file names no pools, so its calls were taken in the plan's order, "
            + names.span()
            + ".";
    return Optional.of(
        new PoolTable(
            Origin.whole(table, rows.get(0), options, note), names.count(), () -> entries));
  }
}
