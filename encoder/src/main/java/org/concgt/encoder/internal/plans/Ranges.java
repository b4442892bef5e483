package org.concgt.encoder.internal.plans;

import com.google.common.base.Strings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.model.Items;
import org.concgt.model.Round;

/** Items or pools that are given as a range, such as 1-3, s1-3 or s1-s3. */
final class Ranges {
  private static final Pattern RANGE =
      Pattern.compile("([^0-9]*+)([0-9]{1,7}) ?(?:[-–:]|\\.\\.| to ) ?\\1?([0-9]{1,7})");
  private static final int LONGEST = 100_000;

  static boolean isRange(String name) {
    return RANGE.matcher(name).matches();
  }

  /** The names from the first to the last; none if they do not rise. */
  private static Stream<String> spanned(String name) {
    Matcher range = RANGE.matcher(name);
    if (!range.matches()) {
      return Stream.of(name);
    }
    int from = Integer.parseInt(range.group(2));
    int to = Integer.parseInt(range.group(3));
    return from >= to || to - from > LONGEST
        ? Stream.empty()
        : IntStream.rangeClosed(from, to)
            .mapToObj(
                i ->
                    range.group(1)
                        + Strings.padStart(Integer.toString(i), range.group(2).length(), '0'));
  }

  /**
   * The plan with its ranges spelled out. Names such as 2-5 and 2-7 are no ranges if they overlap
   * in a pool, if others like them do not rise, or if they stand among names of another sort.
   */
  static Membership spelledOut(Membership plan, Table table, Remarks notes) {
    List<String> ofItems = plan.items().stream().filter(Ranges::isRange).toList();

    UnaryOperator<String> stem = name -> name.replaceFirst("[0-9]+$", "0");
    Set<String> stems =
        ofItems.isEmpty() ? Set.of() : plan.items().stream().map(stem).collect(Collectors.toSet());
    boolean items =
        rise(ofItems)
            && plan.sources().isEmpty()
            && !overlap(plan)
            && (plan.poolsNothing()
                || ofItems.size() == plan.items().size()
                || ofItems.stream()
                    .flatMap(range -> spanned(range).limit(1))
                    .map(stem)
                    .anyMatch(stems::contains));
    if (!items) {
      if (plan.sources().isEmpty() && ofItems.stream().anyMatch(range -> rise(List.of(range)))) {
        notes.add("Taken for names, and not for ranges: " + Texts.list(ofItems) + ".");
      }
      return withPoolsSpelledOut(plan, notes);
    }
    List<Row> pairs =
        IntStream.range(0, plan.pools().size())
            .boxed()
            .flatMap(
                pool ->
                    members(plan, pool)
                        .flatMap(Ranges::spanned)
                        .map(item -> new Row(0, List.of(plan.pools().get(pool), item))))
            .distinct()
            .limit(Items.MAX_NAMED + 1L)
            .toList();
    if (pairs.size() > Items.MAX_NAMED) {
      throw table.error(
          "its ranges put more than %,d items into pools; check them.", Items.MAX_NAMED);
    }
    notes.add("Taken for ranges of items: " + Texts.list(ofItems) + ".");
    return Pairs.of(table, pairs)
        .plus(plan.pools(), plan.items().stream().filter(name -> !isRange(name)).toList())
        .withPlaces(plan.places());
  }

  /**
   * A pool may well be called after its items, so such a name is a range only if it spans another
   * pool.
   */
  private static Membership withPoolsSpelledOut(Membership plan, Remarks notes) {
    List<String> ranges = plan.pools().stream().filter(Ranges::isRange).toList();
    if (!rise(ranges)
        || ranges.stream().flatMap(Ranges::spanned).noneMatch(Set.copyOf(plan.pools())::contains)) {
      return plan;
    }
    Map<String, IntList> contents = new LinkedHashMap<>();
    for (int pool = 0; pool < plan.pools().size() && contents.size() <= Round.MAX_POOLS; pool++) {
      IntList members = plan.contents().get(pool);
      spanned(plan.pools().get(pool))
          .forEach(
              name -> contents.computeIfAbsent(name, key -> new IntArrayList()).addAll(members));
    }
    notes.add("Taken for ranges of pools: " + Texts.list(ranges) + ".");
    return new Membership(
        List.copyOf(contents.keySet()),
        plan.items(),
        List.copyOf(contents.values()),
        Map.of(),
        plan.sources(),
        plan.kinds());
  }

  private static boolean rise(List<String> ranges) {
    return !ranges.isEmpty()
        && ranges.stream().allMatch(range -> spanned(range).findAny().isPresent());
  }

  private static Stream<String> members(Membership plan, int pool) {
    return plan.contents().get(pool).intStream().mapToObj(plan.items()::get);
  }

  private static boolean overlap(Membership plan) {
    return IntStream.range(0, plan.pools().size())
        .anyMatch(
            pool ->
                !members(plan, pool)
                    .filter(Ranges::isRange)
                    .flatMap(Ranges::spanned)
                    .limit(Items.MAX_NAMED)
                    .allMatch(new HashSet<>()::add));
  }
}
