package org.concgt.cli.internal.results;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.concgt.cli.internal.terminal.Progress;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.Decoding;
import org.concgt.encoder.Encoder;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.text.NextStep;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.Round;

/** Tells what to do after a decoding, with the command to type. */
record WhatNext(Path path, Terminal terminal) {
  /**
   * @param sameTerms the flags that another decoding must repeat, beside those that it is to change
   */
  void say(Decoding decoding, Function<List<Setting.Value>, String> sameTerms) {
    terminal.blank();
    ExperimentFolder folder = ExperimentFolder.open(path);
    if (decoding.rounds().size() < folder.lastRound()) {
      terminal.paragraph(
          "Round %d is planned, and has no results yet. Test its pools and decode them or, if they"
              + " are not made and the findings have changed, plan it anew:",
          folder.lastRound());
      terminal.line("  concgt amend %s --discard-round", Prose.typed(path));
      return;
    }
    boolean inASearch = folder.isTestedByCommand();
    NextStep next = NextStep.after(decoding.findings(), inASearch || hasNextRound(decoding));
    if (inASearch && next.action() != NextStep.Action.FINISH) {
      terminal.paragraph(WORDS.of(next.inASearch()));
      return;
    }
    next.widening()
        .ifPresent(
            settings -> {
              terminal.line(
                  "%s:",
                  next.looksForInhibitor()
                      ? "To look for an inhibitor"
                      : "To allow for that rule, with the same results");
              terminal.line(
                  "  concgt decode %s %s%s",
                  Prose.typed(path), WORDS.of(settings), sameTerms.apply(next.widenedSettings()));
            });
    if (next.action() == NextStep.Action.STOP) {
      if (next.widening().isEmpty()) {
        terminal.paragraph(WORDS.of(next.whyNoRound()));
      }
      return;
    }
    terminal.line(
        "%s:",
        switch (next.action()) {
          case FINISH, STOP -> "For a page to keep or forward";
          case CONFIRM -> "To confirm the answer with a few more pools";
          case CHECK_NONE -> "To check that the pools did not merely miss the sets";
          case GO_ON -> "Next";
          case SEPARATE, EXPLAIN -> "For the pools that would settle it";
          case TEST_RULE -> "Or, to put that rule to the test first";
        });
    terminal.line(
        "  concgt %s %s",
        next.action() == NextStep.Action.FINISH ? "report" : "next", Prose.typed(path));
  }

  private boolean hasNextRound(Decoding decoding) {
    List<Round> rounds = Lists.transform(decoding.rounds(), round -> round.tested().round());
    Encoder encoder = Encoder.resuming(decoding.experiment());
    return Progress.during(
        terminal.err(), "Planning", () -> encoder.hasNext(rounds, decoding.findings()));
  }
}
