package org.concgt.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.Decoder;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.model.Findings;
import org.concgt.model.Round;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Oracle;

/** Plans, tests and decodes round after round. */
public final class Loop {
  private Loop() {}

  /** How far to go. */
  public enum Until {
    /** The plan has no further round. */
    PLAN_ENDS,
    /** The answer is confirmed, or no pools would help. */
    CONFIRMED
  }

  /** Told of each step, to save or show it. */
  public interface Watcher {
    /** Watches nothing. */
    Watcher NONE = new Watcher() {};

    /** A round is about to be tested. */
    default void planned(Round round) {}

    /** A round was tested, and all rounds so far were decoded. */
    default void decoded(TestedRound round, Findings findings, Duration decoding) {}
  }

  /** Runs an experiment until its plan ends. */
  public static Findings run(Encoder encoder, Oracle oracle) {
    return run(encoder, encoder.first(), oracle, Until.PLAN_ENDS, Effort.REPEATABLE, Watcher.NONE);
  }

  /** Runs an experiment from a first round, and returns the last findings. */
  public static Findings run(
      Encoder encoder, Round first, Oracle oracle, Until until, Effort effort, Watcher watcher) {
    return resume(encoder, List.of(first), oracle, until, effort, watcher);
  }

  /**
   * Goes on from the rounds that were planned before, and returns the last findings. The oracle is
   * asked for the results of them all; the watcher hears of the last one and of the new ones.
   */
  public static Findings resume(
      Encoder encoder,
      List<Round> planned,
      Oracle oracle,
      Until until,
      Effort effort,
      Watcher watcher) {
    List<Round> rounds = new ArrayList<>(planned);
    Round round = rounds.remove(rounds.size() - 1);
    List<TestedRound> tested = new ArrayList<>();
    rounds.forEach(earlier -> tested.add(oracle.measure(earlier)));
    while (true) {
      watcher.planned(round);
      TestedRound latest = oracle.measure(round);
      rounds.add(round);
      tested.add(latest);
      long start = System.nanoTime();
      Findings findings = Decoder.decode(encoder.experiment(), tested, effort);
      watcher.decoded(latest, findings, Duration.ofNanos(System.nanoTime() - start));
      Optional<Round> next =
          until == Until.CONFIRMED || findings.status() == Status.INCOMPLETE
              ? encoder.next(rounds, findings)
              : Optional.empty();
      if (next.isEmpty()) {
        return findings;
      }
      round = next.get();
    }
  }
}
