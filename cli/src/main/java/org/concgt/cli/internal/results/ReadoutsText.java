package org.concgt.cli.internal.results;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.FindingsText;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.ReadoutDecoding;
import org.concgt.decoder.ReadoutDecodings;
import org.concgt.internal.folder.FindingsFormat;
import org.concgt.internal.json.Json;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.ReadingsWording;
import org.concgt.internal.text.RuleWording;
import org.concgt.lab.Readings;
import org.concgt.model.Findings;
import org.concgt.model.Items;
import org.concgt.model.Status;
import org.jspecify.annotations.Nullable;

/** The findings of all read-outs of a file, as one table or one JSON object. */
record ReadoutsText(ReadoutDecodings decoded, Terminal terminal) {
  private static final String UNREADABLE = "unreadable";
  private static final int MOST_WARNINGS = 20;
  private static final int MOST_NAMED = 3;

  int exitCode() {
    return decoded.all().stream().allMatch(ReadoutsText::isSettled)
        ? ExitCode.DONE
        : ExitCode.NO_ANSWER;
  }

  private static boolean isSettled(ReadoutDecoding readout) {
    return readout
        .findings()
        .filter(findings -> FindingsText.exitCode(findings) == ExitCode.DONE)
        .isPresent();
  }

  private Items items() {
    return decoded.experiment().items();
  }

  void printJson() {
    notes().forEach(terminal::aside);
    terminal.json(Json.object("readouts", Lists.transform(decoded.all(), this::toJson)));
  }

  private Map<String, @Nullable Object> toJson(ReadoutDecoding readout) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("name", readout.name());
    readout
        .findings()
        .ifPresent(findings -> json.putAll(FindingsFormat.summary(findings, items(), WORDS)));
    readout
        .fault()
        .ifPresent(
            fault -> {
              json.put("status", null);
              Stream.of("sets", "causes", "inhibitors")
                  .forEach(field -> json.put(field, List.of()));
              json.put("error", WORDS.of(fault.message()));
            });
    json.putAll(ResultsText.warningFields(readout.warnings().stream().toList()));
    return json;
  }

  /** The table, after what was read and before the command that goes on with one read-out. */
  void print(List<Path> files) {
    terminal.paragraph(
        "Decoded %s on the pools of round one: %s. The folder was not changed.",
        Prose.count(decoded.all().size(), "read-out"), counts());
    notes().forEach(terminal::paragraph);
    terminal.blank();
    terminal.table(List.of("read-out", "status", "answer"), decoded.all(), this::row);
    terminal.blank();
    decoded.all().stream()
        .flatMap(readout -> readout.findings().stream())
        .filter(findings -> findings.status().isAnswer())
        .findFirst()
        .flatMap(findings -> new FindingsWording(findings).assumption())
        .ifPresent(terminal::paragraph);
    if (decoded.all().stream()
        .map(ReadoutsText::status)
        .anyMatch(Status.INCOMPLETE.toString()::equals)) {
      terminal.paragraph(
          "This plan needs a further round for each read-out. A plan with --sizes and --rounds 1"
              + " answers them all at once.");
    }
    ReadoutDecoding example =
        decoded.all().stream()
            .filter(readout -> readout.findings().isPresent())
            .min(Comparator.comparing(ReadoutsText::isSettled))
            .orElseThrow();
    terminal.paragraph(
        "No answer is confirmed yet. For a read-out's reasons and its next round, decode it alone"
            + " in a copy of the folder, with the same options and these:");
    terminal.line(
        "  concgt decode COPY %s",
        Prose.printable(
            Stream.concat(
                    files.stream().map(Prose::typed), example.flags().stream().map(Prose::typed))
                .collect(Collectors.joining(" "))));
  }

  private String counts() {
    Multiset<String> statuses =
        LinkedHashMultiset.create(Lists.transform(decoded.all(), ReadoutsText::status));
    return Multisets.copyHighestCountFirst(statuses).entrySet().stream()
        .map(each -> Prose.number(each.getCount()) + " " + each.getElement())
        .collect(Collectors.joining(", "));
  }

  private static String status(ReadoutDecoding readout) {
    return readout.findings().map(findings -> findings.status().toString()).orElse(UNREADABLE);
  }

  private List<String> row(ReadoutDecoding readout) {
    String name = Prose.printable(readout.name());
    if (readout.findings().isEmpty()) {
      String fault = WORDS.of(readout.fault().orElseThrow().message());
      return List.of(name, UNREADABLE, Prose.printable(fault.strip()));
    }
    Findings findings = readout.findings().get();
    List<Readings.Reading> near = readout.warnings().map(Readings::near).orElse(List.of());
    List<String> remarks = new ArrayList<>();
    remark("lost", findings.lostPools(), remarks);
    remark(
        "believed wrong",
        findings.status().isAnswer() ? findings.suspectPools() : List.of(),
        remarks);
    remark("near the threshold", Lists.transform(near, Readings.Reading::name), remarks);
    boolean failed =
        readout.warnings().filter(readings -> !readings.failedControls().isEmpty()).isPresent();
    String text =
        (failed ? "FAILED CONTROL. " : "")
            + answer(findings)
            + (remarks.isEmpty() ? "" : " (" + String.join("; ", remarks) + ")");
    return List.of(name, status(readout), Prose.printable(text.strip()));
  }

  private static void remark(String label, List<String> pools, List<String> remarks) {
    if (!pools.isEmpty()) {
      remarks.add(
          label
              + ": "
              + (pools.size() > MOST_NAMED
                  ? Prose.count(pools.size(), "pool")
                  : Prose.names(pools)));
    }
  }

  /** Only an answer is shown as one. */
  private String answer(Findings findings) {
    if (findings.status().isAnswer()) {
      return RuleWording.sentence(findings.leading().orElseThrow(), items());
    }
    return findings.certain().isEmpty()
        ? ""
        : "open; in every explanation that fits: " + Prose.some(items().names(findings.certain()));
  }

  /**
   * Those on the file, and then each note or failed control once, with the read-outs that it is
   * about.
   */
  private List<String> notes() {
    Map<String, List<String>> about = new LinkedHashMap<>();
    for (ReadoutDecoding readout : decoded.all()) {
      for (Readings readings : readout.warnings().stream().toList()) {
        List<String> failed =
            Lists.transform(
                new ReadingsWording(readings).failedControls(), "FAILED CONTROL: "::concat);
        for (String note : Iterables.concat(failed, WORDS.of(readings.notes()))) {
          about.computeIfAbsent(note, key -> new ArrayList<>()).add(readout.name());
        }
      }
    }
    List<String> notes = new ArrayList<>(WORDS.of(decoded.notes()));
    for (Map.Entry<String, List<String>> note : Iterables.limit(about.entrySet(), MOST_WARNINGS)) {
      boolean ofAll = note.getValue().size() == decoded.all().size();
      notes.add((ofAll ? "" : Texts.list(note.getValue()) + ": ") + note.getKey());
    }
    if (about.size() > MOST_WARNINGS) {
      notes.add(
          "There are "
              + Prose.count(about.size() - MOST_WARNINGS, "more such note")
              + "; decode a read-out alone to see its own.");
    }
    return notes;
  }
}
