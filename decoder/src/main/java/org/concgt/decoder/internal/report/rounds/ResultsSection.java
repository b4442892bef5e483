package org.concgt.decoder.internal.report.rounds;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.concgt.decoder.internal.report.markup.Tag.tag;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.ReadingsWording;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.Plate;
import org.concgt.model.Signal;

/** Round by round: the plates, the readings, and the wells that need a second look. */
public final class ResultsSection {
  /** Beyond this many rounds, one picture of all pools says more than a nearly empty plate each. */
  private static final int MOST_ROUNDS = 12;

  /** The wells that a page draws, shared among its rounds. */
  private static final int MOST_WELLS = 4800;

  private static final int MOST_LISTED = 1000;
  private static final int MOST_CONCERNS = 40;

  private final Experiment experiment;
  private final List<RoundRecord> rounds;
  private final List<WellOutcome> all;

  /** Where readings were decoded as they are, all rounds share one map and its scale. */
  private final WellMap shared;

  public ResultsSection(Experiment experiment, Findings findings, List<RoundRecord> rounds) {
    this.experiment = experiment;
    this.rounds = rounds;
    all = rounds.stream().flatMap(record -> record.outcomes().stream()).toList();
    Optional<Signal> signal = findings.screening().signal();
    shared =
        new WellMap(
            signal.flatMap(way -> ColourScale.even(all, way, findings.effects().fit())),
            signal.isPresent());
  }

  public Tag toTag() {
    Tag section =
        tag(shared.measured() ? "section.measured" : "section", tag("h2", "Results"))
            .set("id", "results");
    if (rounds.size() > MOST_ROUNDS) {
      List<WellOutcome> pools = all.stream().filter(each -> !each.isControl()).toList();
      section.add(
          shared.legend(pools),
          tag("h3", "Rounds 1 to " + rounds.size()),
          ZPrime.of(rounds),
          listed(shared, pools));
    } else {
      section.add(shared.legend(all), rounds.stream().map(this::round).toList());
    }
    return section.add(concerns());
  }

  private Tag round(RoundRecord record) {
    Optional<ColourScale> shades = record.readings().flatMap(ColourScale::of);
    WellMap map = shared.measured() ? shared : new WellMap(shades, false);
    Map<String, List<WellOutcome>> plates =
        record.wells().stream()
            .filter(each -> each.location().isPresent())
            .collect(
                groupingBy(
                    each -> each.location().orElseThrow().plate(), LinkedHashMap::new, toList()));
    List<Tag> figures =
        plates.isEmpty() ? List.of(listed(map, record.outcomes())) : plates(map, plates);

    List<String> notes = new ArrayList<>();
    record
        .readings()
        .ifPresent(
            readings ->
                notes.add(
                    ReadingsWording.summary(
                        readings.source(), record.tested(), readings.threshold())));
    List<WellOutcome> read =
        record.controls().stream().filter(each -> !each.readings().isEmpty()).toList();
    if (!read.isEmpty()) {
      notes.add(
          Prose.number((int) read.stream().filter(each -> !each.isFailedControl()).count())
              + " of "
              + Prose.count(record.controls().size(), "control")
              + " read as expected.");
    }
    if (figures.size() < plates.size()) {
      notes.add(
          Prose.format(
              "The page shows %s of %s plates, preferring those with marked wells.",
              figures.size(), plates.size()));
    }
    if (!plates.isEmpty() && record.number() == 1 && experiment.design().isMadeElsewhere()) {
      notes.add(
          "The plan was made elsewhere: the wells are those of layout.csv, and the pools may have"
              + " stood in others.");
    }
    // Rounds of one small plate and no readings stand side by side.
    boolean narrow =
        plates.size() == 1 && shades.isEmpty() && experiment.plating().plate() != Plate.WELLS_1536;
    return tag(
        "div.round" + (narrow ? "" : ".wide") + (figures.size() > 1 ? ".plates" : ""),
        tag("h3", "Round " + record.number()),
        notes.isEmpty() ? "" : tag("p.quiet", String.join(" ", notes)),
        ZPrime.of(List.of(record)),
        tag(
            "div.figures",
            figures,
            shades.map(scale -> ReadingsPlot.of(record.outcomes(), scale))));
  }

  private List<Tag> plates(WellMap map, Map<String, List<WellOutcome>> plates) {
    Plate plate = experiment.plating().plate();
    Map<String, Integer> ranks =
        Maps.transformValues(
            plates, wells -> wells.stream().mapToInt(ResultsSection::rank).min().orElseThrow());
    int most = Math.max(1, MOST_WELLS / rounds.size() / Math.max(plate.wells(), 200));
    List<String> shown =
        plates.keySet().stream().sorted(Comparator.comparing(ranks::get)).limit(most).toList();
    String look = plate == Plate.WELLS_1536 ? "figure.wide" : "figure";
    List<Tag> figures = new ArrayList<>();
    Maps.filterKeys(plates, shown::contains)
        .forEach(
            (name, wells) -> {
              Tag caption = tag("figcaption", Tag.name(name), ": " + map.tally(wells));
              figures.add(tag(look, map.plate(name, plate, wells), caption));
            });
    return figures;
  }

  /** The gravest first. */
  private static int rank(WellOutcome outcome) {
    return outcome.isFailedControl()
        ? 0
        : outcome.suspect() ? 1 : outcome.concerns().isEmpty() ? 3 : 2;
  }

  private static Tag listed(WellMap map, List<WellOutcome> outcomes) {
    if (outcomes.size() > MOST_LISTED) {
      return tag("p.quiet.wide", map.tally(outcomes) + "; they are too many to draw.");
    }
    return tag(
        "figure.wide",
        map.listed(outcomes),
        tag(
            "figcaption",
            "The pools from ",
            Tag.name(outcomes.get(0).name()),
            " on, in the plan's order and not by well: " + map.tally(outcomes)));
  }

  private Optional<Tag> concerns() {
    List<WellOutcome> marked =
        all.stream()
            .filter(each -> !each.concerns().isEmpty())
            .sorted(Comparator.comparingInt(ResultsSection::rank))
            .toList();
    if (marked.isEmpty()) {
      return Optional.empty();
    }
    List<String> heads = new ArrayList<>(List.of("Pool or control", "Well", "Reading"));
    heads.addAll(shared.measured() ? List.of("Why") : List.of("Result", "Why"));
    Tag table = tag("table.concerns", Tag.heads(heads));
    for (WellOutcome each : marked.subList(0, Math.min(marked.size(), MOST_CONCERNS))) {
      Tag row =
          Tag.row(
              Tag.name(each.name()),
              each.location().map(place -> place.plate() + " " + place.well()).orElse("–"),
              each.readingText().isEmpty() ? "–" : each.readingText());
      if (!shared.measured()) {
        row.add(tag("td", each.callText()));
      }
      table.add(row.add(tag("td", String.join(", ", each.concerns()))));
    }
    Tag block = tag("div", tag("h3", "Worth a second look"), table);
    if (marked.size() > MOST_CONCERNS) {
      block.add(tag("p.quiet", "And " + Prose.number(marked.size() - MOST_CONCERNS) + " more."));
    }
    return Optional.of(block);
  }
}
