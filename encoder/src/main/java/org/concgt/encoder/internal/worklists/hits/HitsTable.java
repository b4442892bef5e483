package org.concgt.encoder.internal.worklists.hits;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.concgt.encoder.internal.worklists.hits.HitRow.Verdict;
import org.concgt.internal.confirming.TestableRules;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.Prose;
import org.concgt.model.Contents;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Pool;
import org.concgt.model.Round;
import org.concgt.model.Status;

/** Streams a row for each item and each named combination, the best first. */
public final class HitsTable {
  private static final String HEADS =
      "rank,items,verdict,probability,effect,low,high,tested_alone\n";

  private final Appendable out;
  private final Items items;
  private final Set<Contents> testedAlone = new HashSet<>();
  private long rank;

  private HitsTable(Appendable out, Items items) {
    this.out = out;
    this.items = items;
  }

  /**
   * Writes the table, and returns sentences for the user.
   *
   * @param rounds those that the findings were made from
   */
  public static List<String> write(
      Appendable out, Items items, List<Round> rounds, Findings findings) throws IOException {
    Set<String> lost = Set.copyOf(findings.lostPools());
    List<Contents> tested =
        rounds.stream()
            .flatMap(round -> round.pools().stream())
            .filter(pool -> !lost.contains(pool.name()))
            .map(Pool::contents)
            .toList();
    new HitsTable(out, items)
        .write(
            HitRanking.of(findings),
            tested,
            findings.isOfAScreen()
                ? ItemSet.EMPTY
                : findings
                    .leading()
                    .map(rule -> TestableRules.withoutPartners(rule, items))
                    .orElseGet(() -> ItemSet.union(items.apart())));
    Status status = findings.status();
    return List.of(
        Prose.format(
            "The status is %s, after %s%s.",
            status,
            new FindingsWording(findings).cost(),
            status.isAnswer() || status == Status.NONE ? "" : ", so the table is no final answer"));
  }

  /** The barred items may not meet their partners, so nothing has cleared them. */
  private void write(HitRanking ranking, List<Contents> tested, ItemSet barred) throws IOException {
    int largest = ranking.named().stream().mapToInt(row -> row.items().size()).max().orElse(1);
    ItemSet untested = ItemSet.all(items.count());
    for (Contents pool : tested) {
      // Large pools that a rule defines take long to list, and a few of them hold every item.
      if (!untested.isEmpty()) {
        untested = untested.minus(pool.list());
      }
      if (pool.expectedSize() <= largest) {
        testedAlone.add(pool.list());
      }
    }
    out.append(HEADS);
    BitSet written = new BitSet();
    for (HitRow row : ranking.named()) {
      if (row.items().size() == 1) {
        int item = row.items().get(0);
        if (written.get(item)
            || (barred.contains(item) && row.verdict() == Verdict.CLEARED)
            || (untested.contains(item) && row.verdict() != Verdict.HIT)) {
          continue;
        }
        written.set(item);
      }
      write(row);
    }
    for (int item : barred.minus(untested).stream().filter(each -> !written.get(each)).toArray()) {
      written.set(item);
      write(HitRow.unsized(ItemSet.of(item), Verdict.POSSIBLE, Double.NaN, false));
    }
    Verdict rest = ranking.clearsTheRest() ? Verdict.CLEARED : Verdict.POSSIBLE;
    for (int item = 0; item < items.count(); item++) {
      if (!written.get(item) && !untested.contains(item)) {
        write(
            HitRow.unsized(
                ItemSet.of(item), rest, ranking.clearsTheRest() ? 0 : Double.NaN, false));
      }
    }
    for (int item : untested.toArray()) {
      if (!written.get(item)) {
        write(HitRow.unsized(ItemSet.of(item), Verdict.UNTESTED, Double.NaN, false));
      }
    }
    for (ItemSet pair : items.apart()) {
      if (tested.stream().noneMatch(pair::isIn)
          && ranking.named().stream().noneMatch(row -> row.items().equals(pair))) {
        write(HitRow.unsized(pair, Verdict.UNTESTED, Double.NaN, false));
      }
    }
  }

  /** Only the names are the user's text. Guarding a negative number would turn it into text too. */
  private void write(HitRow row) throws IOException {
    out.append(
        String.join(
            ",",
            Long.toString(++rank),
            CsvWriter.cell(String.join(" + ", items.names(row.items()))),
            row.verdict().name().toLowerCase(Locale.ROOT),
            number(row.probability()),
            number(row.effect()),
            number(row.low()),
            number(row.high()),
            Boolean.toString(testedAlone.contains(row.items()))));
    out.append('\n');
  }

  private static String number(double value) {
    return Double.isNaN(value)
        ? ""
        : new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
