package org.concgt.cli.internal.web.screens;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.concgt.cli.internal.web.work.FolderJobs.Outcome;
import org.concgt.decoder.DecodeOptions;
import org.concgt.decoder.Effort;
import org.concgt.decoder.FolderDecoder;
import org.concgt.decoder.RoundResults;
import org.concgt.files.Amendments;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.model.InputException;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.RuleBounds;
import org.concgt.model.Signal;

/** Decodes a folder for the page, as {@code concgt decode} does by default. */
final class Decodings {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

  /**
   * Keeps the terms that the round was last decoded with. A change between calls and numbers drops
   * them, since each way has its own.
   */
  static Outcome withNewResults(
      Opened opened, DecodeOptions options, Optional<Signal> signal, DoubleConsumer progress) {
    Problem last = opened.terms();
    DecodeOptions kept = options.withSignal(signal.orElse(null));
    if (last.screening().signal().isPresent() == signal.isPresent()) {
      OptionalDouble least = last.screening().leastEffect();
      kept =
          onTerms(kept, last.noise(), last.bounds())
              .withLeastEffect(least.isPresent() ? least.getAsDouble() : null);
    }
    return run(opened, kept, progress);
  }

  static DecodeOptions onTerms(DecodeOptions options, Noise noise, RuleBounds bounds) {
    return options
        .withFalsePositive(noise.falsePositive())
        .withFalseNegative(noise.falseNegative())
        .withCauses(causes(bounds))
        .withInhibitors(bounds.inhibitors());
  }

  /** The causes as a user would state them. */
  static String causes(RuleBounds bounds) {
    return bounds.causes() == RuleBounds.ANY_CAUSES ? "any" : Integer.toString(bounds.causes());
  }

  static Outcome run(Opened opened, DecodeOptions options, DoubleConsumer progress) {
    Remarks notes = new Remarks();

    Consumer<RoundResults> listener =
        round -> {
          Optional<Path> aside = round.intake().flatMap(RoundResults.Intake::replaced);
          String later =
              round.last() ? "" : " Later rounds were planned from them; their pools still count.";
          aside.ifPresent(
              to ->
                  notes.add(
                      Text.of(
                          "The old results are kept in the experiment's folder, under %s.%s",
                          opened.path().relativize(to).toString(), later)));
        };
    DecodeOptions listening =
        options.withEffort(Effort.within(TIME_LIMIT, progress)).withListener(listener);
    if (!FolderDecoder.decode(opened.path(), listening).saved()) {
      throw new InputException(
          "The experiment's folder is read-only, so nothing was saved; allow writing, or work on a"
              + " copy.");
    }
    return new Outcome(opened.answerLink(), notes);
  }

  /** Amends the experiment, and decodes what results it has. */
  static Outcome amending(Opened opened, Amendments amendments, DoubleConsumer progress) {
    Remarks notes = new Remarks(amendments.applyTo(opened.path()));
    if (Files.exists(opened.folder().resultsFile(1))) {
      try {
        notes.addAll(run(opened, DecodeOptions.DEFAULT.withLastTerms(), progress).notes());
      } catch (InputException e) {
        notes.add(Text.of("The results could not be decoded again: %s", e.message()));
      }
    }
    return new Outcome(opened.answerLink(), notes);
  }
}
