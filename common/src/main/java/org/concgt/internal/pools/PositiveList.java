package org.concgt.internal.pools;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.internal.message.Advice;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Result;

/**
 * Results as a list of the positive pools. Silence means negative here, so whatever could be the
 * remains of a table is taken for a list only on the user's word.
 */
final class PositiveList {
  private static final Pattern HEADING =
      Pattern.compile("(?i)(?:positives?(?:[ _]pools?)?|read-?out)\\s*(?:[:=](.*))?");
  private static final Splitter PARTS =
      Splitter.on(CharMatcher.anyOf(",;[]\t\n")).trimResults().omitEmptyStrings();
  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();

  private static final int ROWS_SAMPLED = 200;

  /** Whether rows that start with a pool hold pools alone, and not pools and their values. */
  static boolean fits(List<Row> rows, PoolNames names) {
    List<Row> pairs = rows.stream().filter(row -> row.filled().size() > 1).toList();
    if (pairs.stream().anyMatch(row -> names.find(row.cell(row.width() - 1)).isEmpty())) {
      // One long line with an unknown name is still a list, and is best complained about as one.
      return rows.size() == 1 && rows.get(0).filled().size() > 2;
    }
    return pairs.stream()
        .noneMatch(
            row -> {
              String second = row.cell(row.filled().get(1));
              return rows.size() == 1
                  ? row.filled().size() == 2 && ResultWords.parse(second).isPresent()
                  : second.matches("[0-9.]+");
            });
  }

  static List<Result> read(Table table, PoolNames names, TableOptions options) {
    boolean declared = options.positives();
    boolean bare = false;
    Map<Integer, Row> listed = new HashMap<>();
    for (Row row : table.rows()) {
      for (String cell : row.cells()) {
        Matcher heading = HEADING.matcher(cell);
        String rest = cell;
        if (listed.isEmpty() && row.cell(row.filled().get(0)).equals(cell) && heading.matches()) {
          declared = true;
          rest = heading.group(1) == null ? "" : heading.group(1).strip();
        } else if (listed.isEmpty() && ColumnHeads.POOL.matcher(Texts.words(cell)).matches()) {
          bare = true;
          continue;
        }
        for (String text : parts(rest, names)) {
          int pool = names.find(text).orElseThrow(() -> unknown(table, row, text, names, options));
          bare |= !names.areNumbers() && names.named(text).isEmpty();
          Row earlier = pool == PoolNames.IGNORED ? null : listed.putIfAbsent(pool, row);
          if (earlier != null) {
            throw table.error(
                row,
                "pool %s is already on %s; list each positive pool once, or write a table with the"
                    + " header pool,result.",
                Texts.quote(text),
                table.place(earlier));
          }
        }
      }
    }
    if (listed.isEmpty() && !options.positives()) {
      throw table.error(
          "%sthere are no results; write a table with the header pool,result, or %s if this is a"
              + " list of the positive pools and none was positive.",
          table.rows().isEmpty() ? "the file is empty, so " : "",
          Advice.SWITCH_ON.with(Setting.POSITIVES));
    }
    Optional<String> whyNotAList =
        declared ? Optional.empty() : whyNotAList(table, names, listed.size(), bare);
    if (whyNotAList.isPresent()) {
      throw table.error(
          table.rows().get(0),
          "%s; add each pool's result, or %s if the pools listed are the positive ones.",
          whyNotAList.get(),
          Advice.SWITCH_ON.with(Setting.POSITIVES));
    }
    List<Result> results = new ArrayList<>(Collections.nCopies(names.count(), Result.NEGATIVE));
    listed.keySet().forEach(pool -> results.set(pool, Result.POSITIVE));
    return List.copyOf(results);
  }

  /** A file that is no list at all must not be blamed for its first word. */
  private static InputException unknown(
      Table table, Row row, String text, PoolNames names, TableOptions options) {
    List<Row> top = table.top(ROWS_SAMPLED);
    // Any table has numbers that could be those of pools.
    boolean numbersCount =
        names.resembles(text) || top.stream().allMatch(each -> each.width() == 1);
    List<String> words =
        top.stream()
            .flatMap(each -> each.filled().stream().map(each::cell))
            .flatMap(cell -> parts(cell, names).stream())
            .filter(word -> numbersCount || !Numbers.isNumber(word))
            .toList();
    if (options.positives()
        || words.stream().filter(names::resembles).count() * 2 >= words.size()) {
      return names.unknown(table, row, text);
    }
    return table.error(
        row,
        "the file was not understood, from %s on. It is neither a table of pools and results, nor a"
            + " list of the positive pools, nor readings by well. Give a table with the header"
            + " pool,result for the pools %s, or export a plate grid with column numbers or a table"
            + " with a column of wells such as A1. For words of your own, see %s.",
        Texts.quote(text),
        names.span(),
        Setting.MEANS);
  }

  private static List<String> parts(String cell, PoolNames names) {
    if (names.find(cell).isPresent()) {
      return List.of(cell);
    }
    List<String> parts = new ArrayList<>();
    for (String part : PARTS.split(cell)) {
      List<String> words = WORDS.splitToList(part);
      boolean several = words.stream().allMatch(word -> names.find(word).isPresent());
      parts.addAll(several && names.find(part).isEmpty() ? words : List.of(part));
    }
    return parts;
  }

  private static Optional<String> whyNotAList(
      Table table, PoolNames names, int listed, boolean bare) {
    if (listed == names.count()) {
      return Optional.of("every pool is named, but no result");
    }
    if (listed == 1
        || table.rows().stream()
            .allMatch(row -> row.filled().size() == 1 && row.cells().size() > row.width())) {
      return Optional.of("this may be a table that was cut short or not filled in");
    }
    return bare ? Optional.of("nothing says what these pools or numbers are") : Optional.empty();
  }
}
