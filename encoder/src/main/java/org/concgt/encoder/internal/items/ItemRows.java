package org.concgt.encoder.internal.items;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.Items;

/** Takes the names from rows that each hold an item, in whatever form the file has them. */
final class ItemRows {

  private static final CharMatcher SPACE = CharMatcher.is(' ');
  private static final List<String> CONTROLS =
      List.of("blank", "dmso", "control", "ctrl", "ntc", "empty", "vehicle", "water", "h2o");
  private static final Pattern CONTROL =
      Pattern.compile("(?i)(?<![a-z])(" + String.join("|", CONTROLS) + ")s?(?![a-z])");

  /** Points out the items that are called like blanks or controls. */
  static void noteControls(List<String> names, Remarks notes) {
    List<String> found = names.stream().filter(ItemRows::isControl).toList();
    if (!found.isEmpty() && found.size() < names.size()) {
      String stem =
          found.stream()
              .reduce(Strings::commonPrefix)
              .orElseThrow()
              .replaceFirst("[ _-]*[0-9]*$", "");
      notes.add(
          Text.of(
              "Called like a blank or a control, and taken for %s: %s. If that is wrong, %s.",
              Prose.count(found.size(), "item"),
              Texts.list(found),
              Advice.SKIP_NAME.with(
                  Setting.SKIP,
                  Setting.SKIP.with(
                      found.size() > 1 && CONTROL.matcher(stem).find()
                          ? stem + "*"
                          : found.get(0)))));
    }
  }

  /** The pattern is too slow for each of a million names. */
  private static boolean isControl(String name) {
    String lower = Ascii.toLowerCase(name);
    for (String word : CONTROLS) {
      if (lower.contains(word)) {
        return CONTROL.matcher(name).find();
      }
    }
    return false;
  }

  /** Refuses a title between the rows, and a sum or a note at their end. */
  static void checkOnlyItems(Table table, List<Row> rows, int name) {
    if (rows.isEmpty()) {
      return;
    }
    title(rows, name)
        .ifPresent(
            row -> {
              throw table.error(
                  row,
                  "%s may be a title or an item. If it is a title, %s, and so with the others; or"
                      + " else make its row like the rest.",
                  Texts.quote(row.cell(name)),
                  Advice.SKIP_NAME.with(Setting.SKIP, Setting.SKIP.with(row.cell(name))));
            });
    Row last = rows.get(rows.size() - 1);
    boolean sum = ItemNames.isTotal(last.cell(name));
    if (sum || endsInNote(rows, name)) {
      throw table.error(
          last,
          "%s looks like a %s and not an item; remove the row, or move it up if it is an item.",
          Texts.quote(last.cell(name)),
          sum ? "sum" : "note");
    }
  }

  /**
   * The first of a few rows that each start a group, and are unlike all others: lone cells in a
   * table, or words among single words.
   */
  private static Optional<Row> title(List<Row> rows, int name) {
    boolean tabular = rows.get(rows.size() - 1).filled().size() > 1;
    Predicate<String> isWordy = cell -> cell.contains(" ") || cell.endsWith(":");
    List<Integer> odd =
        IntStream.range(0, rows.size())
            .filter(
                i ->
                    tabular
                        ? rows.get(i).filled().size() == 1
                        : isWordy.test(rows.get(i).cell(name)))
            .boxed()
            .toList();
    if (odd.isEmpty() || odd.size() * 3 > rows.size() || odd.contains(rows.size() - 1)) {
      return Optional.empty();
    }
    boolean apart =
        odd.stream()
            .allMatch(
                i ->
                    rows.get(i).cell(name).endsWith(":")
                        || (i == 0
                            ? odd.size() > 1
                            : rows.get(i).line() > rows.get(i - 1).line() + 1
                                && rows.get(i + 1).line() == rows.get(i).line() + 1));
    // A name alone may only lack its remark, but hardly several cells.
    boolean leading =
        tabular
            && odd.size() > 1
            && odd.get(0) == 0
            && rows.stream().map(row -> row.filled().size()).noneMatch(count -> count == 2);
    return Optional.of(rows.get(odd.get(0))).filter(row -> apart || leading);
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

  static List<String> names(Table table, List<Row> rows, int column) {
    if (rows.isEmpty() || rows.size() > Items.MAX_NAMED) {
      throw table.error(
          "there are %,d items; give 1 to %,d names, one a line, %s.",
          rows.size(), Items.MAX_NAMED, Advice.OR_A_NUMBER_OF_ITEMS.with());
    }
    List<String> names = new ArrayList<>(rows.size());
    Map<String, Row> seen = new Object2ObjectOpenHashMap<>(rows.size());
    for (Row row : rows) {
      String name = ItemNames.checked(table, row, row.cell(column));
      if (name.isEmpty()) {
        throw table.error(row, "the item's name is empty; name it, or remove the row.");
      }
      Row earlier = seen.putIfAbsent(ItemNames.look(name), row);
      if (earlier != null) {
        throw table.error(
            row,
            "the item %s is already on %s; give each item a name of its own. If it is a blank"
                + " or a control, %s.",
            Texts.quote(name),
            table.place(earlier),
            Advice.SKIP_NAME.with(Setting.SKIP, Setting.SKIP.with(name)));
      }
      names.add(name);
    }
    return names;
  }
}
