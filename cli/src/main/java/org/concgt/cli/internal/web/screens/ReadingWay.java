package org.concgt.cli.internal.web.screens;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.decoder.DecodeOptions;
import org.concgt.decoder.internal.intake.results.ResultsStore;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Threshold;
import org.concgt.model.InputException;
import org.concgt.model.Problem;
import org.concgt.model.Signal;

/**
 * Whether a round's file is decoded from its numbers, or called by a threshold.
 *
 * @param open whether the other way would work too
 * @param signal which way an effect moves the numbers; empty until that is known
 * @param source what told the signal, if the user has not
 */
record ReadingWay(boolean numbers, boolean open, Optional<Signal> signal, Source source) {
  enum Source {
    USER,
    FILE,
    CONTROLS
  }

  private static final ReadingWay CALLS =
      new ReadingWay(false, false, Optional.empty(), Source.USER);

  /** The way that the form asks for if it can work, and else the one that suits the experiment. */
  static ReadingWay of(ReadingForm form, DecodeOptions file) {
    Opened opened = form.opened();
    Fields fields = form.fields();
    Optional<Signal> stated =
        Optional.ofNullable(fields.given("signal")).map(Signal::named).or(opened::signal);
    if (needsNumbers(opened)) {
      return new ReadingWay(true, false, stated, Source.USER);
    }
    if (!allowsNumbers(opened)) {
      return CALLS;
    }
    Optional<ReadingForm.Called> called = called(form, file);
    Optional<Threshold> usual =
        called.flatMap(each -> each.results().readings()).flatMap(Readings::threshold);
    if (called.isPresent() && usual.isEmpty()) {
      return CALLS;
    }
    boolean cycles = form.measured(file, Signal.HIGH).isEmpty();
    if (cycles && form.measured(file, Signal.CT).isEmpty()) {
      return CALLS;
    }
    boolean numbers =
        fields.has("way")
            ? fields.text("way").equals("numbers")
            : !fields.has("threshold")
                && !fields.has("side")
                && (stated.isPresent() || called.isEmpty() || !prefersThreshold(opened));
    if (!numbers || stated.isPresent()) {
      return new ReadingWay(numbers, true, stated.filter(each -> numbers), Source.USER);
    }
    if (cycles) {
      return new ReadingWay(true, true, Optional.of(Signal.CT), Source.FILE);
    }
    Optional<Signal> byControls =
        usual.filter(Threshold::fromControls).map(each -> each.above() ? Signal.HIGH : Signal.LOW);
    return new ReadingWay(
        true, true, byControls, byControls.isPresent() ? Source.CONTROLS : Source.USER);
  }

  /**
   * Whether calls are of no use: the last round was planned for numbers, or another has no calls.
   */
  static boolean needsNumbers(Opened opened) {
    return opened.folder().plannedProblem().screening().signal().isPresent()
        || otherRounds(opened).stream().anyMatch(ResultsStore::holdsNumbers);
  }

  /** Only the last round can change the way, since only its findings keep the signal. */
  private static boolean allowsNumbers(Opened opened) {
    return opened.round() == opened.folder().lastRound()
        && otherRounds(opened).stream()
            .allMatch(each -> each.readings().filter(Readings::hasNumbers).isPresent());
  }

  /** Numbers would drop stated error rates, and a single well shows no baseline. */
  private static boolean prefersThreshold(Opened opened) {
    Problem terms = opened.terms();
    return !opened.store().holdsNumbers()
        && (opened.round() > 1
            || !terms.noise().isNone()
            || opened.folder().experiment().design().testsOneAtATime()
            || opened.store().readings().flatMap(Readings::threshold).isPresent());
  }

  private static List<ResultsStore> otherRounds(Opened opened) {
    return IntStream.rangeClosed(1, opened.folder().lastRound())
        .filter(round -> round != opened.round())
        .mapToObj(round -> opened.atRound(round).store())
        .toList();
  }

  private static Optional<ReadingForm.Called> called(ReadingForm form, DecodeOptions file) {
    try {
      return Optional.of(form.automatic(file));
    } catch (InputException refused) {
      // The numbers may still do, as when a pool is listed twice.
      return Optional.empty();
    }
  }
}
