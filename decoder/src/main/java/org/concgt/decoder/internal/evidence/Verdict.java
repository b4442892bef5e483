package org.concgt.decoder.internal.evidence;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Status;

/** What one decoding method concludes. The fields are those of {@link Findings}. */
public record Verdict(
    Status status,
    String reason,
    List<Findings.Weighted> explanations,
    boolean allListed,
    ItemSet certain,
    List<Findings.Chance> chances,
    List<String> suspects,
    Lead lead) {

  /** A verdict without an explanation. */
  public static Verdict of(Status status, String reason, Lead lead) {
    return new Verdict(status, reason, List.of(), false, ItemSet.EMPTY, List.of(), List.of(), lead);
  }

  /** A verdict for one explanation, which is proven to be the only one if the status says so. */
  public static Verdict of(Status status, String reason, Explanation explanation) {
    return of(status, reason, new Lead.Listed())
        .withExplanations(List.of(new Findings.Weighted(explanation, 1)), status.isProven())
        .withCertain(status.isProven() ? explanation.members() : ItemSet.EMPTY);
  }

  public Optional<Explanation> leading() {
    return explanations.isEmpty()
        ? Optional.empty()
        : Optional.of(explanations.get(0).explanation());
  }

  public Verdict withStatus(Status status, String reason) {
    return new Verdict(status, reason, explanations, allListed, certain, chances, suspects, lead);
  }

  public Verdict withExplanations(List<Findings.Weighted> explanations, boolean allListed) {
    return new Verdict(status, reason, explanations, allListed, certain, chances, suspects, lead);
  }

  public Verdict withCertain(ItemSet certain) {
    return new Verdict(status, reason, explanations, allListed, certain, chances, suspects, lead);
  }

  public Verdict withChances(List<Findings.Chance> chances) {
    return new Verdict(status, reason, explanations, allListed, certain, chances, suspects, lead);
  }

  public Verdict withSuspects(List<String> suspects) {
    return new Verdict(status, reason, explanations, allListed, certain, chances, suspects, lead);
  }

  public Verdict withMoreSuspects(List<String> more) {
    return withSuspects(Stream.concat(suspects.stream(), more.stream()).distinct().toList());
  }

  public Verdict withLead(Lead lead) {
    return new Verdict(status, reason, explanations, allListed, certain, chances, suspects, lead);
  }
}
