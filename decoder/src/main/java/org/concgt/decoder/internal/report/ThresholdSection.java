package org.concgt.decoder.internal.report;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.decoder.internal.report.rounds.RoundRecord;
import org.concgt.decoder.internal.report.threshold.ThresholdSweep;
import org.concgt.lab.Readings;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;

/** Over which thresholds the answer stays the same. */
final class ThresholdSection {
  /** The searches of one page. Without error rates, hardly any is needed. */
  private static final int MOST_DECODINGS = 24;

  /** Empty without an answer, or if no round was read as numbers. */
  static Optional<Tag> of(
      Experiment planned, Findings findings, List<RoundRecord> rounds, Report.Decoder decoder) {
    Experiment experiment = planned.withProblem(findings.termsFor(planned.problem()));
    int measured =
        (int)
            rounds.stream()
                .filter(round -> round.readings().flatMap(Readings::threshold).isPresent())
                .count();
    ThresholdSweep sweep =
        new ThresholdSweep(
            findings,
            rounds.stream().map(RoundRecord::tested).toList(),
            tested -> decoder.decode(experiment, tested),
            Math.max(1, MOST_DECODINGS / 2 / Math.max(1, measured)));
    List<Tag> ranges = new ArrayList<>();
    for (RoundRecord round : rounds) {
      String prefix = rounds.size() > 1 ? "Round " + round.number() + ": " : "";
      round
          .readings()
          .flatMap(readings -> sweep.range(round.number(), readings))
          .ifPresent(range -> ranges.add(tag("li", prefix, range.sentence())));
    }
    return ranges.isEmpty()
        ? Optional.empty()
        : Optional.of(
            tag(
                    "section",
                    tag("h2", "How much the threshold matters"),
                    tag(ranges.size() > 1 ? "ul" : "ul.alone", ranges),
                    tag(
                        "p.quiet",
                        "If a threshold outside the range would be as reasonable, repeat the wells"
                            + " whose readings lie between the two.",
                        ranges.size() > 1
                            ? " Each range holds while the other rounds keep their thresholds."
                            : ""))
                .set("id", "threshold-range"));
  }
}
