package org.concgt.encoder.internal.plans;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.encoder.internal.items.NameGrid;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.NameLists;
import org.concgt.internal.table.ColumnHeads;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.lab.TableOptions;
import org.concgt.model.Location;

/**
 * A plan whose cells are lists: of each pool's items, or of each item's pools.
 *
 * @param header without cells if there is none
 */
record CellLists(
    Table table, TableOptions options, int column, NameLists lists, Row header, List<Row> body) {
  private static final int ROWS_SAMPLED = 200;
  private static final int COLUMNS_SEARCHED = 20;
  private static final Pattern MEMBERS =
      Pattern.compile(
          "(pool )?(members|contents?|components|composition|mixture|combination|subset)");
  private static final Pattern WELLS = Pattern.compile("wells?" + ColumnHeads.LABEL + "s?");
  private static final Pattern ANY_NAME = Pattern.compile("names?|ids?|identifier");

  /** The plan of a plate map whose wells list their items. */
  static Optional<Membership> onPlates(Table table, Remarks notes) {
    if (table.top(ROWS_SAMPLED).stream()
        .flatMap(row -> row.cells().stream().skip(1))
        .filter(PlanMatrix::isMark)
        .anyMatch(cell -> !cell.isEmpty() && !cell.equals("1"))) {
      return Optional.empty();
    }
    List<NameGrid> maps = NameGrid.find(table);
    List<String> cells =
        maps.stream().flatMap(map -> map.entries().stream()).map(NameGrid.Entry::text).toList();
    if (cells.stream().allMatch(PlanMatrix::isMark)) {
      return Optional.empty();
    }
    NameLists lists = NameLists.of(cells).orElse(null);
    if (lists == null || maps.get(0).holdsNumbers()) {
      throw Pairs.notAPlan(
          table, maps.get(0).header(), "it is a plate of readings or of single names");
    }
    List<String> plates = NameGrid.plateNames(maps);
    List<PoolPlaces.Placed> placed = new ArrayList<>();
    for (int i = 0; i < maps.size(); i++) {
      for (NameGrid.Entry entry : maps.get(i).entries()) {
        Location place = new Location(maps.size() > 1 ? plates.get(i) : "", entry.well());
        lists
            .split(entry.text())
            .forEach(item -> placed.add(new PoolPlaces.Placed(entry.row(), place, item)));
      }
    }
    notes.add("Each well of the plate map was taken for a pool.");
    return Optional.of(PoolPlaces.wellsAsPools(table, placed));
  }

  /** The plan, if a column holds such lists. */
  static Optional<Membership> inColumn(Table table, TableOptions options, Remarks notes) {
    List<Row> top = table.top(ROWS_SAMPLED);
    int width = Math.min(COLUMNS_SEARCHED, top.stream().mapToInt(Row::width).max().orElse(0));
    List<CellLists> found =
        IntStream.range(0, width)
            .mapToObj(column -> at(table, top, column, options))
            .flatMap(Optional::stream)
            .filter(CellLists::isPlan)
            .toList();
    // Readings with decimal commas look like lists of two.
    return Stream.concat(
            found.stream().filter(each -> !each.holdsNumbers()),
            found.stream().filter(each -> each.isHead(ColumnHeads.ITEM, MEMBERS, ColumnHeads.POOL)))
        .findFirst()
        .map(each -> each.read(notes));
  }

  private static Optional<CellLists> at(
      Table table, List<Row> top, int column, TableOptions options) {
    Optional<NameLists> lists = NameLists.of(Lists.transform(top, row -> row.cell(column)));
    Predicate<String> isList =
        cell -> NameLists.isBracketed(cell) || lists.orElseThrow().split(cell).size() > 1;
    Optional<Row> first =
        top.stream().filter(row -> lists.isPresent() && isList.test(row.cell(column))).findFirst();
    if (first.isEmpty()) {
      return Optional.empty();
    }
    // Titles are narrower than the table.
    List<Row> rows =
        table.rows().stream()
            .dropWhile(row -> row.filled().size() < Math.min(2, first.get().filled().size()))
            .toList();
    Row start = rows.get(0);
    boolean headed =
        options
            .header()
            .orElse(
                !start.equals(first.get())
                    && (NameLists.isBracketed(first.get().cell(column))
                        || start.cells().stream().noneMatch(cell -> cell.matches(".*[0-9]"))
                        || !start.find(ColumnHeads.POOL, ColumnHeads.ITEM).isEmpty()));
    return Optional.of(
        new CellLists(
            table,
            options,
            column,
            lists.orElseThrow(),
            headed ? start : new Row(start.line(), List.of()),
            rows.subList(headed ? 1 : 0, rows.size())));
  }

  private boolean holdsNumbers() {
    return body.stream().allMatch(row -> Numbers.isNumber(row.cell(column)));
  }

  private boolean isHead(Pattern... heads) {
    return header.find(heads).contains(column);
  }

  /** "Doe, Jo" is no list, and neither is a remark. */
  private boolean isPlan() {
    if (body.isEmpty() || label().filter(label -> !isDistinct(label)).isPresent()) {
      return false;
    }
    if (body.stream()
        .map(row -> row.cell(column))
        .allMatch(cell -> cell.isEmpty() || NameLists.isBracketed(cell))) {
      return true;
    }
    boolean matrix =
        body.get(0).width() > 2
            && column == 0
            && body.stream()
                .flatMap(row -> row.cells().stream().skip(1))
                .allMatch(PlanMatrix::isMark);
    boolean known = isHead(ColumnHeads.ITEM, ColumnHeads.POOL, MEMBERS, WELLS);
    boolean shared =
        !body.stream()
            .map(row -> row.cell(column))
            .distinct()
            .flatMap(cell -> lists.split(cell).stream())
            .allMatch(new HashSet<>()::add);
    return !matrix
        && (known || header.cells().isEmpty())
        && (shared || isHead(MEMBERS) || (known && header.cell(column).matches(".*[sS]")));
  }

  private boolean isDistinct(int label) {
    int plate =
        PoolPlaces.under(header)
            .filter(places -> places.well() == label)
            .map(PoolPlaces::plate)
            .orElse(-1);
    return body.stream()
        .map(row -> row.cell(plate) + " " + row.cell(label))
        .allMatch(new HashSet<>()::add);
  }

  /** The column that names each row's pool or item. */
  private Optional<Integer> label() {
    Stream<Integer> headed = header.find(ColumnHeads.POOL, ColumnHeads.ITEM, WELLS).stream();
    Stream<Integer> before =
        body.get(0).filled().stream()
            .filter(other -> other < column && !header.find(ColumnHeads.VALUE).contains(other))
            .filter(other -> body.stream().noneMatch(row -> Pairs.isValue(row.cell(other))));
    return Stream.concat(headed.filter(other -> other != column), before).findFirst();
  }

  private boolean rowsArePools(Optional<Integer> label) {
    if (label.isEmpty()
        || isHead(ColumnHeads.ITEM, MEMBERS)
        || header.find(ColumnHeads.POOL).contains(label.get())) {
      return true;
    }
    if (header.find(ColumnHeads.ITEM).contains(label.get())
        && !header.find(ANY_NAME).contains(label.get())) {
      return false;
    }
    return RowLists.rowsArePools(table, Lists.transform(body, row -> row.cell(label.get())));
  }

  private Membership read(Remarks notes) {
    Optional<Integer> label = label();
    boolean rowsArePools = options.rowsArePools().orElseGet(() -> rowsArePools(label));
    Optional<PoolPlaces> places =
        PoolPlaces.under(header).filter(found -> rowsArePools && found.well() != column);
    List<String> keys =
        label
            .map(at -> Lists.transform(body, row -> row.cell(at)))
            .orElseGet(() -> Membership.numbers(body.size()));
    notes.add(
        "Each row was taken for "
            + (rowsArePools ? "a pool, and lists its items" : "an item, and lists its pools")
            + (label.isEmpty() ? ". The rows have no names, and were numbered from 1." : "."));
    if (rowsArePools
        && IntStream.range(column + 1, body.get(0).width())
            .anyMatch(
                other ->
                    body.stream()
                        .anyMatch(
                            row ->
                                !row.cell(other).isEmpty()
                                    && (Numbers.isNumber(row.cell(other))
                                        || Pairs.isValue(row.cell(other)))))) {
      notes.add(
          Text.of(
              "If the values beside the lists are the results, %s.",
              Advice.DECODE_SAME_FILE.with()));
    }
    if (places.isPresent() && label.equals(Optional.of(places.get().well()))) {
      List<Row> single = new ArrayList<>();
      for (Row row : body) {
        for (String item : lists.split(row.cell(column))) {
          List<String> cells =
              List.of(row.cell(places.get().plate()), row.cell(places.get().well()), item);
          single.add(new Row(row.line(), cells));
        }
      }
      return new PoolPlaces(0, 1).asPools(table, header, single, 2);
    }
    Membership plan =
        RowLists.plan(table, body, keys, row -> lists.split(row.cell(column)), rowsArePools);
    return places.isPresent() && label.isPresent()
        ? places.get().place(plan, body, label.get())
        : plan;
  }
}
