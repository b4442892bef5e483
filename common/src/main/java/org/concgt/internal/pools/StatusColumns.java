package org.concgt.internal.pools;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.RowStatus.Kind;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.RowSwitches;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Result;

/** The columns of a table of results that say whether the values beside them hold. */
public final class StatusColumns {
  private static final Pattern CALL =
      Pattern.compile("(.* )?(result|call|outcome|interpretation)s?( ?[0-9]+)?");
  private static final Pattern GOOD_HEAD =
      Pattern.compile("(is |qc )?(valid|ok|pass(ed)?|accepted)");
  private static final Pattern BAD_HEAD =
      Pattern.compile("(is |qc )?(invalid|fail(ed)?|outlier|masked|rejected|flagged)");
  private static final Pattern STATUS_WORD =
      Pattern.compile(
          "status|flags?|qc|quality|validity|warnings?|errors?|results?|calls?|outcomes?|interpretation");

  private static final Pattern GOOD =
      Pattern.compile(
          "|n a|na|none|ok(ay)?|(qc"
              + " )?pass(ed)?|valid|good|fine|normal|amp(lified|lification)?|manual|auto(matic)?|done|complete(d)?|accepted|approved|success(ful)?|measured|used|included?|in"
              + " range|no (errors?|flags?|warnings?)|.*(late c[tqp]|extrapolated).*");
  private static final Pattern BAD =
      Pattern.compile(
          "(?<!\\b(no|not)"
              + " )\\b(invalid|fail(ed|ure)?|error|reject(ed)?|excluded?|omit(ted)?|outlier|inconclusive|indeterminate|masked|contaminated|bad|lost|missing)\\b|\\b(not"
              + " (valid|ok|tested|measured|read)|no (result|call))\\b");
  private static final Pattern NO_AMPLIFICATION =
      Pattern.compile("no ?amp(lification)?|not amplified|undet(ermined)?|no ?c[tqp]");
  private static final int ROWS_SAMPLED = 50;
  private static final int MOST_CODES = 3;

  /**
   * @param role unused for a column that only has a disturbing word here and there
   */
  private record Column(int index, TableRole role, Function<String, Kind> meaning) {}

  private final TableRoles roles;
  private final List<Column> columns = new ArrayList<>();

  /** Looks among the columns that have no role yet. */
  public StatusColumns(TableRoles roles, List<Row> rows) {
    this.roles = roles;
    for (int column = 0; column < roles.width(); column++) {
      column(column, rows).ifPresent(columns::add);
    }
  }

  private Optional<Column> column(int index, List<Row> rows) {
    String head = Texts.words(roles.header().cell(index));
    BiPredicate<TableRole, Pattern> is =
        (role, heads) ->
            roles.stated(role).contains(index)
                || (roles.isFree(index) && heads.matcher(head).matches());
    boolean status = is.test(TableRole.STATUS, ColumnHeads.STATUS);
    boolean numbers =
        rows.stream()
            .limit(ROWS_SAMPLED)
            .map(row -> row.cell(index))
            .anyMatch(
                cell -> cell.length() > 2 && Numbers.isNumber(cell) && !cell.matches("[01][.,]0+"));
    if (numbers && roles.isFree(index)) {
      return Optional.empty();
    }
    if (!roles.isFree(index)
        && Stream.of(TableRole.STATUS, TableRole.OMIT, TableRole.MEMBERSHIP)
            .noneMatch(role -> roles.stated(role).contains(index))) {
      return Optional.empty();
    }
    Multiset<String> cells =
        rows.stream()
            .map(row -> roles.table().meant(row.cell(index)))
            .collect(ImmutableMultiset.toImmutableMultiset());
    Set<String> words = cells.elementSet();
    boolean marks = words.stream().allMatch(word -> RowSwitches.mark(word).isPresent());
    boolean omits =
        is.test(TableRole.OMIT, ColumnHeads.OMIT) || (marks && is.test(TableRole.OMIT, BAD_HEAD));
    if (omits
        || is.test(TableRole.MEMBERSHIP, ColumnHeads.MEMBERSHIP)
        || (marks && is.test(TableRole.MEMBERSHIP, GOOD_HEAD))) {
      boolean ticks =
          !omits
              && words.size() > 1
              && words.stream()
                  .allMatch(word -> word.isEmpty() || RowSwitches.mark(word).orElse(false));
      return Optional.of(
          new Column(
              index,
              omits ? TableRole.OMIT : TableRole.MEMBERSHIP,
              word ->
                  word.isEmpty() && !ticks
                      ? Kind.VALID
                      : RowSwitches.mark(word)
                          .map(yes -> yes == omits ? Kind.LOST : Kind.VALID)
                          .orElseGet(() -> kind(word))));
    }
    if (status
        && (!roles.isFree(index)
            || words.stream().filter(Numbers::isNumber).count() <= MOST_CODES)) {
      // The usual word of an instrument is no warning, unless the column knows a better one.
      String usual =
          words.stream().anyMatch(word -> kind(word) == Kind.VALID)
              ? ""
              : Collections.max(words, Comparator.comparingInt(cells::count));
      return Optional.of(
          new Column(
              index,
              TableRole.STATUS,
              word ->
                  kind(word) == Kind.UNCLEAR && word.equals(usual) && !(marks && words.size() > 1)
                      ? Kind.VALID
                      : kind(word)));
    }
    if (ColumnHeads.ITEM.matcher(head).matches() || words.stream().anyMatch(Numbers::isNumber)) {
      return Optional.empty();
    }
    if (CALL.matcher(head).matches()) {
      return Optional.of(
          new Column(
              index,
              TableRole.VALUE,
              word -> kind(word) == Kind.UNCLEAR ? Kind.VALID : kind(word)));
    }
    boolean calls =
        words.stream()
                .map(StatusColumns::kind)
                .anyMatch(kind -> kind == Kind.POSITIVE || kind == Kind.NEGATIVE)
            || words.stream().anyMatch(word -> Texts.fold(word).startsWith("undet"));
    return Optional.of(
            new Column(
                index,
                TableRole.UNUSED,
                word ->
                    kind(word) == Kind.LOST || kind(word) == Kind.NO_AMPLIFICATION
                        ? Kind.UNCLEAR
                        : Kind.VALID))
        .filter(column -> !calls && !marks && !ColumnHeads.VALUE.matcher(head).matches());
  }

  private static Kind kind(String cell) {
    String word = Texts.words(cell);
    if (GOOD.matcher(word).matches() && !cell.matches("[+?!*]+")) {
      return Kind.VALID;
    }
    if (NO_AMPLIFICATION.matcher(word).matches() || BAD.matcher(word).find()) {
      return BAD.matcher(word).find() ? Kind.LOST : Kind.NO_AMPLIFICATION;
    }
    // A bare yes or no could be said of anything.
    return ResultWords.parse(cell)
        .filter(
            call ->
                !call.equals(Result.LOST)
                    && (cell.equals("+")
                        || word.matches("(pos|neg|nég|.*detected|.*reactive|presen|absen).*")))
        .map(call -> call.isPositive() ? Kind.POSITIVE : Kind.NEGATIVE)
        .orElse(Kind.UNCLEAR);
  }

  /**
   * The columns that are about a column of values. Calls are about a reading, and not about other
   * calls.
   */
  private List<Column> about(int value) {
    boolean calls = columns.stream().anyMatch(column -> column.index == value);
    return columns.stream()
        .filter(
            column ->
                column.index != value
                    && !(calls && column.role == TableRole.VALUE)
                    && isAbout(column.index, value))
        .toList();
  }

  /** Records the columns that are about a column of values. */
  public void giveRoles(int value, TableRoles own) {
    about(value).stream()
        .filter(
            column -> column.role != TableRole.UNUSED && own.of(column.index) == TableRole.UNUSED)
        .forEach(
            column ->
                own.give(
                    column.role == TableRole.VALUE ? TableRole.STATUS : column.role,
                    List.of(column.index)));
  }

  /** Tells the status of each row's cell in a column of values. */
  public Function<Row, RowStatus> beside(int value) {
    List<Column> about = about(value);
    Map<List<Object>, Kind> known = new ConcurrentHashMap<>();
    return row -> {
      RowStatus gravest = RowStatus.VALID;
      for (Column column : about) {
        String word = row.cell(column.index);
        Kind kind =
            known.computeIfAbsent(
                List.of(column.index, word),
                key -> column.meaning.apply(roles.table().meant(word)));
        if (kind.compareTo(gravest.kind()) > 0) {
          gravest =
              new RowStatus(
                  kind,
                  roles.name(column.index),
                  word,
                  kind == Kind.UNCLEAR ? Optional.of(question(column, row)) : Optional.empty());
        }
      }
      return gravest;
    };
  }

  /**
   * "N2 status" is not about "N1 Ct", if there is an "N2 Ct". Of two alike, each is about the
   * values before it.
   */
  private boolean isAbout(int status, int value) {
    List<Set<String>> heads =
        roles.header().cells().stream()
            .map(head -> Set.copyOf(Splitter.on(' ').splitToList(Texts.words(head))))
            .toList();
    if (Math.max(status, value) >= heads.size()) {
      return true;
    }
    if (Collections.frequency(heads, heads.get(status)) > 1) {
      return status > value && !heads.subList(value + 1, status).contains(heads.get(status));
    }
    Set<String> own = Sets.filter(heads.get(status), STATUS_WORD.asMatchPredicate().negate()::test);
    return heads.get(value).containsAll(own)
        || IntStream.range(0, heads.size())
            .filter(other -> other != status)
            .mapToObj(heads::get)
            .noneMatch(
                other ->
                    other.equals(own)
                        || (other.containsAll(own)
                            && !Collections.disjoint(
                                Sets.difference(other, own), heads.get(value))));
  }

  private InputException question(Column column, Row row) {
    String word = row.cell(column.index);
    if (RowSwitches.mark(word).isPresent()) {
      return RowSwitches.askAboutMarks(roles, column.index);
    }
    return roles
        .table()
        .error(
            row,
            "%s has %s, which may mean that the value does not hold; %s, or else %s.",
            roles.name(column.index),
            Texts.quote(word),
            column.role == TableRole.UNUSED
                ? Text.of("%s if so", Advice.SET.with(roles.choice(column.index, TableRole.STATUS)))
                : Text.of(
                    "%s or %s",
                    Advice.SET.with(Setting.MEANS.with(word + "=lost")),
                    Setting.MEANS.with(word + "=valid")),
            roles.choice(column.index, TableRole.UNUSED));
  }
}
