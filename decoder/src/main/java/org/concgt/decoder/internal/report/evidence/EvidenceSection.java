package org.concgt.decoder.internal.report.evidence;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.decoder.internal.report.rounds.RoundRecord;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RulePart;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/** The pools for and against each member and, under noise, the probabilities of the contenders. */
public final class EvidenceSection {
  private static final int MOST_MEMBERS = 200;
  private static final int MOST_CONTENDERS = 20;

  /** About how many characters of pool names fit on a line of the table. */
  private static final int LINE_LENGTH = 36;

  private final Items items;
  private final Findings findings;
  private final FindingsWording wording;
  private final List<CalledPool> calls;

  public EvidenceSection(Items items, Findings findings, List<RoundRecord> rounds) {
    this.items = items;
    this.findings = findings;
    this.wording = new FindingsWording(findings);
    this.calls = CalledPool.of(rounds);
  }

  /** Empty if there is neither a leader nor a probability. */
  public Optional<Tag> toTag() {
    List<Tag> parts = new ArrayList<>();
    wording.leader().ifPresent(leader -> parts.addAll(members(leader)));
    parts.addAll(contenders());
    if (wording.leader().isPresent()) {
      parts.addAll(Alternatives.of(wording, items));
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(tag("section", tag("h2", "Evidence"), parts).set("id", "evidence"));
  }

  private List<Tag> members(Explanation leader) {
    List<MemberSupport> supports = new ArrayList<>();
    List<RulePart> ruleParts = RulePart.of(leader, items);
    for (RulePart part : ruleParts) {
      part.items().stream()
          .limit(MOST_MEMBERS - supports.size())
          .forEach(item -> supports.add(MemberSupport.of(leader, part, item, calls)));
    }
    Map<Integer, Double> chances = new HashMap<>();
    wording.chances().forEach(chance -> chances.put(chance.item(), chance.probability()));
    List<String> heads =
        new ArrayList<>(
            leader.inhibitors().isEmpty()
                ? List.of("Set", "Member", "In pools", "For it: positive", "Against it: negative")
                : List.of("Set", "Item", "In pools", "For it", "Against it"));
    if (!chances.isEmpty()) {
      heads.add("Probability");
    }
    Tag table = tag("table.support", Tag.heads(heads));
    for (MemberSupport support : supports) {
      Tag row =
          Tag.row(
              Tag.name(support.part().heading()),
              Tag.name(items.name(support.item())),
              Prose.number(support.pools()),
              pools(support.supporting()),
              pools(support.opposing()));
      if (!chances.isEmpty()) {
        row.add(
            tag(
                "td",
                Optional.ofNullable(chances.get(support.item())).map(EvidenceSection::chance)));
      }
      table.add(row);
    }
    List<Tag> parts = new ArrayList<>();
    wording.leaderCaveat().ifPresent(caveat -> parts.add(tag("h3", caveat)));
    parts.add(tag("p.fit", fit(leader)));
    parts.add(
        tag(
            "p",
            whatTheTableCounts(leader),
            findings.status().isProven()
                ? ""
                : " The counts suppose that the other members are right, so they prove nothing by"
                    + " themselves."));
    parts.add(table);
    if (ruleParts.stream().mapToInt(part -> part.items().size()).sum() > supports.size()) {
      parts.add(tag("p.quiet", "These are the first " + supports.size() + " members."));
    }
    MemberChart.of(leader, supports, items, calls).ifPresent(parts::add);
    return parts;
  }

  private static String whatTheTableCounts(Explanation leader) {
    return "For each member, the table counts the pools that depend on it: if this explanation is"
        + " right, they are positive, and would be negative without that member. Such a pool"
        + " speaks for the member if it read positive, and against it if it read negative."
        + (leader.inhibitors().isEmpty()
            ? ""
            : " For an inhibitor it is the other way round: its pools would be positive without it,"
                + " and speak for it if they read negative.");
  }

  /** A wrong result need not hinge on any one member, so the table alone could hide it. */
  private String fit(Explanation leader) {
    int count = calls.size();
    List<String> against =
        calls.stream()
            .filter(call -> call.positive() != leader.isPositive(call.contents()))
            .map(CalledPool::name)
            .toList();
    return "This explanation accounts for "
        + Prose.number(count - against.size())
        + " of "
        + Prose.count(count, "result")
        + (against.isEmpty() ? "." : ", but not for " + Prose.some(against) + ".");
  }

  private static List<Object> pools(List<String> names) {
    int shown =
        names.isEmpty()
            ? 0
            : Ints.constrainToRange(LINE_LENGTH / (names.get(0).length() + 2), 1, names.size());
    return List.of(
        tag("b", Prose.number(names.size())),
        " ",
        tag("small", Prose.names(names.subList(0, shown)) + (shown < names.size() ? ", …" : "")));
  }

  private List<Tag> contenders() {
    ItemSet shown =
        wording.leader().map(rule -> rule.members().or(rule.inhibitors())).orElse(ItemSet.EMPTY);
    List<Findings.Chance> others =
        wording.chances().stream().filter(chance -> !shown.contains(chance.item())).toList();
    if (others.isEmpty()) {
      return List.of();
    }
    List<Tag> parts = new ArrayList<>();
    parts.add(tag("h3", FindingsWording.CHANCES + (shown.isEmpty() ? "" : ", for other items")));
    Tag table = tag("table.chances");
    for (Findings.Chance each : Iterables.limit(others, MOST_CONTENDERS)) {
      table.add(Tag.row(Tag.name(items.name(each.item())), chance(each.probability())));
    }
    parts.add(table);
    if (others.size() > MOST_CONTENDERS) {
      parts.add(
          tag(
              "p.quiet",
              "The file findings.json lists "
                  + Prose.number(others.size() - MOST_CONTENDERS)
                  + " more."));
    }
    return parts;
  }

  private static Tag chance(double probability) {
    Tag bar =
        tag(
                "svg.bar",
                tag("rect.band").sized(100, 10),
                tag("rect.for").sized(100 * probability, 10))
            .set("viewBox", "0 0 100 10")
            .set("preserveAspectRatio", "none")
            .set("aria-hidden", "true");
    return tag("span.chance", bar, FindingsWording.chance(probability));
  }
}
