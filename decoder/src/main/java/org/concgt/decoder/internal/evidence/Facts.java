package org.concgt.decoder.internal.evidence;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.model.Effects;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;

/**
 * What an engine has found. It claims nothing: the judge grants the status. The other fields are
 * those of {@link Findings}.
 *
 * @param account what was found, in sentences
 */
public record Facts(
    Kind kind,
    Message account,
    List<Findings.Weighted> explanations,
    ItemSet certain,
    List<Findings.Chance> chances,
    List<String> suspects,
    Lead lead,
    Effects effects) {
  /** How the engine's work ended. */
  public enum Kind {
    /** The results show no effect, though the pools would have shown one. */
    NO_EFFECT,
    /** Nothing that was stated fits the results. */
    CONTRADICTION,
    /** The design has steps left before anything can be concluded. */
    STEPS_LEFT,
    /** The explanations are all of the stated sizes that fit. */
    ALL_LISTED,
    /** The explanations are the likeliest, but others may fit. */
    LIKELIEST_LISTED,
    /** A screen's hits explain its results, and no other effect is in real doubt. */
    HITS_SETTLED,
    /** Any explanations are mere examples. */
    UNDECIDED
  }

  /** Facts without an explanation. */
  public static Facts of(Kind kind, Object account, Lead lead) {
    return new Facts(
        kind,
        Text.of("%s", account),
        List.of(),
        ItemSet.EMPTY,
        List.of(),
        List.of(),
        lead,
        Effects.NONE);
  }

  /** Facts without an explanation, on which no further round can build. */
  public static Facts of(Kind kind, Object account) {
    return of(kind, account, new Lead.Closed());
  }

  /** Facts with one explanation. */
  public static Facts of(Kind kind, Object account, Explanation explanation) {
    return of(kind, account, new Lead.Listed())
        .withExplanation(explanation)
        .withCertain(kind == Kind.ALL_LISTED ? explanation.members() : ItemSet.EMPTY);
  }

  public Optional<Explanation> leading() {
    return explanations.isEmpty()
        ? Optional.empty()
        : Optional.of(explanations.get(0).explanation());
  }

  /** Whether one explanation is far ahead of all others. */
  public boolean hasLeader() {
    return (kind == Kind.ALL_LISTED || kind == Kind.LIKELIEST_LISTED)
        && Ranking.hasLeader(explanations);
  }

  /** Whether no other explanation of the stated sizes fits. */
  public boolean hasOnlyOne() {
    return kind == Kind.ALL_LISTED && explanations.size() == 1;
  }

  /** Whether the engine is done, and several explanations remain side by side. */
  public boolean isOpen() {
    return kind != Kind.NO_EFFECT
        && kind != Kind.CONTRADICTION
        && kind != Kind.STEPS_LEFT
        && kind != Kind.HITS_SETTLED
        && !hasLeader();
  }

  public Facts withAccount(Kind kind, Object account) {
    return new Facts(
        kind, Text.of("%s", account), explanations, certain, chances, suspects, lead, effects);
  }

  public Facts withExplanation(Explanation only) {
    return withExplanations(List.of(new Findings.Weighted(only, 1)));
  }

  public Facts withExplanations(List<Findings.Weighted> explanations) {
    return new Facts(kind, account, explanations, certain, chances, suspects, lead, effects);
  }

  public Facts withCertain(ItemSet certain) {
    return new Facts(kind, account, explanations, certain, chances, suspects, lead, effects);
  }

  public Facts withChances(List<Findings.Chance> chances) {
    return new Facts(kind, account, explanations, certain, chances, suspects, lead, effects);
  }

  public Facts withSuspects(List<String> more) {
    return more.isEmpty()
        ? this
        : new Facts(
            kind,
            account,
            explanations,
            certain,
            chances,
            Stream.concat(suspects.stream(), more.stream()).distinct().toList(),
            lead,
            effects);
  }

  public Facts withLead(Lead lead) {
    return new Facts(kind, account, explanations, certain, chances, suspects, lead, effects);
  }

  public Facts withEffects(Effects effects) {
    return new Facts(kind, account, explanations, certain, chances, suspects, lead, effects);
  }
}
