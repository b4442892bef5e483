package org.concgt.decoder.internal.report;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.Noise;

/** For a reader who was not there: what pooled testing is, and what it takes to repeat this one. */
final class MethodSection {
  static Tag of(Experiment experiment, Findings findings) {
    String design =
        experiment.design().isMadeElsewhere()
            ? "The first round was planned by another tool"
            : "The design is " + experiment.design() + ", with seed " + experiment.seed();
    return tag(
            "section.quiet",
            tag("h2", "Method"),
            tag(
                "p",
                "Items were mixed into overlapping pools, and each pool was tested as a whole. The"
                    + " program concgt then looked for the sets of items that explain which pools"
                    + " were positive. ",
                design
                    + ", for "
                    + Prose.sets(experiment.problem().sizes())
                    + RuleWording.allowance(findings.bounds())
                        .map(more -> ", allowing for " + more)
                        .orElse("")
                    + ". ",
                findings.noise().isNone()
                    ? "No error rates were stated."
                    : "Decoding allowed for " + errors(findings.noise()) + ".",
                " The experiment's folder holds every pool and result."))
        .set("id", "method");
  }

  static String errors(Noise noise) {
    return Prose.rate(noise.falsePositive())
        + " false positives and "
        + Prose.rate(noise.falseNegative())
        + " false negatives";
  }
}
