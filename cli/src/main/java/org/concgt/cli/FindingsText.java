package org.concgt.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Items;
import org.concgt.model.Status;

/** Findings for a person to read. Sets that are no answer are never headed as one. */
final class FindingsText {
  private static final int MOST_ALTERNATIVES = 8;
  private static final int MOST_CHANCES = 30;

  private final Findings findings;
  private final Items items;
  private final Terminal terminal;

  FindingsText(Findings findings, Items items, Terminal terminal) {
    this.findings = findings;
    this.items = items;
    this.terminal = terminal;
  }

  static int exitCode(Findings findings) {
    return findings.status().isAnswer() || findings.status() == Status.NONE
        ? Main.DONE
        : Main.NO_ANSWER;
  }

  void print() {
    Status status = findings.status();
    terminal.line(
        "Status: %s, after %s in %s",
        status, Words.count(findings.tests(), "pool"), Words.count(findings.rounds(), "round"));
    boolean singledOut =
        status.isAnswer() || status == Status.INCONSISTENT || findings.explanations().size() == 1;
    if (singledOut) {
      findings.leading().ifPresent(this::printLeader);
    }
    terminal.blank();
    terminal.paragraph(findings.reason());
    if (status == Status.UNIQUE || (status == Status.LIKELY && findings.noise().isNone())) {
      terminal.paragraph("The answer assumes that the stated sizes and every result are right.");
    }
    printAlternatives(
        findings.explanations().stream().skip(singledOut ? 1 : 0).toList(), singledOut);
    if (!findings.certain().isEmpty()
        && !findings
            .leading()
            .map(Explanation::members)
            .filter(findings.certain()::equals)
            .isPresent()) {
      printList("Certain members", items.names(findings.certain()));
    }
    printChances();
    printList(
        findings.noise().isNone() ? "Suspect pools" : "Pools believed wrong",
        findings.suspectPools());
    printList("Decoded without these pools, which have no result", findings.lostPools());
  }

  private void printLeader(Explanation leader) {
    terminal.blank();
    if (!findings.status().isAnswer()) {
      terminal.line(
          "%s",
          findings.status() == Status.INCONSISTENT
              ? "The nearest explanation, which is not an answer:"
              : "The leading explanation so far:");
    }
    List<List<String>> sets = leader.names(items);
    for (int set = 0; set < sets.size(); set++) {
      terminal.line("  Set %d: %s", set + 1, Words.names(sets.get(set)));
    }
  }

  private void printAlternatives(List<Findings.Weighted> alternatives, boolean others) {
    if (alternatives.isEmpty() || findings.status() == Status.INCONSISTENT) {
      return;
    }
    // Without noise, the shares within a partial list say nothing of an explanation's chance.
    boolean weighed = findings.allListed() || !findings.noise().isNone();
    terminal.blank();
    terminal.line("%s", others ? "Other explanations:" : "Explanations:");
    terminal.table(
        alternatives.stream()
            .limit(MOST_ALTERNATIVES)
            .map(
                each ->
                    weighed
                        ? List.of(Words.percent(each.probability()), sets(each.explanation()))
                        : List.of(sets(each.explanation())))
            .toList());
    if (alternatives.size() > MOST_ALTERNATIVES) {
      terminal.line("  and %,d more in findings.json", alternatives.size() - MOST_ALTERNATIVES);
    }
  }

  private String sets(Explanation explanation) {
    return explanation.names(items).stream()
        .map(set -> "{" + Words.names(set) + "}")
        .collect(joining(" "));
  }

  private void printChances() {
    if (!findings.chances().isEmpty()) {
      terminal.blank();
      terminal.line("The probability of being a member:");
      terminal.table(
          findings.chances().stream()
              .limit(MOST_CHANCES)
              .map(
                  chance ->
                      List.of(
                          chance.probability() > 0.999
                              ? "over 99.9%"
                              : Words.percent(chance.probability()),
                          Words.printable(items.name(chance.item()))))
              .toList());
    }
  }

  private void printList(String title, List<String> names) {
    if (!names.isEmpty()) {
      terminal.blank();
      terminal.paragraph(title + ": " + Words.some(names));
    }
  }
}
