package org.concgt.internal.table;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.errorprone.annotations.FormatMethod;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.lab.TableOptions;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.jspecify.annotations.Nullable;

/** A text file or one sheet of a workbook. Empty rows show only as gaps in the line numbers. */
public final class Table {
  private static final int MOST_SPANS_SHOWN = 8;

  private final Path file;
  private final String sheet;
  private final char delimiter;
  private final List<Row> rows;
  private final BitSet padded;
  private final TableOptions options;

  Table(
      Path file,
      String sheet,
      char delimiter,
      List<Row> rows,
      BitSet padded,
      TableOptions options) {
    this.options = options;
    this.padded = padded;
    this.file = file;
    this.sheet = sheet;
    this.delimiter = delimiter;
    this.rows = Collections.unmodifiableList(rows);
  }

  /** The sheet's name; empty for a text file. */
  public String sheet() {
    return sheet;
  }

  /** What separates the cells of a text file; a line feed if nothing does. */
  public char delimiter() {
    return delimiter;
  }

  /** What the user said about the file. */
  public TableOptions options() {
    return options;
  }

  /** What the user said that a cell means, or else the cell. */
  public String meant(String cell) {
    if (options.meanings().isEmpty()) {
      return cell;
    }
    return options.meanings().entrySet().stream()
        .filter(each -> Texts.areSameValue(each.getKey(), cell))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(cell);
  }

  /** The rows that hold something. */
  public List<Row> rows() {
    return rows;
  }

  /** The same table with some of its rows. */
  public Table keeping(Predicate<Row> kept) {
    return withRows(rows.stream().filter(kept).toList());
  }

  /** So many rows from the first on, or all. */
  public List<Row> top(int count) {
    return rows.subList(0, Math.min(rows.size(), count));
  }

  public Table withRows(List<Row> others) {
    return new Table(file, sheet, delimiter, others, padded, options);
  }

  /**
   * Whether a line of a text file holds delimiters and nothing else, as an empty row of a grid
   * does.
   */
  public boolean isPadded(int line) {
    return padded.get(line);
  }

  /** The same table with cells that end at spaces, if nothing else separates them. */
  public Table splitAtSpaces() {
    if (delimiter != '\n' || !sheet.isEmpty()) {
      return this;
    }
    RowCollector split = new RowCollector(file, Purpose.VALUES, options);
    Splitter spaces = Splitter.on(Texts.SPACE).omitEmptyStrings();
    rows.forEach(row -> split.add(row.line(), spaces.split(row.cell(0))));
    return split.finish(sheet, ' ');
  }

  /** The column with this head, or else with this number from 1. */
  public Optional<Integer> column(Row header, String name) {
    List<Integer> named = called(header, name, Texts::fold);
    named = named.isEmpty() ? called(header, name, Texts::look) : named;
    if (named.size() > 1) {
      throw error(
              header,
              "columns %d and %d are both called %s; %s the number of one.",
              named.get(0) + 1,
              named.get(1) + 1,
              Texts.quote(name),
              Advice.SET_TO.with(Setting.COLUMN))
          .about(Setting.COLUMN);
    }
    if (named.isEmpty() && name.matches("[1-9][0-9]{0,4}")) {
      return Optional.of(Integer.parseInt(name) - 1).filter(i -> i < header.cells().size());
    }
    return named.stream().findFirst();
  }

  private static List<Integer> called(Row header, String name, UnaryOperator<String> form) {
    String wanted = form.apply(name);
    return header.filled().stream().filter(i -> form.apply(header.cell(i)).equals(wanted)).toList();
  }

  /**
   * For each column, what {@link #column} finds it by: its head, or its number if that is empty or
   * repeated.
   */
  public static List<String> columnNames(Row header) {
    Multiset<String> heads = HashMultiset.create(Lists.transform(header.cells(), Texts::fold));
    return IntStream.range(0, header.cells().size())
        .mapToObj(
            i ->
                header.cell(i).isEmpty() || heads.count(Texts.fold(header.cell(i))) > 1
                    ? Integer.toString(i + 1)
                    : header.cell(i))
        .toList();
  }

  /** Like {@link #column}, for a column that an option names and that must be there. */
  public int require(Row header, String name, Setting option) {
    try {
      return require(header, name);
    } catch (InputException e) {
      throw e.about(option);
    }
  }

  /** Like {@link #column}, for a column that the file's format demands. */
  public int require(Row header, String name) {
    String heads = Texts.list(header.filled().stream().map(header::cell).toList());
    return column(header, name)
        .orElseThrow(
            () ->
                error(header, "there is no column %s; choose from %s.", Texts.quote(name), heads));
  }

  /** Tells the rows under a header that meet all conditions. */
  public Predicate<Row> filter(Row header, List<TableOptions.Condition> conditions) {
    Predicate<Row> all = row -> true;
    for (TableOptions.Condition condition : conditions) {
      int column = require(header, condition.column(), Setting.WHERE);
      String value = Texts.fold(condition.value());
      all = all.and(row -> Texts.fold(row.cell(column)).equals(value));
    }
    return all;
  }

  /** How users count: {@code line 7} of a text file, {@code row 7} of a sheet. */
  public String place(Row row) {
    return (sheet.isEmpty() ? "line " : "row ") + row.line();
  }

  /** The row's place, after the sheet's name if there is one. */
  public String placeInFile(Row row) {
    return (sheet.isEmpty() ? "" : "sheet " + sheet + ", ") + place(row);
  }

  /** Such as {@code lines 3, 7 to 9}, after the sheet's name if there is one. */
  public String places(BitSet lines) {
    List<String> spans = new ArrayList<>();
    for (int from = lines.nextSetBit(0);
        from >= 0;
        from = lines.nextSetBit(lines.nextClearBit(from))) {
      int to = lines.nextClearBit(from) - 1;
      spans.add(from + (to > from ? " to " + to : ""));
    }
    int shown = Math.min(spans.size(), MOST_SPANS_SHOWN);
    return (sheet.isEmpty() ? "line" : "sheet " + sheet + ", row")
        + (lines.cardinality() > 1 ? "s " : " ")
        + String.join(", ", spans.subList(0, shown))
        + (shown < spans.size() ? " and more" : "");
  }

  /** A complaint about a row. */
  @FormatMethod
  public InputException error(Row row, String format, Object... arguments) {
    return new InputException("%s, %s: %s", name(), place(row), Text.of(format, arguments))
        .at(placeOf(OptionalInt.of(row.line())));
  }

  /** A complaint about the whole table. */
  @FormatMethod
  public InputException error(String format, Object... arguments) {
    return new InputException("%s: %s", name(), Text.of(format, arguments))
        .at(placeOf(OptionalInt.empty()));
  }

  private InputException.Place placeOf(OptionalInt line) {
    return new InputException.Place(file, Optional.of(sheet).filter(name -> !name.isEmpty()), line);
  }

  /** A table is the same however its rows were split. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Table that && file.equals(that.file) && sheet.equals(that.sheet);
  }

  @Override
  public int hashCode() {
    return Objects.hash(file, sheet);
  }

  /** The file, and the sheet if it has one. */
  public Message name() {
    return nameWith(file);
  }

  /** The name without the file's folder, for a note that is kept or forwarded. */
  public String shortName() {
    return nameWith(String.valueOf(file.getFileName())).toString();
  }

  private Message nameWith(Object place) {
    return Text.of("%s%s", place, sheet.isEmpty() ? "" : ", sheet " + Texts.quote(sheet));
  }

  @Override
  public String toString() {
    return name().toString();
  }
}
