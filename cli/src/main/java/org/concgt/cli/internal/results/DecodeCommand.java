package org.concgt.cli.internal.results;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.concgt.cli.internal.options.NoiseOptions;
import org.concgt.cli.internal.options.RuleOptions;
import org.concgt.cli.internal.options.SignalOptions;
import org.concgt.cli.internal.terminal.FindingsText;
import org.concgt.cli.internal.terminal.Progress;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.DecodeOptions;
import org.concgt.decoder.Decoding;
import org.concgt.decoder.Effort;
import org.concgt.decoder.FolderDecoder;
import org.concgt.internal.folder.FindingsFormat;
import org.concgt.message.Setting;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    header = "Find the sets from the results of all rounds.",
    description =
        "Results may come in any order, as positive/negative, pos/neg, +/-, 1/0, yes/no or"
            + " true/false; an empty or failed one is left out. Readings need a threshold, or"
            + " control wells. Error rates, --causes and --inhibitors default to those that the"
            + " round was planned for.",
    footer = {
      "",
      "Examples:",
      "  concgt decode screen results.csv",
      "  concgt decode screen run.xlsx --column Cq --positive-below 38",
      "  concgt decode screen plate.xlsx --signal high",
      "  concgt decode screen panel.csv --each",
      "",
      "Status (exit code):",
      "  confirmed (0)     confirming pools agree, whatever sizes were stated",
      "  unique (0)        no other sets of the stated sizes fit",
      "  likely (0)        the best explanation, not proven to be the only one",
      "  none (0)          no pool was positive",
      "  incomplete (3)    the plan has another round",
      "  ambiguous (3)     several explanations fit about equally",
      "  inconsistent (3)  nothing within the stated model fits"
    })
public final class DecodeCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(index = "0", paramLabel = "DIR", description = "The experiment's folder.")
  private Path path;

  @Parameters(
      index = "1..*",
      arity = "0..*",
      paramLabel = "RESULTS",
      description =
          "The last round's results: a table, a list of the positive pools, or an instrument's"
              + " export, in one file or one for each plate. Default: its results.csv.")
  private List<Path> files = new ArrayList<>();

  @Mixin private ResultsOptions results;
  @Mixin private SignalOptions signal;
  @Mixin private NoiseOptions noise;
  @Mixin private RuleOptions rule;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "When to stop searching and give the best explanation so far. Default: 30.")
  private double timeLimit = 30;

  @Option(
      names = "--each",
      description =
          "Decode every read-out of RESULTS (each column, block or target) on the pools of round"
              + " one, and change nothing in DIR.")
  private boolean each;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    if (!(timeLimit > 0 && timeLimit <= 1e7)) {
      throw new InputException(
          "--time-limit is %s; give seconds, above 0 and at most 10000000.", timeLimit);
    }
    Consumer<String> say = json ? terminal::aside : this::sayFirst;
    DecodeOptions options =
        results
            .options(files)
            .withFalsePositive(noise.falsePositive())
            .withFalseNegative(noise.falseNegative())
            .withSignal(signal.signal())
            .withLeastEffect(signal.leastEffect())
            .withCauses(rule.causes())
            .withInhibitors(rule.inhibitors())
            .withListener(round -> ResultsText.paragraphs(round).forEach(say));
    if (each) {
      return decodeEach(options);
    }
    Decoding decoding;
    try (Progress progress = new Progress(terminal.err(), "Searching")) {

      decoding = FolderDecoder.decode(path, options.withEffort(effort(progress)));
    }

    Findings findings = decoding.findings();
    Items items = decoding.experiment().items();
    if (!decoding.saved()) {
      say.accept(
          path
              + " is read-only, so nothing was saved. To go on with `next` or `report`, decode a"
              + " copy that you may write to.");
    }
    if (json) {
      Map<String, Object> summary =
          new LinkedHashMap<>(FindingsFormat.summary(findings, items, WORDS));
      summary.putAll(
          ResultsText.warningFields(
              decoding.rounds().stream().flatMap(round -> round.readings().stream()).toList()));
      terminal.json(summary);
    } else {
      new FindingsText(findings, items, terminal).print();
      new WhatNext(path, terminal).say(decoding, this::sameTerms);
    }
    return FindingsText.exitCode(findings);
  }

  private Effort effort(Progress progress) {
    return Effort.within(Duration.ofNanos((long) (timeLimit * 1e9)), progress);
  }

  private int decodeEach(DecodeOptions options) {
    ReadoutsText text;
    try (Progress progress = new Progress(terminal.err(), "Decoding")) {
      text =
          new ReadoutsText(
              FolderDecoder.decodeEach(path, options.withEffort(effort(progress))), terminal);
    }
    if (json) {
      text.printJson();
    } else {
      text.print(files);
    }
    return text.exitCode();
  }

  private void sayFirst(String text) {
    terminal.paragraph(text);
    terminal.blank();
  }

  /** The flags of this decoding that another one must repeat, since no round has kept them yet. */
  private String sameTerms(List<Setting.Value> replaced) {
    Map<Setting, @Nullable Object> given = new LinkedHashMap<>();
    given.put(Setting.SIGNAL, signal.signal());
    given.put(Setting.LEAST_EFFECT, signal.leastEffect());
    given.put(Setting.CAUSES, rule.causes());
    given.put(Setting.INHIBITORS, rule.inhibitors());
    given.put(Setting.FALSE_POSITIVE, noise.falsePositive());
    given.put(Setting.FALSE_NEGATIVE, noise.falseNegative());
    replaced.forEach(stated -> given.remove(stated.setting()));
    return given.entrySet().stream()
        .filter(each -> each.getValue() != null)
        .map(each -> " " + each.getKey().flag() + " " + each.getValue())
        .collect(Collectors.joining());
  }
}
