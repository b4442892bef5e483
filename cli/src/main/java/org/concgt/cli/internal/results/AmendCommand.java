package org.concgt.cli.internal.results;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.concgt.cli.internal.options.ItemFileOptions;
import org.concgt.cli.internal.statement.StatedItems;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.FindingsText;
import org.concgt.cli.internal.terminal.Progress;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.DecodeOptions;
import org.concgt.decoder.Decoding;
import org.concgt.decoder.Effort;
import org.concgt.decoder.FolderDecoder;
import org.concgt.files.Amendments;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.message.Remarks;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "amend",
    header = "Change an experiment that is under way, and decode it again.",
    description =
        "All changes of one command are made, or none. Nothing is deleted, and the report lists"
            + " them.",
    footer = {
      "",
      "Examples:",
      "  concgt amend screen --withdraw aspirin",
      "  concgt amend screen --add new-compounds.csv",
      "  concgt amend screen --lose B3 --correct R1-P017=positive",
      "  concgt amend screen --discard-round"
    })
public final class AmendCommand implements Callable<Integer> {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

  @Mixin private Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The experiment's folder.")
  private Path path;

  @Option(
      names = "--withdraw",
      paramLabel = "NAME",
      description =
          "Keep this item out of all later pools. Its results still count. May be repeated.")
  private List<String> withdrawn = new ArrayList<>();

  @Option(
      names = "--add",
      paramLabel = "FILE",
      description = "New items, in any form that --items reads. Later rounds test what is new.")
  private @Nullable String added;

  @Option(
      names = "--made",
      paramLabel = "FILE",
      description =
          "Rows of pool,item for the pools of the last round that were made otherwise than planned,"
              + " or in addition.")
  private @Nullable Path made;

  @Option(
      names = "--lose",
      paramLabel = "POOL|WELL",
      description =
          "Drop one result, and keep the rest. A well such as B3 is one of the last round with"
              + " results; R1-plate-2:B3 is any. May be repeated.")
  private List<String> lost = new ArrayList<>();

  @Option(
      names = "--correct",
      paramLabel = "POOL|WELL=RESULT",
      description = "Give it another result: positive, negative or a reading. May be repeated.")
  private List<String> corrected = new ArrayList<>();

  @Option(names = "--discard-round", description = "Set aside a last round that has no results.")
  private boolean discardRound;

  @Mixin private ItemFileOptions table;

  @Option(
      names = "--kinds",
      paramLabel = "COLUMN",
      description = "The new items' column of kinds, if not `kind`.")
  private @Nullable String kindColumn;

  @Option(
      names = "--skip",
      paramLabel = "NAME",
      description = "A name among the new items that is no item, such as a blank. May be repeated.")
  private List<String> skipped = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "NAME=VALUE",
      description = "Only the new items with VALUE in the column NAME. May be repeated.")
  private List<String> where = new ArrayList<>();

  @Override
  public Integer call() {
    WORDS.of(amendments().applyTo(path)).forEach(terminal::paragraph);
    if (Files.exists(ExperimentFolder.open(path).resultsFile(1))) {
      terminal.blank();
      decode();
    }
    return ExitCode.DONE;
  }

  private Amendments amendments() {
    Amendments amendments =
        (discardRound ? Amendments.NONE.discardingRound() : Amendments.NONE).withdrawing(withdrawn);
    if (added != null) {
      Remarks notes = new Remarks();
      amendments =
          amendments.adding(
              StatedItems.read(
                  added,
                  table.options().withKindColumn(kindColumn).withSkipped(skipped).withWhere(where),
                  notes));
      WORDS.of(notes).forEach(terminal::aside);
    }
    if (made != null) {
      amendments = amendments.withPoolsMade(made);
    }
    for (String place : lost) {
      amendments = amendments.losing(place);
    }
    for (String correction : corrected) {
      int sign = correction.lastIndexOf('=');
      if (sign < 1) {
        throw new InputException(
            "%s %s gives no result; write it like B3=positive, or R1-P007=0.82.",
            Setting.CORRECT, correction);
      }
      amendments =
          amendments.correcting(correction.substring(0, sign), correction.substring(sign + 1));
    }
    return amendments;
  }

  /** The amendment stands whatever becomes of this, so a refusal is no failure of the command. */
  private void decode() {
    Decoding decoding;
    try (Progress progress = new Progress(terminal.err(), "Searching")) {
      decoding =
          FolderDecoder.decode(
              path,
              DecodeOptions.DEFAULT
                  .withLastTerms()
                  .withEffort(Effort.within(TIME_LIMIT, progress))
                  .withListener(
                      round -> ResultsText.paragraphs(round).forEach(terminal::paragraph)));
    } catch (InputException e) {
      terminal.paragraph("The results could not be decoded again: " + WORDS.of(e.message()));
      return;
    }
    new FindingsText(decoding.findings(), decoding.experiment().items(), terminal).print();
    new WhatNext(path, terminal).say(decoding, replaced -> "");
  }
}
