package org.concgt.internal.pools;

import com.google.common.base.CharMatcher;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Round;
import org.concgt.model.Well;

/** Finds a round's pools by name, or by the number that ends names such as "Pool 7". */
public final class PoolNames {
  /** The index of a name that is known but has no pool. */
  static final int IGNORED = -1;

  private static final Pattern NUMBERED = Pattern.compile("(.*?)0*([0-9]{1,9})");
  private static final Pattern BARE = Pattern.compile("(?:pool[ _-]?)?0*([0-9]{1,9})(?:\\.0+)?");

  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

  private final Round round;
  private final Optional<PoolMembers> members;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();
  private final Map<String, Integer> numbered = new HashMap<>();
  private final Set<String> stems = new HashSet<>();

  /** The round's pools, and names that a file may list besides. */
  public PoolNames(Round round, Set<String> ignored) {
    this(round, ignored, Optional.empty());
  }

  /** The same, and with the items a pool is also known by the list of its members. */
  public PoolNames(Round round, Set<String> ignored, Optional<Items> items) {
    this.round = round;
    members = items.map(all -> new PoolMembers(round, all));
    for (int pool = 0; pool < round.pools().size(); pool++) {
      add(name(pool), pool);
    }
    if (numbered.size() < round.pools().size() || stems.size() > 1) {
      numbered.clear();
      stems.clear();
    }
    for (String name : ignored) {
      folded.putIfAbsent(Texts.fold(name), IGNORED);
      Matcher parts = NUMBERED.matcher(Texts.fold(name));
      if (parts.matches() && stems.contains(parts.group(1))) {
        numbered.putIfAbsent(parts.group(2), IGNORED);
      }
    }
  }

  private void add(String name, int pool) {
    exact.put(name, pool);
    folded.put(Texts.fold(name), pool);
    Matcher parts = NUMBERED.matcher(Texts.fold(name));
    if (parts.matches()) {
      stems.add(parts.group(1));
      numbered.put(parts.group(2), pool);
    }
  }

  /** The table with the pools' names in place of any lists of their members. */
  Table withNames(Table table) {
    return members.map(known -> known.named(table, this)).orElse(table);
  }

  int count() {
    return round.pools().size();
  }

  String name(int pool) {
    return round.pools().get(pool).name();
  }

  /** The pool with this name. */
  Optional<Integer> named(String text) {
    String unguarded = CsvWriter.unguard(text);
    return Optional.ofNullable(exact.get(unguarded))
        .or(() -> Optional.ofNullable(folded.get(Texts.fold(unguarded))))
        .or(() -> Optional.ofNullable(folded.get(Texts.fold(text))));
  }

  /** The name of the pool that an instrument's label means. A bare number could be anything. */
  public Optional<String> labelled(String label) {
    return Numbers.isNumber(label)
        ? Optional.empty()
        : find(label).filter(pool -> pool != IGNORED).map(this::name);
  }

  /** The pool with this name or number. */
  Optional<Integer> find(String text) {
    return named(text)
        .or(
            () -> {
              Matcher bare = BARE.matcher(Texts.fold(text));
              return Optional.ofNullable(bare.matches() ? numbered.get(bare.group(1)) : null);
            });
  }

  /** Whether the names are themselves no more than numbers, as "7" and "Pool 7" are. */
  boolean areNumbers() {
    return BARE.matcher(Texts.fold(name(0))).matches();
  }

  /** Whether the pools are named after the wells of a plate, from A1 on. */
  boolean areWells() {
    return round.pools().stream().allMatch(pool -> Well.parse(pool.name()).isPresent())
        && (folded.containsKey("a1") || folded.containsKey("a01"));
  }

  /** Whether a text is a pool's name or number, or would be with other digits. */
  boolean resembles(String text) {
    return find(text).isPresent()
        || DIGITS.removeFrom(Texts.fold(text)).equals(DIGITS.removeFrom(Texts.fold(name(0))));
  }

  /** The first and the last name, for a sentence. */
  String span() {
    return Texts.quote(name(0)) + " to " + Texts.quote(name(count() - 1));
  }

  /** Refuses a table that lacks some of the pools. */
  void requireAll(Table table, IntPredicate present, Object cure) {
    List<String> missing =
        IntStream.range(0, count()).filter(present.negate()).mapToObj(this::name).toList();
    if (!missing.isEmpty()) {
      throw table.error(
          "%d of the %d pools %s missing: %s. %s.",
          missing.size(), count(), missing.size() == 1 ? "is" : "are", Texts.list(missing), cure);
    }
  }

  InputException unknown(Table table, Row row, String text) {
    if (text.isEmpty()) {
      return table.error(row, "the pool's name is missing; name it, or remove the row.");
    }
    return table.error(
        row,
        "round %d has no pool %s; its pools are %s. Correct the name, or check that the file"
            + " belongs to this round.",
        round.number(),
        Texts.quote(text),
        span());
  }
}
