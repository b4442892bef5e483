package org.concgt.encoder.internal.plans;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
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

/** Items that are given as a range, such as 1-3 or s1-s3. */
final class Ranges {
  private static final Pattern RANGE =
      Pattern.compile("([^0-9]*+)([0-9]{1,7}) ?(?:[-–:]|\\.\\.| to ) ?\\1([0-9]{1,7})");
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
   * The plan with its ranges spelled out. Names such as 2-1 and 2-7 are no ranges, unless plain
   * numbers stand among them, or no pool would otherwise hold two items.
   */
  static Membership spelledOut(Membership plan, Table table, Remarks notes) {
    List<String> ranges = plan.items().stream().filter(Ranges::isRange).toList();
    if (ranges.isEmpty() || !plan.sources().isEmpty()) {
      return plan;
    }
    if (ranges.stream().anyMatch(range -> spanned(range).findAny().isEmpty())) {
      return plan;
    }
    UnaryOperator<String> stem = name -> name.replaceFirst("[0-9]+$", "0");
    Set<String> stems = plan.items().stream().map(stem).collect(Collectors.toSet());
    if (!plan.poolsNothing()
        && ranges.stream()
            .noneMatch(
                range -> stems.contains(stem.apply(spanned(range).findFirst().orElseThrow())))) {
      notes.add("Taken for names, and not for ranges: " + Texts.list(ranges) + ".");
      return plan;
    }
    List<Row> pairs = new ArrayList<>();
    for (int pool = 0; pool < plan.pools().size() && pairs.size() <= Items.MAX_NAMED; pool++) {
      String name = plan.pools().get(pool);
      plan.contents()
          .get(pool)
          .intStream()
          .mapToObj(plan.items()::get)
          .flatMap(Ranges::spanned)
          .distinct()
          .limit(Items.MAX_NAMED)
          .forEach(item -> pairs.add(new Row(0, List.of(name, item))));
    }
    if (pairs.size() > Items.MAX_NAMED) {
      throw table.error(
          "its ranges put more than %,d items into pools; check them.", Items.MAX_NAMED);
    }
    notes.add("Taken for ranges of items: " + Texts.list(ranges) + ".");
    return Pairs.of(table, pairs)
        .plus(plan.pools(), plan.items().stream().filter(name -> !isRange(name)).toList())
        .withPlaces(plan.places());
  }
}
