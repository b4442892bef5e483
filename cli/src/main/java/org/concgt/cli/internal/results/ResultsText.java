package org.concgt.cli.internal.results;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.concgt.decoder.RoundResults;
import org.concgt.internal.json.Json;
import org.concgt.internal.text.ReadingsWording;
import org.concgt.lab.Readings;

/** Tells what was read for each round, and what in it calls for caution. */
final class ResultsText {
  /** The paragraphs on one round; none for plain calls that were saved before. */
  static List<String> paragraphs(RoundResults round) {
    List<String> paragraphs = new ArrayList<>();
    round.intake().ifPresent(intake -> paragraphs.addAll(onIntake(round, intake)));
    int number = round.tested().round().number();
    String prefix = number == 1 && round.last() ? "" : "Round " + number + ": ";
    round
        .readings()
        .map(ReadingsWording::new)
        .ifPresent(
            wording -> {
              WORDS.of(wording.warnings()).forEach(warning -> paragraphs.add(prefix + warning));
              wording.edits(round.tested()).ifPresent(edits -> paragraphs.add(prefix + edits));
            });
    return paragraphs;
  }

  private static List<String> onIntake(RoundResults round, RoundResults.Intake intake) {
    List<String> paragraphs = new ArrayList<>();
    intake.replaced().ifPresent(aside -> paragraphs.add("Moved the old results to " + aside + "."));
    if (intake.replaced().isPresent() && !round.last()) {
      paragraphs.add(
          "The new results are saved. Later rounds were planned from the old ones; their pools"
              + " still count, and `next` makes up for any that they lack.");
    }
    paragraphs.add(ReadingsWording.summary(intake.source(), round.tested(), intake.threshold()));
    paragraphs.addAll(WORDS.of(intake.notes()));
    if (intake.thresholdUnused()) {
      paragraphs.add("The file holds calls and no readings, so the threshold was not used.");
    }
    if (intake.assumedLayout().isPresent()) {
      paragraphs.add(
          "The plan was made elsewhere. Check that its pools stood in the wells that "
              + intake.assumedLayout().get()
              + " gives them; if not, edit that file and decode again with --force.");
    }
    return paragraphs;
  }

  /** The warnings on these readings as fields for scripts; none if there are no readings. */
  static Map<String, Object> warningFields(List<Readings> all) {
    return all.isEmpty()
        ? Map.of()
        : Json.object("failed_controls", names(all, Readings::failedControls))
            .with("near_threshold", names(all, Readings::near));
  }

  private static List<String> names(
      List<Readings> all, Function<Readings, List<Readings.Reading>> part) {
    return all.stream()
        .map(part)
        .flatMap(List::stream)
        .map(Readings.Reading::name)
        .distinct()
        .toList();
  }
}
