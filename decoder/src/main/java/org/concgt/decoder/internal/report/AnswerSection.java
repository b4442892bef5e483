package org.concgt.decoder.internal.report;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.concgt.decoder.internal.report.effects.RankedEffects;
import org.concgt.decoder.internal.report.evidence.Alternatives;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.decoder.internal.report.rounds.RoundRecord;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.message.Wording;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.ReadingsWording;
import org.concgt.internal.text.RulePart;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Sizes;
import org.concgt.model.Status;

/** The top of the page: failed controls, the status, the sets or effects, and what they assume. */
final class AnswerSection {
  private static final int MOST_REMARKS = 12;
  private static final Pattern HYPHENATED = Pattern.compile("(?<= )[^ -]*+-[^ ]*+");

  private final Experiment experiment;
  private final Items items;
  private final Findings findings;
  private final FindingsWording wording;
  private final List<RoundRecord> rounds;
  private final Wording words;

  AnswerSection(Experiment experiment, Findings findings, List<RoundRecord> rounds, Wording words) {
    this.words = words;
    this.experiment = experiment;
    this.items = experiment.items();
    this.findings = findings;
    this.wording = new FindingsWording(findings);
    this.rounds = rounds;
  }

  Tag toTag() {
    Status status = findings.status();
    List<String> failures = byRound(ReadingsWording::failedControls);
    Tag section = tag("section").set("id", "answer");
    if (!failures.isEmpty()) {
      section.add(
          tag(
              "div.alert",
              tag("h2", "A control failed: do not rely on what follows"),
              list(failures)));
    }
    String tone =
        !failures.isEmpty() || !status.isAnswer()
            ? "open"
            : status == Status.CONFIRMED ? "firm" : "fair";
    boolean doubted = !failures.isEmpty() && (status.isAnswer() || status == Status.NONE);
    Optional<ScreenWording> screen =
        findings.isOfAScreen()
            ? Optional.of(new ScreenWording(findings, findings.termsFor(experiment.problem())))
            : Optional.empty();
    String headline =
        screen.map(ScreenWording::headline).orElseGet(this::headline)
            + (doubted ? ", if the assay worked" : "");
    Tag card = tag("div.card." + tone, tag("h2", tag("span.status", status), " ", headline));
    Tag reason = tag("p.reason", Tag.worded(words, findings.reasonMessage()));
    if (screen.isPresent()) {
      card.add(
          wording.answerInWords(items).map(sentence -> tag("p.rule", keptWhole(sentence))),
          reason,
          new RankedEffects(findings.effects(), items, words).toTags());
    } else {
      card.add(wording.leader().map(this::leader), reason);
    }
    if (!wording.certain().isEmpty()) {
      card.add(
          tag("h3", FindingsWording.CERTAIN),
          members(wording.certain()),
          tag(
              "p.quiet",
              "They are members in every explanation that fits the results and the assumptions."));
    }
    if (wording.leader().isEmpty()) {
      card.add(Alternatives.of(wording, items));
    }
    card.add(
        tag("h3", "Assumptions"),
        list(screen.map(ScreenWording::assumptions).orElseGet(this::assumptions)));
    if (!findings.notChecked().isEmpty()) {
      card.add(
          tag("h3", FindingsWording.NOT_CHECKED),
          list(findings.notChecked()).set("id", "not-checked"));
    }
    List<String> cautions = cautions();
    if (!cautions.isEmpty()) {
      card.add(tag("h3", "Bear in mind"), list(cautions));
    }
    return section.add(card);
  }

  private String headline() {
    return switch (findings.status()) {
      case CONFIRMED -> "The answer, checked by confirming pools";
      case UNIQUE -> "The only answer of the stated sizes";
      case LIKELY -> "The best explanation, but not proven";
      case NONE -> "No sign of any set";
      case INCOMPLETE -> "No answer yet: the plan has another round";
      case AMBIGUOUS -> "No answer: the results do not single one out";
      case INCONSISTENT -> "No answer: the results contradict what was assumed";
    };
  }

  private List<Tag> leader(Explanation leader) {
    List<Tag> parts = new ArrayList<>();
    wording.leaderCaveat().ifPresent(caveat -> parts.add(tag("h3.caveat", caveat)));
    wording
        .answerInWords(items)
        .ifPresent(sentence -> parts.add(tag("p.rule", keptWhole(sentence))));
    // Each cause has a row of its own, and so have the inhibitors.
    for (List<RulePart> row :
        Multimaps.asMap(Multimaps.index(RulePart.of(leader, items), RulePart::cause)).values()) {
      Tag sets = tag(findings.status().isAnswer() ? "div.sets" : "div.sets.tentative");
      for (RulePart part : row) {
        String look = part.inhibits() ? "div.inhibitors" : "div.set";
        sets.add(tag(look, tag("h3", part.heading() + part.aside()), members(part.items())));
      }
      parts.add(sets);
    }
    if (findings.status().isAnswer() && leader.sets().size() > 1) {
      parts.add(
          tag(
              "p.quiet",
              "It takes one item from each set",
              leader.otherCauses().isEmpty() ? "" : " of any one cause",
              ", together, to make a pool positive. Any member of a set will do."));
    }
    return parts;
  }

  private Tag members(ItemSet members) {
    Tag list = tag("ul.members");
    members.forEach(
        item -> {
          Tag member = tag("li", Tag.name(items.name(item)));
          if (items.source(item).isPresent()) {
            Location source = items.source(item).get();
            member.add(" ", tag("small", source.plate() + " " + source.well()));
          }
          list.add(member);
        });
    return list;
  }

  private List<String> assumptions() {
    List<String> assumptions = new ArrayList<>();
    assumptions.add(
        "The pools were made as planned. A pool is truly positive exactly when it holds a member of"
            + " "
            + (findings.bounds().causes() > 1
                ? "every set of some cause"
                : isOneSet() ? "the set" : "every set")
            + (findings.bounds().inhibitors() > 0
                ? ", and no inhibitor. No member is too dilute to work, and only inhibitors block"
                    + " members."
                : ". No member is too dilute to work, and no item blocks another."));
    RuleWording.allowance(findings.bounds())
        .ifPresent(more -> assumptions.add("Decoding allowed for " + more + "."));
    // The reason for a confirmed answer says which results it trusts, and it needs no sizes.
    boolean confirmed = findings.status() == Status.CONFIRMED;
    if (!confirmed && !experiment.problem().sizes().equals(Sizes.UNKNOWN)) {
      assumptions.add("The plan states " + Prose.sets(experiment.problem().sizes()) + ".");
    }
    if (!findings.noise().isNone()) {
      assumptions.add(
          "The assay gives "
              + MethodSection.errors(findings.noise())
              + ", independently from pool to pool.");
    } else if (!confirmed) {
      assumptions.add(wording.assumption().orElse("Every result is taken to be right."));
    }
    return assumptions;
  }

  private boolean isOneSet() {
    return wording
            .leader()
            .map(leader -> leader.sets().size())
            .orElse(experiment.problem().sizes().sets())
        == 1;
  }

  private List<String> cautions() {
    Remarks cautions = new Remarks();
    if (!findings.suspectPools().isEmpty()) {
      cautions.add(
          Text.of("%s: %s.", wording.suspectsHeading(), Prose.somePools(findings.suspectPools())));
    }
    if (!findings.lostPools().isEmpty()) {
      cautions.add(Text.of("%s: %s.", FindingsWording.LOST, Prose.somePools(findings.lostPools())));
    }
    ItemSet untested = findings.effects().untested();
    if (!untested.isEmpty()) {
      cautions.add(
          "Nothing is known of these items, which are in no pool with a result: "
              + Prose.some(items.names(untested))
              + ".");
    }
    for (RoundRecord record : rounds) {
      if (!record.controls().isEmpty()
          && record.controls().stream().allMatch(control -> control.readings().isEmpty())) {
        cautions.add(
            prefix(record)
                + "The results say nothing of the control wells, so they were not checked.");
      }
      record
          .readings()
          .flatMap(readings -> new ReadingsWording(readings).edits(record.tested()))
          .ifPresent(edits -> cautions.add(Text.of("%s%s", prefix(record), edits)));
    }
    cautions.addAll(byRound(ReadingsWording::cautions));
    return cautions;
  }

  private List<String> byRound(Function<ReadingsWording, List<String>> part) {
    Remarks sentences = new Remarks();
    for (RoundRecord record : rounds) {
      record
          .readings()
          .ifPresent(
              readings ->
                  Remarks.copyOf(part.apply(new ReadingsWording(readings)))
                      .messages()
                      .forEach(each -> sentences.add(Text.of("%s%s", prefix(record), each))));
    }
    return sentences;
  }

  private String prefix(RoundRecord record) {
    return rounds.size() > 1 ? "Round " + record.number() + ": " : "";
  }

  /** A browser would break the line after any hyphen, also within a name. */
  private static List<Object> keptWhole(String text) {
    List<Object> parts = new ArrayList<>();
    int done = 0;
    for (MatchResult phrase : HYPHENATED.matcher(text).results().toList()) {
      parts.add(text.substring(done, phrase.start()));
      parts.add(tag("span", phrase.group()));
      done = phrase.end();
    }
    parts.add(text.substring(done));
    return parts;
  }

  private Tag list(List<String> sentences) {
    Tag list =
        tag(
            "ul",
            Remarks.copyOf(sentences).messages().stream()
                .limit(MOST_REMARKS)
                .map(each -> tag("li", Tag.worded(words, each)))
                .toList());
    return sentences.size() > MOST_REMARKS
        ? list.add(tag("li", "And " + Prose.number(sentences.size() - MOST_REMARKS) + " more."))
        : list;
  }
}
