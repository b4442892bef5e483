package org.concgt.internal.items;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.concgt.internal.table.ColumnHeads;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.model.Items;
import org.concgt.model.Location;

/** Reads items: one name a line, or a table that may give each item's kind and source well. */
public final class ItemsFile {
  private static final int ROWS_SEARCHED_FOR_HEADER = 50;
  private static final Pattern NAME = Pattern.compile("item( ?name)?");
  private static final Pattern KIND = Pattern.compile("kind");
  private static final Pattern TOTAL = Pattern.compile("(grand )?totals?|sum|average|mean");
  private static final CharMatcher SPACE = CharMatcher.is(' ');

  private ItemsFile() {}

  /** The items in the file's order. Names keep everything but the spaces around them. */
  public static Items read(Path path, TableOptions options) {
    TableFile file = TableFile.read(path, options);
    Table table = file.only(sheet -> header(sheet, options).isPresent());
    Optional<Row> header = header(table, options);
    if (header.isPresent()) {
      return columns(table, header.get(), options);
    }
    if (options.kindColumn().isPresent()) {
      throw table
          .error("--kinds names a column, but there is no header; add one, such as name,kind.")
          .about("--kinds");
    }
    if (options.column().isPresent() && options.header().equals(Optional.of(false))) {
      return unheaded(table, options.column().get());
    }
    List<Row> names = NameList.read(file, table);
    if (options.header().orElse(true)) {
      checkNoFooter(table, names, 0);
    }
    return items(table, names, 0, List.of());
  }

  /** The header of a table of several columns. */
  private static Optional<Row> header(Table table, TableOptions options) {
    if (options.header().equals(Optional.of(false))) {
      return Optional.empty();
    }
    List<Row> top =
        table.rows().subList(0, Math.min(table.rows().size(), ROWS_SEARCHED_FOR_HEADER));
    List<Row> wide = top.stream().filter(row -> row.filled().size() > 1).toList();
    if (options.column().isPresent()) {
      String name = Texts.fold(options.column().get());
      Optional<Row> named =
          top.stream()
              .filter(row -> row.cells().stream().map(Texts::fold).anyMatch(name::equals))
              .findFirst();
      if (named.isPresent()) {
        return named;
      }
    }
    int width = wide.stream().mapToInt(Row::width).max().orElse(0);
    boolean tabular =
        !table.sheet().isEmpty()
            || wide.size() * 2 > top.size()
            || options.column().isPresent()
            || (!wide.isEmpty() && wide.get(0).equals(top.get(0)));
    // A title such as "Name: Ada" can look like a header, but it is narrower than the table.
    List<Row> known = wide.stream().filter(row -> tabular && heads(row) > 0).toList();
    Optional<Row> best =
        known.stream()
            .filter(row -> heads(row) > 1)
            .findFirst()
            .or(() -> known.stream().filter(row -> row.width() == width).findFirst())
            .or(() -> known.stream().findFirst());
    if (best.isPresent()) {
      return best;
    }
    Optional<Row> widest = wide.stream().filter(row -> row.width() == width).findFirst();
    if (options.column().isPresent() && options.header().isEmpty() && !top.isEmpty()) {
      Row first = widest.orElse(top.get(0));
      table.require(first, options.column().get(), "--column");
      throw table
          .error(first, "this may be a header or an item; give --header or --no-header.")
          .about("--header");
    }
    return options.header().isPresent()
            && wide.size() * 2 > top.size()
            && options.column().isPresent()
        ? widest
        : Optional.empty();
  }

  private static int heads(Row row) {
    return row.find(ColumnHeads.ITEM).size()
        + row.find(ColumnHeads.WELL).size()
        + row.find(ColumnHeads.PLATE).size();
  }

  private static Items unheaded(Table table, String column) {
    if (table.rows().isEmpty()) {
      return items(table, List.of(), 0, List.of());
    }
    if (!column.matches("[1-9][0-9]{0,4}")) {
      throw table.error("with --no-header, give --column a number from 1.").about("--column");
    }
    return items(table, table.rows(), Integer.parseInt(column) - 1, List.of());
  }

  private static Items columns(Table table, Row header, TableOptions options) {
    List<Row> body =
        table.rows().stream()
            .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
            .toList();
    SourceColumns sources = SourceColumns.find(table, header, body);
    Optional<Integer> kind =
        options
            .kindColumn()
            .map(column -> table.require(header, column, "--kinds"))
            .or(() -> header.find(KIND).stream().findFirst());
    int name =
        options
            .column()
            .map(column -> table.require(header, column, "--column"))
            .orElseGet(() -> nameColumn(table, header, sources, kind));
    List<Row> rows = new ArrayList<>();
    for (Row row : body) {
      if (table.sheet().isEmpty() && row.width() > header.cells().size()) {
        throw table
            .error(
                row,
                "there are more cells than in the header; put quotes around a name that holds a"
                    + " delimiter, or give --delimiter none if each line is one name.")
            .about("--delimiter");
      }
      boolean vacant = row.cell(name).isEmpty() && row.filled().stream().allMatch(sources::include);
      if (!vacant) {
        rows.add(row);
      }
    }
    checkNoFooter(table, rows, name);
    Items items = items(table, rows, name, sources.read(rows));
    return kind.map(column -> items.withKinds(rows.stream().map(row -> row.cell(column)).toList()))
        .orElse(items);
  }

  private static void checkNoFooter(Table table, List<Row> rows, int name) {
    if (rows.isEmpty()) {
      return;
    }
    Row last = rows.get(rows.size() - 1);
    boolean sum = last.find(TOTAL).contains(name);
    if (sum || endsInNote(rows, name)) {
      throw table.error(
          last,
          "%s looks like a %s and not an item; remove the row, or move it up if it is an item.",
          Texts.quote(last.cell(name)),
          sum ? "sum" : "note");
    }
  }

  /** Whether the last row is a lone cell far wordier than any name, or wordier and set apart. */
  private static boolean endsInNote(List<Row> rows, int name) {
    int count = rows.size();
    if (count < 4 || rows.get(count - 1).filled().size() > 1) {
      return false;
    }
    Row last = rows.get(count - 1);
    int before = rows.get(count - 2).line();
    boolean apart = last.line() > before + 1 && before == rows.get(count - 3).line() + 1;
    int allowed = SPACE.countIn(last.cell(name)) - (apart ? 1 : 3);
    return rows.stream().limit(count - 1).allMatch(row -> SPACE.countIn(row.cell(name)) <= allowed);
  }

  private static int nameColumn(
      Table table, Row header, SourceColumns sources, Optional<Integer> kind) {
    List<Integer> aside = header.find(ColumnHeads.ASIDE);
    List<Integer> others =
        header.filled().stream()
            .filter(i -> !sources.include(i) && !aside.contains(i) && !kind.equals(Optional.of(i)))
            .toList();
    for (List<Integer> found : List.of(header.find(NAME), header.find(ColumnHeads.ITEM), others)) {
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw table
        .error(
            header,
            "it is not clear which column holds the names; give --column one of %s.",
            Texts.list(header.filled().stream().map(header::cell).toList()))
        .about("--column");
  }

  private static Items items(Table table, List<Row> rows, int column, List<Location> sources) {
    if (rows.isEmpty() || rows.size() > Items.MAX_NAMED) {
      throw table.error(
          "there are %,d items; give 1 to %,d names, one a line, or a number with --items.",
          rows.size(), Items.MAX_NAMED);
    }
    List<String> names = new ArrayList<>(rows.size());
    Map<String, Row> seen = new HashMap<>();
    for (Row row : rows) {
      String name = ItemNames.checked(table, row, row.cell(column));
      if (name.isEmpty()) {
        throw table.error(row, "the item's name is empty; name it, or remove the row.");
      }
      Row earlier = seen.putIfAbsent(ItemNames.look(name), row);
      if (earlier != null) {
        throw table.error(
            row,
            "the item %s is already on %s; give each item a name of its own.",
            Texts.quote(name),
            table.place(earlier));
      }
      names.add(name);
    }
    return Items.named(names, sources);
  }
}
