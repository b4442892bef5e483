package org.concgt.cli.internal.terminal;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.concgt.internal.text.EffectsWording;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RulePart;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Effect;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Items;
import org.concgt.model.Lead;
import org.concgt.model.Status;

/** Findings on a terminal. */
public final class FindingsText {
  private static final int MOST_ALTERNATIVES = 8;
  private static final int MOST_CHANCES = 30;
  private static final int MOST_EFFECTS = 60;

  /** While no explanation leads, the likeliest few members say all that is worth reading. */
  private static final int MOST_CHANCES_WITHOUT_A_LEADER = 10;

  private final Findings findings;
  private final FindingsWording wording;
  private final Items items;
  private final Terminal terminal;

  public FindingsText(Findings findings, Items items, Terminal terminal) {
    this.findings = findings;
    this.wording = new FindingsWording(findings);
    this.items = items;
    this.terminal = terminal;
  }

  public static int exitCode(Findings findings) {
    return findings.status().isAnswer() || findings.status() == Status.NONE
        ? ExitCode.DONE
        : ExitCode.NO_ANSWER;
  }

  public void print() {
    terminal.line("Status: %s, after %s", findings.status(), wording.cost());
    if (findings.isOfAScreen()) {
      printEffects(new EffectsWording(findings.effects(), items));
    } else {
      wording.leader().ifPresent(this::printLeader);
    }
    terminal.blank();
    terminal.paragraph(WORDS.of(findings.reasonMessage()));
    wording.assumption().ifPresent(terminal::paragraph);
    printNotChecked();
    printAlternatives(wording.alternatives());
    printList(FindingsWording.CERTAIN, items.names(wording.certain()));
    printChances();
    printList(wording.suspectsHeading(), findings.suspectPools());
    printList(FindingsWording.LOST, findings.lostPools());
  }

  private void printEffects(EffectsWording effects) {
    List<Effect> shown = effects.worthShowing(MOST_CHANCES_WITHOUT_A_LEADER);
    boolean measured = findings.effects().fit().isPresent();
    if (!shown.isEmpty()) {
      terminal.blank();
      terminal.table(
          measured
              ? List.of("", "items", "probability", "effect", "90% interval", "measured alone")
              : List.of("", "items", "probability", "", "", "tested alone"),
          shown.subList(0, Math.min(shown.size(), MOST_EFFECTS)),
          effect ->
              List.of(
                  EffectsWording.verdict(effect),
                  effects.name(effect.items()),
                  Prose.roughPercent(effect.probability()),
                  measured ? Prose.figure(effect.size()) : effect.lowers() ? "inhibits" : "",
                  measured ? EffectsWording.interval(effect) : "",
                  effect.testedAlone() ? "yes" : "no"));
      int more = findings.effects().ranked().size() - Math.min(shown.size(), MOST_EFFECTS);
      if (more > 0) {
        terminal.line("  and %,d more, which `concgt export --format hits` lists", more);
      }
    }
    List<String> sentences =
        Stream.of(
                wording.answerInWords(items).stream(),
                effects.alternatives().stream().limit(MOST_ALTERNATIVES),
                effects.assay().stream())
            .flatMap(part -> part)
            .toList();
    if (!sentences.isEmpty()) {
      terminal.blank();
    }
    sentences.forEach(terminal::paragraph);
  }

  private void printLeader(Explanation leader) {
    terminal.blank();
    wording.leaderCaveat().ifPresent(caveat -> terminal.line("%s:", caveat));
    for (RulePart part : RulePart.of(leader, items)) {
      terminal.line(
          "  %s: %s%s", part.heading(), Prose.names(items.names(part.items())), part.aside());
    }
    wording
        .answerInWords(items)
        .ifPresent(
            sentence -> {
              terminal.blank();
              terminal.paragraph(sentence);
            });
  }

  private void printNotChecked() {
    if (!findings.notChecked().isEmpty()) {
      terminal.blank();
      terminal.line("%s:", FindingsWording.NOT_CHECKED);
      WORDS.of(findings.notChecked()).forEach(terminal::bullet);
    }
  }

  private void printAlternatives(List<Findings.Weighted> alternatives) {
    if (alternatives.isEmpty()) {
      return;
    }
    terminal.blank();
    terminal.line("%s:", wording.alternativesHeading());
    List<List<String>> rows = new ArrayList<>();
    for (Findings.Weighted each : Iterables.limit(alternatives, MOST_ALTERNATIVES)) {
      String rule = RuleWording.sentence(each.explanation(), items);
      rows.add(
          wording.isWeighed() ? List.of(Prose.percent(each.probability()), rule) : List.of(rule));
    }
    terminal.table(rows);
    if (alternatives.size() > MOST_ALTERNATIVES) {
      terminal.line("  and %,d more in findings.json", alternatives.size() - MOST_ALTERNATIVES);
    }
  }

  private void printChances() {
    if (!wording.chances().isEmpty()) {
      terminal.blank();
      terminal.line("%s:", FindingsWording.CHANCES);
      int most =
          findings.lead() instanceof Lead.Sampled ? MOST_CHANCES_WITHOUT_A_LEADER : MOST_CHANCES;
      List<List<String>> rows = new ArrayList<>();
      for (Findings.Chance each : Iterables.limit(wording.chances(), most)) {
        String name = Prose.printable(items.name(each.item()));
        rows.add(List.of(FindingsWording.chance(each.probability()), name));
      }
      terminal.table(rows);
    }
  }

  private void printList(String title, List<String> names) {
    if (!names.isEmpty()) {
      terminal.blank();
      terminal.paragraph(title + ": " + Prose.some(names));
    }
  }
}
