package org.concgt.internal.pools;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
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
  private static final Pattern STATUS_WORD =
      Pattern.compile(
          "status|state|flags?|qc|quality|validity|warnings?|errors?|results?|calls?|outcomes?|interpretation|well|sample|pool|plate|target|test");

  private static final Pattern GOOD =
      Pattern.compile(
          "|n a|na|none|ok(ay)?|(qc"
              + " )?pass(ed)?|valid|good|fine|normal|amp(lified|lification)?|manual|auto(matic)?|done|finished|complete(d)?|accepted|approved|success(ful)?|measured|used|included?|in"
              + " range|no (errors?|flags?|warnings?)|.*(late c[tqp]|extrapolated).*");
  private static final Pattern BAD =
      Pattern.compile(
          "(?<!\\b(no|not)"
              + " )\\b(invalid|fail(ed|ure)?|error|reject(ed)?|excluded?|omit(ted)?|outlier|inconclusive|indeterminate|masked|contaminated|aborted|bad|lost|missing)\\b|\\b(not"
              + " (valid|ok|tested|measured|read)|no (result|call))\\b");
  private static final Pattern NO_AMPLIFICATION =
      Pattern.compile("no ?amp(lification)?|not amplified|undet(ermined)?|no ?c[tqp]");
  private static final int ROWS_SAMPLED = 50;
  private static final int MOST_CODES = 3;
  private static final int MOST_COLUMNS_BY_HAND = 12;

  /**
   * @param role unused for a column that only has a disturbing word here and there
   */
  private record Column(int index, TableRole role, Function<String, Kind> meaning) {}

  private final TableRoles roles;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> heads;

  /** The columns that could be results themselves. */
  private final Set<Integer> ofCalls = new HashSet<>();

  /** Looks among the columns that have no role yet. */
  public StatusColumns(TableRoles roles, List<Row> rows) {
    this.roles = roles;
    heads =
        IntStream.range(0, roles.width()).mapToObj(roles.header()::cell).map(Texts::words).toList();
    for (int column = 0; column < roles.width(); column++) {
      column(column, rows).ifPresent(columns::add);
    }
  }

  private boolean is(TableRole role, int column, Pattern... heads) {
    return roles.stated(role).contains(column)
        || (roles.isFree(column)
            && Stream.of(heads).anyMatch(head -> head.matcher(this.heads.get(column)).matches()));
  }

  private Optional<Column> column(int index, List<Row> rows) {
    if (is(TableRole.VOLUME, index, ColumnHeads.WELL_VOLUME)) {
      Function<String, Kind> meaning =
          cell ->
              Numbers.isNumber(cell) && !RowSwitches.amount(cell).orElse(true)
                  ? Kind.LOST
                  : Kind.VALID;
      long kinds =
          rows.stream()
              .map(row -> row.cell(index))
              .filter(Numbers::isNumber)
              .map(meaning)
              .distinct()
              .count();
      return Optional.of(new Column(index, TableRole.VOLUME, meaning))
          .filter(column -> kinds > 1 || !roles.isFree(index));
    }
    boolean measured =
        rows.stream()
            .limit(ROWS_SAMPLED)
            .map(row -> row.cell(index))
            .anyMatch(
                cell ->
                    cell.length() > 2
                        && Numbers.isNumber(cell)
                        && RowSwitches.mark(cell).isEmpty());
    if (roles.isFree(index)
        ? measured
        : Stream.of(TableRole.STATUS, TableRole.OMIT, TableRole.MEMBERSHIP)
            .noneMatch(role -> is(role, index))) {
      return Optional.empty();
    }
    Multiset<String> cells =
        rows.stream()
            .map(row -> roles.table().meant(row.cell(index)))
            .collect(ImmutableMultiset.toImmutableMultiset());
    Set<String> words = cells.elementSet();
    boolean marks = words.stream().allMatch(word -> RowSwitches.mark(word).isPresent());
    boolean anyMark =
        !roles.isFree(index)
            || words.stream()
                .anyMatch(word -> word.isEmpty() || RowSwitches.mark(word).isPresent());
    boolean calls =
        words.stream()
            .map(StatusColumns::kind)
            .anyMatch(kind -> kind == Kind.POSITIVE || kind == Kind.NEGATIVE);
    boolean binary =
        words.stream()
                .filter(Numbers::isNumber)
                .allMatch(word -> RowSwitches.mark(word).isPresent())
            && words.contains("1");
    if (marks || calls || binary) {
      ofCalls.add(index);
    }
    if (anyMark
        && (is(TableRole.OMIT, index, ColumnHeads.OMIT)
            || (marks && is(TableRole.OMIT, index, ColumnHeads.INVALID)))) {
      return Optional.of(
          new Column(
              index,
              TableRole.OMIT,
              word ->
                  RowSwitches.mark(word)
                      .filter(yes -> yes || kind(word) != Kind.LOST)
                      .map(yes -> yes ? Kind.LOST : Kind.VALID)
                      .orElseGet(() -> kind(word))));
    }
    if (anyMark
        && (is(TableRole.MEMBERSHIP, index, ColumnHeads.MEMBERSHIP)
            || (marks && is(TableRole.MEMBERSHIP, index, ColumnHeads.VALID)))) {
      boolean ticks =
          words.size() > 1
              && words.stream()
                  .allMatch(word -> word.isEmpty() || RowSwitches.mark(word).orElse(false));
      return Optional.of(
          new Column(
              index,
              TableRole.MEMBERSHIP,
              word ->
                  RowSwitches.mark(word)
                      .filter(yes -> ticks || !word.isEmpty())
                      .map(yes -> yes ? Kind.VALID : Kind.LOST)
                      .orElseGet(() -> kind(word))));
    }
    // As a flag, this is also raised by a weak but true curve, and so it overrules nothing.
    if (marks
        && is(TableRole.STATUS, index, NO_AMPLIFICATION)
        && NO_AMPLIFICATION.matcher(heads.get(index)).matches()) {
      return Optional.of(
          new Column(
              index,
              TableRole.STATUS,
              word -> RowSwitches.mark(word).orElse(false) ? Kind.NEGATIVE : Kind.VALID));
    }
    if (is(TableRole.STATUS, index, ColumnHeads.STATUS)
        && (!roles.isFree(index)
            || words.stream().filter(Numbers::isNumber).count() <= MOST_CODES)) {
      // The usual word of an instrument is no warning, unless the column knows a better one.
      boolean known =
          (marks && words.size() > 1) || words.stream().anyMatch(word -> kind(word) == Kind.VALID);
      Optional<String> usual =
          words.stream()
              .max(Comparator.comparingInt(cells::count))
              .filter(word -> !known && kind(word) == Kind.UNCLEAR);
      return Optional.of(
          new Column(
              index,
              TableRole.STATUS,
              word -> usual.equals(Optional.of(word)) ? Kind.VALID : kind(word)));
    }
    boolean numbers =
        words.stream()
            .anyMatch(word -> Numbers.isNumber(word) || Texts.fold(word).startsWith("undet"));
    if (is(TableRole.VALUE, index, ColumnHeads.CALL)) {
      // Without calls around it, an error is that of a calculation from the reading.
      return Optional.of(
              new Column(
                  index,
                  TableRole.VALUE,
                  word ->
                      kind(word) == Kind.UNCLEAR || (!calls && word.equalsIgnoreCase("error"))
                          ? Kind.VALID
                          : kind(word)))
          .filter(column -> !numbers);
    }
    if (is(TableRole.UNUSED, index, ColumnHeads.ITEM, ColumnHeads.VALUE, ColumnHeads.FINDING)
        || (marks && is(TableRole.UNUSED, index, ColumnHeads.COUNTER))) {
      return Optional.empty();
    }
    // An instrument's wide table has many flags of its own, and a chosen column says that the
    // others are read-outs.
    if (!calls
        && roles.width() <= MOST_COLUMNS_BY_HAND
        && roles.table().options().column().isEmpty()
        && roles.stated(TableRole.VALUE).isEmpty()
        && RowSwitches.holdsMarks(rows, index)) {
      return Optional.of(new Column(index, TableRole.UNUSED, word -> Kind.UNCLEAR));
    }
    return Optional.of(
            new Column(
                index,
                TableRole.UNUSED,
                word ->
                    kind(word) == Kind.LOST || kind(word) == Kind.NO_AMPLIFICATION
                        ? Kind.UNCLEAR
                        : Kind.VALID))
        .filter(column -> !numbers);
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
    boolean calls = ofCalls.contains(value);
    // Beside what is called the result, a column of yes and no is hardly another.
    boolean named = value < heads.size() && ColumnHeads.CALL.matcher(heads.get(value)).matches();
    return columns.stream()
        .filter(
            column ->
                column.index != value
                    && !(calls
                        && (column.role == TableRole.VALUE
                            || (column.role == TableRole.UNUSED
                                && ofCalls.contains(column.index)
                                && !named)))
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
        boolean settled =
            kind == Kind.UNCLEAR && kind(roles.table().meant(row.cell(value))) == Kind.LOST;
        if (kind.compareTo(gravest.kind()) > 0 && !settled) {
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
    if (value >= heads.size() || heads.get(status).isEmpty()) {
      return true;
    }
    if (Collections.frequency(heads, heads.get(status)) > 1) {
      return status > value && !heads.subList(value + 1, status).contains(heads.get(status));
    }
    IntFunction<Set<String>> words =
        column -> Set.copyOf(Splitter.on(' ').splitToList(heads.get(column)));
    Set<String> own =
        Sets.filter(words.apply(status), STATUS_WORD.asMatchPredicate().negate()::test);
    return words.apply(value).containsAll(own)
        || IntStream.range(0, heads.size())
            .filter(other -> other != status)
            .mapToObj(words)
            .noneMatch(
                other ->
                    other.equals(own)
                        || (other.containsAll(own)
                            && !Collections.disjoint(
                                Sets.difference(other, own), words.apply(value))));
  }

  private InputException question(Column column, Row row) {
    String word = row.cell(column.index);
    if (RowSwitches.mark(word).isPresent() && kind(word) == Kind.UNCLEAR) {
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
