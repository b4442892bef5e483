package org.concgt.lab;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a file that could be read in several ways. Each {@code with} method takes
 * a flag's value as typed, or null or an empty list if the flag was not given, and returns a
 * changed copy.
 */
public final class TableOptions {
  /** Everything is told from the file itself. */
  public static final TableOptions DEFAULT = new TableOptions();

  private static final Map<String, Character> DELIMITERS =
      Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ', "none", '\n');

  private @Nullable Charset encoding;
  private @Nullable Character delimiter;
  private @Nullable Character decimal;
  private @Nullable String sheet;
  private @Nullable String column;
  private @Nullable String kindColumn;
  private @Nullable Boolean header;
  private @Nullable Boolean rowsArePools;
  private List<Integer> blocks = List.of();
  private List<String> plates = List.of();
  private List<Condition> where = List.of();
  private List<String> skipped = List.of();
  private Set<String> ignoredPools = Set.of();
  private Map<String, String> roles = Map.of();
  private Map<String, String> meanings = Map.of();
  private boolean replicates;
  private boolean positives;

  /** Keeps the rows that hold {@code value} in {@code column}. */
  public record Condition(String column, String value) {}

  private TableOptions() {}

  private TableOptions with(Consumer<TableOptions> change) {
    TableOptions copy = new TableOptions();
    copy.encoding = encoding;
    copy.delimiter = delimiter;
    copy.decimal = decimal;
    copy.sheet = sheet;
    copy.column = column;
    copy.kindColumn = kindColumn;
    copy.header = header;
    copy.blocks = blocks;
    copy.plates = plates;
    copy.rowsArePools = rowsArePools;
    copy.where = where;
    copy.skipped = skipped;
    copy.roles = roles;
    copy.meanings = meanings;
    copy.ignoredPools = ignoredPools;
    copy.replicates = replicates;
    copy.positives = positives;
    change.accept(copy);
    return copy;
  }

  /** {@code --encoding}: the name of a character set. */
  public TableOptions withEncoding(@Nullable String name) {
    try {
      return with(copy -> copy.encoding = name == null ? null : Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "%s %s is unknown; give a name such as utf-8, utf-16, windows-1252 or macroman.",
          Setting.ENCODING, name);
    }
  }

  /** {@code --delimiter}: comma, semicolon, tab, space, none, or the character itself. */
  public TableOptions withDelimiter(@Nullable String name) {
    if (name == null) {
      return with(copy -> copy.delimiter = null);
    }
    Character named = DELIMITERS.get(name.toLowerCase(Locale.ROOT));
    if (named == null && !name.matches("[,;:|\t ]")) {
      throw new InputException(
          "%s %s is unknown; give comma, semicolon, tab, space, none, '|' or ':'.",
          Setting.DELIMITER, name);
    }
    return with(copy -> copy.delimiter = named == null ? name.charAt(0) : named);
  }

  /** {@code --decimal}: point or comma. */
  public TableOptions withDecimal(@Nullable String name) {
    if (name != null && !name.matches("(?i)point|dot|comma|[.,]")) {
      throw new InputException("%s %s is unknown; give point or comma.", Setting.DECIMAL, name);
    }
    return with(
        copy -> copy.decimal = name == null ? null : name.matches("(?i)comma|,") ? ',' : '.');
  }

  /** {@code --sheet}: a sheet's name, or its number from 1. */
  public TableOptions withSheet(@Nullable String name) {
    return with(copy -> copy.sheet = name);
  }

  /** {@code --column}: the head of the column of names or values, or its number from 1. */
  public TableOptions withColumn(@Nullable String name) {
    return with(copy -> copy.column = name);
  }

  /** {@code --kinds}: the head of the column of the items' kinds, or its number from 1. */
  public TableOptions withKindColumn(@Nullable String name) {
    return with(copy -> copy.kindColumn = name);
  }

  /** {@code --header} or {@code --no-header}. */
  public TableOptions withHeader(@Nullable Boolean present) {
    return with(copy -> copy.header = present);
  }

  /** {@code --block}: some of an export's blocks, from 1, in the order of the plan's plates. */
  public TableOptions withBlocks(List<Integer> numbers) {
    return with(copy -> copy.blocks = List.copyOf(numbers));
  }

  /** {@code --plates}: what an export calls the plan's plates, in the plan's order. */
  public TableOptions withPlates(List<String> names) {
    return with(copy -> copy.plates = List.copyOf(names));
  }

  /** {@code --rows}: whether a matrix has a row for each of the pools or each of the items. */
  public TableOptions withRows(@Nullable String name) {
    if (name != null && !name.matches("(?i)pools|items")) {
      throw new InputException("%s %s is unknown; give pools or items.", Setting.ROWS, name);
    }
    return with(copy -> copy.rowsArePools = name == null ? null : name.equalsIgnoreCase("pools"));
  }

  /** Every {@code --where NAME=VALUE}. */
  public TableOptions withWhere(List<String> conditions) {
    ImmutableList.Builder<Condition> parsed = ImmutableList.builder();
    for (String condition : conditions) {
      int sign = condition.indexOf('=');
      if (sign < 1) {
        throw new InputException(
            "%s %s is not NAME=VALUE; write it like %s 'Target=N1'.",
            Setting.WHERE, condition, Setting.WHERE);
      }
      parsed.add(
          new Condition(
              condition.substring(0, sign).strip(), condition.substring(sign + 1).strip()));
    }
    return with(copy -> copy.where = parsed.build());
  }

  /**
   * Every {@code --role HEAD=ROLE}: what the column with that head, or with that number from 1,
   * holds. The roles are item, kind, pool, plate, well, source-plate, source-well, value, status,
   * membership, omit, volume, target, replicate and unused.
   */
  public TableOptions withRoles(List<String> stated) {
    return with(copy -> copy.roles = pairs(stated, Setting.ROLE, "HEAD=ROLE", "Mix=pool"));
  }

  /**
   * Every {@code --means TEXT=MEANING}: what a word or a number among the results stands for. That
   * is positive, negative, lost or a number, or valid for a status that leaves its reading as it
   * is.
   */
  public TableOptions withMeanings(List<String> stated) {
    Map<String, String> parsed = pairs(stated, Setting.MEANS, "TEXT=MEANING", "N.D.=negative");
    for (String meaning : parsed.values()) {
      if (!meaning.matches("positive|negative|lost|valid|-?[0-9]{1,20}([.,][0-9]{1,20})?")) {
        throw new InputException(
            "%s: \"%s\" is no meaning; give positive, negative, lost, valid or a number.",
            Setting.MEANS, meaning);
      }
    }
    return with(
        copy ->
            copy.meanings =
                ImmutableMap.copyOf(Maps.transformValues(parsed, it -> it.replace(',', '.'))));
  }

  /** The last sign counts, since a head or a value may hold one. */
  private static Map<String, String> pairs(
      List<String> stated, Setting setting, String form, String example) {
    ImmutableMap.Builder<String, String> parsed = ImmutableMap.builder();
    for (String pair : stated) {
      int sign = pair.lastIndexOf('=');
      if (sign < 0) {
        throw new InputException(
            "%s %s is not %s; write it like %s.", setting, pair, form, example);
      }
      parsed.put(
          pair.substring(0, sign).strip(),
          pair.substring(sign + 1).strip().toLowerCase(Locale.ROOT));
    }
    return parsed.buildKeepingLast();
  }

  /** Adds one {@code --where} to those that were given. */
  public TableOptions withCondition(Condition condition) {
    return with(
        copy ->
            copy.where = ImmutableList.<Condition>builder().addAll(where).add(condition).build());
  }

  /**
   * {@code --skip}: names in a file of items that are no items, in which {@code *} stands for any
   * text.
   */
  public TableOptions withSkipped(List<String> names) {
    return with(copy -> copy.skipped = List.copyOf(names));
  }

  /** {@code --replicates}: a pool that comes several times was tested several times. */
  public TableOptions withReplicates(boolean declared) {
    return with(copy -> copy.replicates = declared);
  }

  /** {@code --positives}: the file lists the positive pools, and all others are negative. */
  public TableOptions withPositives(boolean declared) {
    return with(copy -> copy.positives = declared);
  }

  /** Adds names that results may list although the round has no such pools. */
  public TableOptions withIgnoredPools(Collection<String> names) {
    return with(
        copy ->
            copy.ignoredPools =
                ImmutableSet.<String>builder().addAll(ignoredPools).addAll(names).build());
  }

  /** Whether nothing was stated. */
  public boolean isDefault() {
    return Stream.of(encoding, delimiter, decimal, sheet, column, kindColumn, header, rowsArePools)
            .allMatch(Objects::isNull)
        && Stream.of(blocks, plates, where, skipped, ignoredPools).allMatch(Collection::isEmpty)
        && roles.isEmpty()
        && meanings.isEmpty()
        && !replicates
        && !positives;
  }

  /** The stated encoding. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** The stated decimal mark. */
  public Optional<Character> decimal() {
    return Optional.ofNullable(decimal);
  }

  /** The stated sheet. */
  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  /** The stated delimiter; a line feed stands for none. */
  public Optional<Character> delimiter() {
    return Optional.ofNullable(delimiter);
  }

  /** The stated column. */
  public Optional<String> column() {
    return Optional.ofNullable(column);
  }

  /** The stated column of kinds. */
  public Optional<String> kindColumn() {
    return Optional.ofNullable(kindColumn);
  }

  /** Whether there is a header, if stated. */
  public Optional<Boolean> header() {
    return Optional.ofNullable(header);
  }

  /** The stated blocks. */
  public List<Integer> blocks() {
    return blocks;
  }

  /** The stated plates. */
  public List<String> plates() {
    return plates;
  }

  /** Whether a matrix's rows are pools, if stated. */
  public Optional<Boolean> rowsArePools() {
    return Optional.ofNullable(rowsArePools);
  }

  /** The conditions that rows must all meet. */
  public List<Condition> where() {
    return where;
  }

  /** The stated roles, by the head or the number of their column. */
  public Map<String, String> roles() {
    return roles;
  }

  /** The stated meanings, by their texts. */
  public Map<String, String> meanings() {
    return meanings;
  }

  /** The names that are no items. */
  public List<String> skipped() {
    return skipped;
  }

  /** Whether repeats are declared to be replicates. */
  public boolean replicates() {
    return replicates;
  }

  /** Whether the file is declared to list the positive pools. */
  public boolean positives() {
    return positives;
  }

  /** The names to pass over in results. */
  public Set<String> ignoredPools() {
    return ignoredPools;
  }
}
