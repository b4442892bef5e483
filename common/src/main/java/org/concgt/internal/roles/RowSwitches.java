package org.concgt.internal.roles;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Texts;
import org.concgt.model.InputException;

/** The columns that say whether a row counts: by yes and no, or by a volume that may be none. */
public final class RowSwitches {
  private static final int CELLS_PER_SLIP = 4;
  private static final Pattern TAKEN_OUT =
      Pattern.compile(
          "excluded?|omit(ted)?|removed?|drop(ped)?|skip(ped)?|absent|missing|failed|cancell?ed|not"
              + " (added|included|used|pooled)");
  private static final Pattern YES =
      Pattern.compile(
          "1([.,]0*)?|true|t|yes|y|x|\\+|✓|✔|wahr|ja|vrai|oui|in|on|included?|present|added|positive");
  private static final Pattern NO =
      Pattern.compile(
          "|0([.,]0*)?|false|f|no|n|-|falsch|nein|faux|non|out|off|negative|" + TAKEN_OUT);
  private static final Pattern AMOUNT =
      Pattern.compile(
          "([0-9]++(?:[.,][0-9]*+)?+|[.,][0-9]++)(?:e[+-]?[0-9]++)?+"
              + " ?(?:[munpμ]?[lgm](?:/[munpμ]?l)?|%)?");
  private static final Pattern NO_AMOUNT = Pattern.compile("|-+|n/?a|nan|none");

  /** What a cell of yes or no says. An empty one says no. */
  public static Optional<Boolean> mark(String cell) {
    String word = Texts.fold(cell);
    return YES.matcher(word).matches()
        ? Optional.of(true)
        : NO.matcher(word).matches() ? Optional.of(false) : Optional.empty();
  }

  /** Whether a cell of volumes gives any. */
  public static Optional<Boolean> amount(String cell) {
    String word = Texts.look(cell);
    Matcher amount = AMOUNT.matcher(word);
    return amount.matches()
        ? Optional.of(!amount.group(1).matches("[0.,]*"))
        : NO_AMOUNT.matcher(word).matches() ? Optional.of(false) : Optional.empty();
  }

  /**
   * What the different cells of a column say; nothing if it is of another sort. A few slips, such
   * as a spreadsheet's errors, do not make it so.
   */
  private static Set<Boolean> answers(
      List<Row> rows, int column, Function<String, Optional<Boolean>> reader) {
    Multiset<String> cells = HashMultiset.create(Lists.transform(rows, row -> row.cell(column)));
    int slipsLeft = (cells.size() - cells.count("")) / CELLS_PER_SLIP;
    Set<Boolean> answers = new HashSet<>();
    for (String cell : cells.elementSet()) {
      Optional<Boolean> answer = reader.apply(cell);
      if (answer.isPresent()) {
        answers.add(answer.get());
      } else {
        slipsLeft -= cells.count(cell);
        if (slipsLeft < 0 || Numbers.isNumber(cell)) {
          return Set.of();
        }
      }
    }
    return answers;
  }

  /** Whether a column has both yes and no, and hardly anything else. */
  public static boolean holdsMarks(List<Row> rows, int column) {
    return answers(rows, column, RowSwitches::mark).size() == 2;
  }

  /**
   * The rows that count, by the columns of membership, of rows to omit and of volumes.
   *
   * @param volumes whether a volume is what a row adds, and not what is in stock
   */
  public static List<Row> counted(
      TableRoles roles, List<Row> rows, boolean volumes, Remarks notes) {
    List<Row> kept = rows;
    Map<TableRole, Pattern> heads =
        ImmutableMap.of(
            TableRole.MEMBERSHIP,
            ColumnHeads.MEMBERSHIP,
            TableRole.OMIT,
            ColumnHeads.OMIT,
            TableRole.VOLUME,
            ColumnHeads.VOLUME);
    for (TableRole role : heads.keySet()) {
      Function<String, Optional<Boolean>> reader =
          role == TableRole.VOLUME ? RowSwitches::amount : RowSwitches::mark;
      List<Integer> guessed =
          roles.free(heads.get(role)).stream()
              .filter(
                  column ->
                      role != TableRole.VOLUME
                          || (volumes && answers(rows, column, reader).contains(true)))
              .filter(
                  column ->
                      rows.stream()
                          .map(row -> row.cell(column))
                          .anyMatch(cell -> !cell.isEmpty() && reader.apply(cell).isPresent()))
              .toList();
      for (int column : roles.take(role, guessed)) {
        // An empty cell among others that say no may have been forgotten.
        boolean gapsSayNo =
            role == TableRole.OMIT
                || (role == TableRole.MEMBERSHIP
                    ? rows.stream()
                        .map(row -> row.cell(column))
                        .allMatch(cell -> cell.isEmpty() || mark(cell).orElse(true))
                    : !roles.stated(role).isEmpty());
        Function<Row, Boolean> says =
            row ->
                reader
                    .apply(row.cell(column))
                    .filter(yes -> gapsSayNo || !row.cell(column).isEmpty())
                    .orElseThrow(() -> unclear(roles, row, column, role));
        int before = kept.size();
        kept = kept.stream().filter(row -> says.apply(row) != (role == TableRole.OMIT)).toList();
        if (kept.size() < before) {
          notes.add(
              Text.of(
                  "%,d of the rows %s left out, as %s says.",
                  before - kept.size(),
                  before - kept.size() == 1 ? "was" : "were",
                  roles.name(column)));
        }
      }
    }
    return kept;
  }

  private static InputException unclear(TableRoles roles, Row row, int column, TableRole role) {
    return roles
        .table()
        .error(
            row,
            "%s under %s does not say whether the row counts; write %s, or %s.",
            row.cell(column).isEmpty() ? "an empty cell" : Texts.quote(row.cell(column)),
            roles.name(column),
            role == TableRole.VOLUME ? "a volume or 0" : "1 or 0",
            Advice.SET.with(roles.choice(column, TableRole.UNUSED)));
  }

  /**
   * Refuses a table with an unused column that could take rows out: one of yes and no, of words
   * such as "removed", or of amounts of which some are 0.
   */
  public static void requireNoneUnused(TableRoles roles, List<Row> rows) {
    for (int column : roles.unused()) {
      doubt(roles, rows, column)
          .ifPresent(
              question -> {
                throw question;
              });
    }
  }

  /** Whether {@link #requireNoneUnused} would refuse a column. */
  public static boolean mayTakeRowsOut(TableRoles roles, List<Row> rows, int column) {
    return doubt(roles, rows, column).isPresent();
  }

  private static Optional<InputException> doubt(TableRoles roles, List<Row> rows, int column) {
    if (!roles.isFree(column) || roles.free(ColumnHeads.COUNTER).contains(column)) {
      return Optional.empty();
    }
    if (holdsMarks(rows, column)) {
      return Optional.of(askAboutMarks(roles, column));
    }
    long zeros =
        rows.stream()
            .map(row -> row.cell(column))
            .filter(cell -> cell.startsWith("0") && amount(cell).equals(Optional.of(false)))
            .count();
    boolean countsRows =
        zeros == 1
            && rows.get(0).cell(column).equals("0")
            && rows.size() > 1
            && rows.get(1).cell(column).equals("1");
    if (zeros > 0 && !countsRows && holdsAmounts(rows, column)) {
      return Optional.of(
          roles
              .table()
              .error(
                  "%s is 0 in some rows, which may mean that they do not count; %s if so, or else"
                      + " %s.",
                  roles.name(column),
                  Advice.SET.with(roles.choice(column, TableRole.VOLUME)),
                  roles.choice(column, TableRole.UNUSED)));
    }
    return rows.stream()
        .filter(row -> TAKEN_OUT.matcher(Texts.fold(row.cell(column))).matches())
        .findFirst()
        .map(
            row ->
                roles
                    .table()
                    .error(
                        row,
                        "%s has %s, which may mean that the row does not count; remove such rows if"
                            + " so, or else %s.",
                        roles.name(column),
                        Texts.quote(row.cell(column)),
                        Advice.SET.with(roles.choice(column, TableRole.UNUSED))));
  }

  /** Whether a column has both some and none, and hardly anything else. */
  public static boolean holdsAmounts(List<Row> rows, int column) {
    return answers(rows, column, RowSwitches::amount).size() == 2;
  }

  /** The question what a column of yes and no is for. */
  public static InputException askAboutMarks(TableRoles roles, int column) {
    return roles
        .table()
        .error(
            "%s says yes or no, which may decide whether a row counts; %s if yes counts, %s if it"
                + " does not, or else %s.",
            roles.name(column),
            Advice.SET.with(roles.choice(column, TableRole.MEMBERSHIP)),
            roles.choice(column, TableRole.OMIT),
            roles.choice(column, TableRole.UNUSED));
  }
}
